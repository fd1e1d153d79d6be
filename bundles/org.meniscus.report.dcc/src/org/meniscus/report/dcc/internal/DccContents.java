package org.meniscus.report.dcc.internal;

import static org.meniscus.report.dcc.internal.DccReportMessages.MESSAGES;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.standard.Description;
import org.meniscus.api.table.Days;

/** Finds in a certificate what the register of standards needs. */
final class DccContents {
    private static final String SIGNATURE = "http://www.w3.org/2000/09/xmldsig#";

    private final DccElement root;
    private final Description description;
    private final DsiQuantities values;

    DccContents(DccElement root, Description description) {
        this.root = root;
        this.description = description;
        values = new DsiQuantities(description);
    }

    void read() {
        if (!root.name().equals("digitalCalibrationCertificate")
                || !DccElement.DCC.equals(root.element().getNamespaceURI())) {
            throw root.problem(MESSAGES.get("not-a-certificate", DccElement.DCC));
        }
        String version = root.attribute("schemaVersion");
        if (!version.startsWith("3.")) {
            throw root.problem(MESSAGES.get("other-version", version));
        }
        DccElement data = root.first("administrativeData")
                .orElseThrow(() -> root.problem(MESSAGES.get("no-administrative-data")));
        give(data.text("coreData/uniqueIdentifier"), description::certificate);
        give(data.words("calibrationLaboratory/contact/name"), description::issuer);
        date(data, "coreData/endPerformanceDate")
                .or(() -> date(data, "coreData/issueDate"))
                .ifPresent(description::date);
        data.all("statements/statement").forEach(this::statement);
        item(data);
        results(data.all("items/item"));
        if (root.element().getElementsByTagNameNS(SIGNATURE, "Signature").getLength() > 0) {
            description.warn(MESSAGES.get("signature-not-verified"));
        }
    }

    private void statement(DccElement statement) {
        if (statement.attribute("refType").toLowerCase(Locale.ROOT).contains("recalibration")) {
            date(statement, "date").ifPresent(description::due);
        }
        String id = statement.attribute("id");
        if (id.startsWith(AdministrativeData.CAUTION) || id.startsWith(AdministrativeData.WARNING)) {
            description.caveat(MESSAGES.get("statement", statement.words("name"), statement.words("declaration")));
        }
    }

    private void item(DccElement data) {
        List<DccElement> items = data.all("items/item");
        if (items.size() != 1) {
            give(data.words("items/name"), description::name);
            description.warn(MESSAGES.get("several-items", items.size()));
            return;
        }
        give(items.get(0).words("name"), description::name);
        items.get(0).all("identifications/identification").stream()
                .filter(mark -> (mark.attribute("refType") + mark.text("name")).matches("(?i).*seri(al|en).*"))
                .findFirst()
                .ifPresent(mark -> give(mark.text("value"), description::serialNumber));
    }

    private void results(List<DccElement> items) {
        List<DccElement> measurements = root.all("measurementResults/measurementResult");
        List<String> unread = new ArrayList<>();
        for (DccElement measurement : measurements) {
            String owner = measurements.size() == 1 ? "" : owner(measurement, items);
            for (DccElement result : measurement.all("results/result")) {
                for (DccElement data : result.all("data")) {
                    quantities(data, owner, result.words("name"));
                }
            }
            measurement.all("measurementMetaData/metaData").stream()
                    .filter(check -> check.text("conformity").equals("fail"))
                    .forEach(check -> description.caveat(
                            MESSAGES.get("failed-check", check.words("name"), check.words("declaration"))));
            measurement.all("measurementMetaData/metaData/data/quantity").stream()
                    .map(quantity -> quantity.words("name"))
                    .forEach(unread::add);
        }
        values.requireSome(root);
        if (!unread.isEmpty()) {
            description.warn(
                    unread.size() > 5
                            ? MESSAGES.get(
                                    "many-unread", unread.stream().limit(5).collect(Collectors.joining("; ")))
                            : MESSAGES.get("unread", unread.stream().limit(5).collect(Collectors.joining("; "))));
        }
    }

    /** Tells apart the results of several items, or those before and after an adjustment. */
    private static String owner(DccElement measurement, List<DccElement> items) {
        List<String> ids = List.of(measurement.attribute("refId").split("\\s+"));
        String item = items.stream()
                .filter(one -> items.size() > 1 && !one.attribute("id").isEmpty() && ids.contains(one.attribute("id")))
                .map(one -> one.words("name"))
                .findFirst()
                .orElse("");
        return joined(item, measurement.words("name"));
    }

    private void quantities(DccElement parent, String owner, String heading) {
        for (DccElement child : parent.children()) {
            String name = child.words("name");
            if (child.name().equals("list")) {
                quantities(child, owner, name);
            } else if (child.name().equals("quantity")) {
                boolean repeats = name.toLowerCase(Locale.ROOT).startsWith(heading.toLowerCase(Locale.ROOT));
                String whole = joined(owner, repeats ? "" : heading, name);
                values.read(child, whole.isEmpty() ? "value" : whole, DccMeasurands.read(child, heading));
            }
        }
    }

    private static String joined(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    private static Optional<LocalDate> date(DccElement parent, String path) {
        String text = parent.text(path);
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Days.day(text));
        } catch (InputException e) {
            throw parent.problem(e.problem().at(path));
        }
    }

    private static void give(String text, Consumer<String> taker) {
        if (!text.isEmpty() && !text.equals(AdministrativeData.NOT_STATED)) {
            taker.accept(text);
        }
    }
}
