package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meniscus.api.InputException;
import org.meniscus.api.Measurand;
import org.meniscus.api.standard.CertificateImporter;
import org.meniscus.api.standard.Description;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.engine.Quantities;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.MeasurandEntry;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.internal.format.JobFormat;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** Makes a standard's definition of what an importer finds in a certificate. */
public final class ImportedCertificate implements Description {
    private final List<YamlNode> notes = new ArrayList<>();
    private final List<YamlNode> caveats = new ArrayList<>();
    private Fields fields = Fields.EMPTY;
    private Fields values = Fields.EMPTY;

    private ImportedCertificate() {}

    public static Fields read(Plugins plugins, DataFile file) {
        record Offer(String id, Importer.Match match) {}
        ImportedCertificate imported = new ImportedCertificate();
        String id = plugins
                .askEach(
                        PluginKind.CERTIFICATE,
                        (each, importer) -> new Offer(each, importer.match(file)),
                        imported::warn)
                .stream()
                .filter(offer -> offer.match() != Importer.Match.NONE)
                .max(Comparator.comparing(Offer::match))
                .orElseThrow(() -> new InputException(
                        MESSAGES.get("no-certificate-importer").at(file.name())))
                .id();
        CertificateImporter importer = plugins.get(PluginKind.CERTIFICATE, id);
        PluginException.guard(PluginKind.CERTIFICATE, id, () -> {
            importer.read(file, imported);
            return imported;
        });
        Fields read =
                imported.fields.with("values", imported.values).with("notes", new YamlNode.Items(imported.notes, ""));
        if (!imported.caveats.isEmpty()) {
            read = read.with("caveats", new YamlNode.Items(imported.caveats, ""));
        }
        return new Fields(read.fields(), file.name());
    }

    @Override
    public void name(String name) {
        put("name", name);
    }

    @Override
    public void serialNumber(String serialNumber) {
        put("serial-number", serialNumber);
    }

    /** The number is also the id, unless the user gives one. */
    @Override
    public void certificate(String number) {
        put("certificate", number);
        put("id", key(number));
    }

    @Override
    public void issuer(String issuer) {
        put("issuer", issuer);
    }

    @Override
    public void date(LocalDate date) {
        put("date", date.toString());
    }

    @Override
    public void due(LocalDate due) {
        put("due", due.toString());
    }

    @Override
    public void value(String name, Map<String, String> quantity) {
        value(name, quantity, Measurand.UNSTATED);
    }

    @Override
    public void caveat(Message caveat) {
        caveats.add(new YamlNode.Text(caveat.text(), ""));
    }

    @Override
    public void value(String name, Map<String, String> quantity, Measurand measurand) {
        String stem = key(name).isEmpty() ? "value" : key(name).toLowerCase(Locale.ROOT);
        String key = stem;
        for (int count = 2; values.has(key); count++) {
            key = stem + "-" + count;
        }
        YamlNode entry = MeasurandEntry.writtenInto(
                JobFormat.entry(JsonValue.ofTexts(quantity)).asFields(key), measurand);
        try {
            Quantities.stated(Fields.EMPTY.with(key, entry), Fields.EMPTY);
            values = values.with(key, entry);
        } catch (InvalidValueException e) {
            warn(MESSAGES.get("value-left-out", Message.of(e)));
        }
    }

    @Override
    public void warn(String text) {
        notes.add(new YamlNode.Text(text, ""));
    }

    private void put(String key, String text) {
        fields = fields.with(key, new YamlNode.Text(text, ""));
    }

    private static String key(String name) {
        String key = name.replaceAll("[^\\p{L}\\p{N}]+", "-").replaceAll("^-|-$", "");
        return key.substring(0, Math.min(64, key.length()));
    }
}
