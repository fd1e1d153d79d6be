package org.meniscus.report.dcc.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.api.Measurand;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.standard.Description;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer.Match;

/** What the importer said of a certificate. */
final class Dcc implements Description {
    final Map<String, String> facts = new LinkedHashMap<>();
    final Map<String, Map<String, String>> values = new LinkedHashMap<>();
    final List<Measurand> measurands = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    static String write(Calculation calculation) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new DccReport().write(calculation, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    static Dcc read(String xml) {
        return read(xml.getBytes(StandardCharsets.UTF_8));
    }

    static Dcc read(byte[] bytes) {
        DataFile file = DataFile.of("c.xml", bytes);
        assertEquals(Match.CERTAIN, new DccImporter().match(file));
        Dcc read = new Dcc();
        new DccImporter().read(file, read);
        return read;
    }

    /** PTB's schemas and examples are under a licence of their own, so the test is skipped without them. */
    static Path outside(String file) {
        String folder = System.getenv("MENISCUS_OUTSIDE");
        assumeTrue(folder != null, "MENISCUS_OUTSIDE is not set");
        return Path.of(folder, "dcc", file);
    }

    @Override
    public void name(String name) {
        facts.put("name", name);
    }

    @Override
    public void serialNumber(String serialNumber) {
        facts.put("serial", serialNumber);
    }

    @Override
    public void certificate(String number) {
        facts.put("number", number);
    }

    @Override
    public void issuer(String issuer) {
        facts.put("issuer", issuer);
    }

    @Override
    public void date(LocalDate date) {
        facts.put("date", date.toString());
    }

    @Override
    public void due(LocalDate due) {
        facts.put("due", due.toString());
    }

    @Override
    public void value(String name, Map<String, String> quantity) {
        values.put(name, quantity);
    }

    @Override
    public void value(String name, Map<String, String> quantity, Measurand measurand) {
        value(name, quantity);
        measurands.add(measurand);
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
    }
}
