package org.meniscus.layout.document;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Reference;
import org.meniscus.api.report.Statement;

/** Who issues a certificate, for whom, and how far it holds, worded once for all formats. */
public final class Particulars {
    private static final DateTimeFormatter UTC = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    /** These details have places of their own. All others, including any added later, are listed. */
    private static final Set<String> PLACED = Set.of("title", "operator", "traceability", "remarks");

    private static final Map<String, String> LABELS =
            Map.of("number", "Laboratory's reference", "date", "Date of measurement", "place", "Place of measurement");

    private final Calculation calculation;
    private final Optional<RecordIdentity> record;

    public Particulars(Calculation calculation) {
        this.calculation = calculation;
        record = calculation.record();
    }

    /** On the lab's clock, as in 2026-03-31 00:30:00 UTC+02:00. */
    public String localTime(Instant time) {
        ZoneOffset offset = calculation.timeZone().getRules().getOffset(time);
        return UTC.withZone(offset).format(time) + (offset.equals(ZoneOffset.UTC) ? "" : offset.getId());
    }

    /** What the job says under a key of its {@code certificate}; empty if it says nothing. */
    public String detail(String key) {
        return calculation.details().getOrDefault(key, "");
    }

    /** The lab as it names itself, or else as the job names it. */
    public LabProfile issuer() {
        LabProfile lab = calculation.lab();
        if (!lab.name().isEmpty() || detail("laboratory").isEmpty()) {
            return lab;
        }
        String[] lines = detail("laboratory").split("\\R", 2);
        LabProfile named = LabProfile.of(lines[0], lines.length > 1 ? lines[1] : lab.address(), lab.accreditation())
                .withCountry(lab.country());
        return lab.logo().map(named::withLogo).orElse(named);
    }

    public String title() {
        return calculation.details().getOrDefault("title", "Calibration certificate");
    }

    /** The record's, which is unique in the lab, or else the job's. It can be empty. */
    public String number() {
        return record.map(RecordIdentity::number).orElse(detail("number"));
    }

    /** Who saved the record, unless the job names the operator. */
    public String operator() {
        return calculation
                .details()
                .getOrDefault("operator", record.map(RecordIdentity::operator).orElse(""));
    }

    public Optional<RecordIdentity.Approval> approval() {
        return record.flatMap(RecordIdentity::approval);
    }

    /** Why the document is not a valid certificate. Each label is a mark, such as DRAFT. */
    public List<Statement> cautions() {
        List<Statement> cautions = new ArrayList<>();
        record.map(RecordIdentity::supersededBy)
                .orElse(OptionalInt.empty())
                .ifPresent(newest -> cautions.add(
                        new Statement("SUPERSEDED", "Revision " + newest + " takes the place of this one.")));
        if (calculation.isDraft()) {
            String state = record.isPresent() ? "not been approved" : "not been saved as a record and approved";
            cautions.add(new Statement("DRAFT", "This is not a valid certificate: it has " + state + "."));
        }
        if (calculation.simulated()) {
            cautions.add(new Statement(
                    "SIMULATED DATA",
                    "These results rest on simulated data. They are not the calibration of any real item."));
        }
        return cautions;
    }

    /** The marks of the {@link #cautions} on one line; empty for a valid certificate. */
    public String stamp() {
        return cautions().stream().map(Statement::label).collect(Collectors.joining(", "));
    }

    /** The customer, the item, the dates, and what it replaces. */
    public List<Statement> details() {
        List<Statement> lines = new ArrayList<>();
        calculation.details().forEach((key, text) -> {
            boolean inMasthead = key.equals("number") && record.isEmpty()
                    || key.equals("laboratory") && calculation.lab().name().isEmpty();
            if (!inMasthead && !PLACED.contains(key)) {
                lines.add(new Statement(LABELS.getOrDefault(key, capitalised(key.replace('-', ' '))), text));
            }
        });
        lines.add(new Statement("Calculated", localTime(calculation.time())));
        record.ifPresent(saved -> saved.replaces()
                .ifPresent(old -> lines.add(new Statement(
                        "Replaces",
                        "Certificate " + saved.id() + ", revision " + old.revision() + "\nReason: " + old.reason()))));
        return lines;
    }

    /** The standards and records that the results rest on. */
    public List<Statement> traceability() {
        return calculation.traceability().stream()
                .map(reference -> new Statement(kind(reference), reference.text() + use(reference)))
                .toList();
    }

    public List<Statement> instruments() {
        return calculation.instruments().stream()
                .map(instrument -> new Statement(instrument.name(), describe(instrument)))
                .toList();
    }

    /** Each bundle's version and checksum. */
    public List<Statement> software() {
        Map<String, String> checksums = calculation.checksums();
        List<Statement> lines = new ArrayList<>(List.of(new Statement("Calculator", calculation.calculator())));
        for (Statement bundle : calculation.software()) {
            String checksum = checksums.getOrDefault(bundle.label(), "");
            lines.add(new Statement(
                    bundle.label(), bundle.text() + (checksum.isEmpty() ? "" : ", with the SHA-256\n" + checksum)));
        }
        return lines;
    }

    private static String kind(Reference reference) {
        return capitalised(reference.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    private static String use(Reference reference) {
        return reference.inputs().isEmpty()
                ? ". It enters through a record."
                : ". It gives " + String.join(", ", reference.inputs()) + ".";
    }

    private static String describe(InstrumentUsed instrument) {
        String settings = new TreeMap<>(instrument.settings())
                .entrySet().stream()
                        .map(setting -> ", " + setting.getKey() + " " + setting.getValue())
                        .collect(Collectors.joining());
        return Stream.of(
                        instrument.simulated() ? "SIMULATED" : "",
                        instrument.identity(),
                        instrument.serialNumber().isEmpty() ? "" : "serial number " + instrument.serialNumber(),
                        "driver " + instrument.driver() + settings)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    static String capitalised(String words) {
        return words.isEmpty() ? "" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
