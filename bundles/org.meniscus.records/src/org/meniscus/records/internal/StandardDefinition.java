package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Measurand;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.report.Reference;
import org.meniscus.api.table.Days;
import org.meniscus.engine.LinkResolver;
import org.meniscus.engine.Quantities;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.InputLink;
import org.meniscus.job.MeasurandEntry;
import org.meniscus.records.Standard;
import org.meniscus.records.internal.format.JobFormat;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.Correlations;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Reads and checks a standard as the lab writes it. */
public final class StandardDefinition {
    private static final List<String> KEYS = List.of(
            "id",
            "kind",
            "name",
            "serial-number",
            "certificate",
            "issuer",
            "date",
            "due",
            "values",
            "correlations",
            "notes",
            "caveats",
            "simulated");

    /** The names of values that leave no doubt of their kind. A weight's certificate calls either kind its mass. */
    private static final Map<String, String> KINDS_BY_NAME = Map.of(
            "conventional-mass", QuantityKinds.CONVENTIONAL_MASS,
            "true-mass", QuantityKinds.MASS,
            "practical-salinity", QuantityKinds.PRACTICAL_SALINITY,
            "absolute-salinity", QuantityKinds.ABSOLUTE_SALINITY);

    private static final List<String> KINDS = List.of("standard", "reference-material", "instrument");
    private static final String DRIFT = "drift";
    private static final Unit SECOND = Unit.of("s");

    private final Fields fields;
    private final LedgerView view;
    private final String id;
    private final Reference reference;
    private final List<Standard.Value> values = new ArrayList<>();
    private final List<String> notes;
    private final String serialNumber;
    private final boolean simulated;

    public StandardDefinition(Fields fields, LedgerView view) {
        this(fields, view, 0);
    }

    private StandardDefinition(Fields fields, LedgerView view, int revision) {
        this.fields = fields.allowing("standard", KEYS);
        this.view = view;
        id = required("id");
        if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._/-]{0,63}")) {
            throw problem("id", MESSAGES.get("bad-standard-id"));
        }
        Reference.Kind kind = Reference.Kind.valueOf(
                choice("kind", KINDS).toUpperCase(Locale.ROOT).replace('-', '_'));
        Optional<LocalDate> due = text("due").isEmpty() ? Optional.empty() : Optional.of(date("due"));
        reference = new Reference(
                kind,
                id,
                revision,
                text("name").isEmpty() ? id : text("name"),
                required("certificate"),
                text("issuer"),
                calibrated().last(),
                due,
                List.of());
        if (due.filter(reference.date()::isAfter).isPresent()) {
            throw problem("due", MESSAGES.get("due-before-date"));
        }
        serialNumber = text("serial-number");
        simulated = choice("simulated", List.of("false", "true")).equals("true");
        notes = Stream.of("notes", "caveats")
                .flatMap(key -> fields.get(key).stream()
                        .flatMap(listed -> listed.asList(key).stream())
                        .map(note -> note.asText(key)))
                .toList();
        readValues();
    }

    public static Standard read(LedgerView view, StoredEntry entry) {
        Fields fields = JobFormat.entry(view.body(entry).get("definition")).asFields("standard");
        StandardDefinition read = new StandardDefinition(
                fields.with("values", asFirstRead(fields.section("values"))),
                view,
                entry.key().revision());
        return new Standard(
                read.reference,
                read.serialNumber,
                List.copyOf(read.values),
                read.notes,
                read.simulated,
                fields,
                entry.actor(),
                LedgerView.seconds(entry),
                JsonValue.read(entry.summary()).text("reason"),
                view.retirement(read.id));
    }

    /** The number of the certificate, without reading the values. */
    static String certificate(LedgerView view, StoredEntry entry) {
        return JobFormat.entry(view.body(entry).get("definition"))
                .asFields("standard")
                .get("certificate")
                .orElseThrow()
                .asText("certificate")
                .strip();
    }

    /** The first release took the (1) of 1.25 g (1) for a part of the unit, and a standard saved so still has to open. */
    private static YamlNode asFirstRead(YamlNode entry) {
        if (entry instanceof Fields given) {
            Map<String, YamlNode> read = new LinkedHashMap<>(given.fields());
            read.replaceAll((key, value) -> asFirstRead(value));
            return new Fields(read, given.position());
        }
        return entry instanceof YamlNode.Text text
                ? new YamlNode.Text(text.text().replaceFirst("^(\\S+ .*\\S) (?:\\(1\\)|1)$", "$1"), text.position())
                : entry;
    }

    public String id() {
        return id;
    }

    /** With the revision written into each value that is taken from a record. */
    public Fields pinned() {
        Fields listed = fields.section("values");
        for (Standard.Value value : values) {
            if (value.origin().isPresent()) {
                listed = listed.with(value.name(), value.origin().get().writtenInto(listed.section(value.name())));
            }
        }
        return fields.with("values", listed);
    }

    private void readValues() {
        Map<String, YamlNode> plain =
                new LinkedHashMap<>(fields.section("values").fields());
        if (plain.isEmpty() && reference.kind() != Reference.Kind.INSTRUMENT) {
            throw problem("values", MESSAGES.get("no-values"));
        }
        plain.replaceAll((name, entry) -> entry instanceof Fields given ? given.without(DRIFT) : entry);
        Map<String, YamlNode> typed = new LinkedHashMap<>(plain);
        typed.values().removeIf(InputLink::isLink);
        Fields settings = fields.get("correlations")
                .map(listed -> Fields.EMPTY.with("correlations", listed))
                .orElse(Fields.EMPTY);
        Map<String, Input> stated = identified(Quantities.stated(new Fields(typed, ""), settings), false);
        plain.forEach((name, entry) -> {
            Optional<LinkResolver.Supply> supply =
                    stated.containsKey(name) ? Optional.empty() : Optional.of(fromRecord(name, entry));
            Input quantity = supply.map(LinkResolver.Supply::quantity).orElseGet(() -> stated.get(name));
            Measurand measurand = MeasurandEntry.completed(
                            supply.map(LinkResolver.Supply::measurand).orElse(Measurand.UNSTATED), name, entry)
                    .or(new Measurand(KINDS_BY_NAME.getOrDefault(name, ""), List.of()));
            values.add(new Standard.Value(
                    name, quantity, drift(name, quantity), supply.map(LinkResolver.Supply::pinned), measurand));
        });
    }

    private LinkResolver.Supply fromRecord(String name, YamlNode entry) {
        InputLink link = InputLink.of(name, entry);
        if (!link.isRecord() || entry.asFields(name).has("components")) {
            throw entry.problem(name, MESSAGES.get("bad-standard-value"));
        }
        return entry.checked(
                name, () -> new StoredLinkResolver(view, view.today()).supply(link, name, Optional.empty()));
    }

    private Optional<Input> drift(String name, Input quantity) {
        if (!(fields.section("values").get(name).orElseThrow() instanceof Fields given) || !given.has(DRIFT)) {
            return Optional.empty();
        }
        YamlNode entry = given.get(DRIFT).orElseThrow();
        Unit rate = quantity.dividedBy(Quantity.constant(1, SECOND)).unit();
        YamlNode whole = entry instanceof Fields spread && !spread.has("value") && !spread.has("readings")
                ? spread.with("value", new YamlNode.Text("0 " + rate, ""))
                : entry;
        String label = name + " " + DRIFT;
        Input drift = identified(Quantities.stated(Fields.EMPTY.with(label, whole), Fields.EMPTY), true)
                .get(label);
        if (!drift.hasDimensionOf(rate) || drift.value() == 0 && drift.standardUncertainty() == 0) {
            throw entry.problem(
                    label,
                    MESSAGES.get(
                            "bad-drift", quantity.unit().per(Unit.of("year")).symbol()));
        }
        return Optional.of(drift);
    }

    /**
     * Gives each term an id that is the same in every process and in every correction of the certificate, since it is
     * the same random effect. A recalibration has new ones.
     */
    private Map<String, Input> identified(Map<String, Input> inputs, boolean isDrift) {
        Map<String, String> ids = new HashMap<>();
        inputs.forEach((name, input) -> {
            Map<String, Integer> counts = new HashMap<>();
            for (Term term : input.terms()) {
                int count = counts.merge(term.name(), 1, Integer::sum);
                ids.put(
                        term.id(),
                        String.join("|", "standard", id, reference.certificate(), name, term.name(), "" + count));
            }
        });
        Map<String, Input> identified = new LinkedHashMap<>();
        inputs.forEach((name, input) -> {
            String label = id + " " + (isDrift || !name.equals("value") ? name : "certificate");
            identified.put(
                    name,
                    input.withTerms(input.terms().stream()
                            .map(term -> renamed(term, label, ids))
                            .toList()));
        });
        return identified;
    }

    private static Term renamed(Term term, String label, Map<String, String> ids) {
        Term own = term.withId(ids.get(term.id())).named(term.name().isEmpty() ? label : label + ", " + term.name());
        return term.group()
                .map(group -> own.in(new Correlations.Group(
                        group.ids().stream().map(ids::get).toList(), group.matrix(), group.joint())))
                .orElse(own);
    }

    private String text(String key) {
        return fields.get(key).map(entry -> entry.asText(key).strip()).orElse("");
    }

    private String required(String key) {
        if (text(key).isEmpty()) {
            throw problem(key, MESSAGES.get("standard-incomplete", key));
        }
        return text(key);
    }

    /** The first is the default. */
    private String choice(String key, List<String> choices) {
        if (fields.has(key) && !choices.contains(text(key))) {
            throw problem(key, MESSAGES.get("not-a-choice", text(key), String.join(", ", choices)));
        }
        return fields.has(key) ? text(key) : choices.get(0);
    }

    private LocalDate date(String key) {
        String typed = required(key);
        return fields.get(key).orElseThrow().checked(key, () -> Days.day(typed));
    }

    /** A calibration that took several days counts from the last, as in a digital certificate. */
    private Days calibrated() {
        String typed = required("date");
        return fields.get("date").orElseThrow().checked("date", () -> Days.parse(typed));
    }

    /** What is odd about its date, for the person who registers it. */
    public List<Message> doubts() {
        Days days = calibrated();
        List<Message> doubts = new ArrayList<>();
        if (days.runsBackwards()) {
            doubts.add(MESSAGES.get("calibration-backwards", id, days.first(), days.last()));
        }
        if (days.last().isAfter(view.today())) {
            doubts.add(MESSAGES.get("certificate-in-future", id, days.last()));
        }
        return doubts;
    }

    private InputException problem(String key, Message message) {
        return fields.get(key).orElse(fields).problem(key, message);
    }
}
