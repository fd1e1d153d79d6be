package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meniscus.api.report.Reference;
import org.meniscus.job.InputLink;
import org.meniscus.records.Impact;
import org.meniscus.records.Standard;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** Standards and the impact of their corrections, as text and as JSON. */
final class StandardViews {
    private record Affected(Impact impact, Impact.Affected each) {}

    private StandardViews() {}

    static String kind(Reference reference) {
        return reference.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static void fields(Json json, Reference reference) {
        identity(json, reference).texts("inputs", reference.inputs());
    }

    static void fields(Json json, Standard standard, LocalDate today) {
        identity(json, standard.reference())
                .put("overdue", standard.isOverdue(today))
                .put("retired", standard.retirement().map(end -> end.day().toString()))
                .put("retiredBy", standard.retirement().map(Standard.Retirement::by))
                .put("retirementReason", standard.retirement().map(Standard.Retirement::reason))
                .put("serialNumber", standard.serialNumber())
                .put("simulated", standard.simulated())
                .put("operator", standard.operator())
                .put("saved", standard.saved().toString())
                .put("reason", standard.reason())
                .texts("notes", standard.notes())
                .texts("caveats", standard.caveats())
                .objects("values", standard.values(), (out, value) -> {
                    quantity(out.put("name", value.name()), value.quantity());
                    out.put("kind", Optional.of(value.measurand().kind()).filter(kind -> !kind.isEmpty()))
                            .objects(
                                    "conditions",
                                    value.measurand().conditions(),
                                    (inner, condition) -> inner.put("name", condition.name())
                                            .put("value", condition.value())
                                            .put(
                                                    "unit",
                                                    condition.unit().coherent().asciiSymbol())
                                            .put("u", condition.standardUncertainty()));
                    out.put("record", value.origin().map(InputLink::id)).name("drift");
                    value.drift().ifPresentOrElse(drift -> out.object(inner -> quantity(inner, drift)), out::nothing);
                });
    }

    static void show(CommandContext session, Standard standard) {
        LocalDate today = session.lab.standards().today();
        if (session.json) {
            Json.write(session.out, json -> fields(json, standard, today));
        } else {
            print(session.out, standard, today);
        }
        session.out.flush();
    }

    /** Also names the values that were given no uncertainty. */
    static void showSaved(CommandContext session, Standard saved) {
        show(session, saved);
        saved.values().stream()
                .filter(value -> value.quantity().standardUncertainty() == 0)
                .forEach(value -> session.tell(MESSAGES.get("exact-value", value.name())));
    }

    static TextTable table(List<Standard> standards, LocalDate today) {
        TextTable table = new TextTable();
        table.row("Id", "Name", "Certificate", "Date", "Due", "Values");
        for (Standard each : standards) {
            Reference reference = each.reference();
            String values =
                    each.values().stream().limit(3).map(Standard.Value::name).collect(Collectors.joining(", "));
            table.row(
                    each.id(),
                    reference.name(),
                    reference.certificate(),
                    reference.date().toString(),
                    each.retirement().isPresent()
                            ? "RETIRED"
                            : reference.due().map(LocalDate::toString).orElse("")
                                    + (each.isOverdue(today) ? " OVERDUE" : ""),
                    values + (each.values().size() > 3 ? ", …" : ""));
        }
        return table;
    }

    static void print(PrintWriter out, Standard standard, LocalDate today) {
        out.println(TextTable.printable(standard.reference().text()
                + (standard.isOverdue(today) ? ", which has passed" : "")
                + (standard.simulated() ? " (simulated)" : "")));
        out.println(TextTable.printable("  Revision " + standard.reference().revision() + ", saved "
                + RecordViews.time(standard.saved()) + " by " + standard.operator()
                + (standard.reason().isEmpty() ? "" : ": " + standard.reason())));
        standard.retirement()
                .ifPresent(end -> out.println(
                        TextTable.printable("  Retired on " + end.day() + " by " + end.by() + ": " + end.reason())));
        TextTable table = new TextTable();
        if (!standard.serialNumber().isEmpty()) {
            table.row("serial number", standard.serialNumber());
        }
        for (Standard.Value value : standard.values()) {
            Input quantity = value.quantity();
            table.row(
                    value.name(),
                    text(quantity, quantity.unit())
                            + value.origin()
                                    .map(link -> " (" + link.source() + ")")
                                    .orElse(""));
            if (!value.measurand().isUnstated()) {
                table.row("  is", value.measurand().text());
            }
            value.drift().ifPresent(drift -> {
                Unit year = Unit.of("year");
                Unit fitting = quantity.unit()
                        .fitting(Math.max(Math.abs(drift.value()), drift.standardUncertainty()) * year.toSi(1));
                table.row("  drift", text(drift, fitting.per(year)));
            });
        }
        table.print(out, "  ");
        standard.notes().forEach(note -> out.println("  Note: " + TextTable.printable(note)));
    }

    static void fields(Json json, List<Impact> impacts) {
        List<Affected> all = impacts.stream()
                .flatMap(impact -> impact.records().stream().map(each -> new Affected(impact, each)))
                .toList();
        json.objects("records", all, (out, affected) -> {
            RecordViews.fields(out, affected.each().record());
            out.put("value", Optional.of(affected.impact().value()).filter(name -> !name.isEmpty()))
                    .put(
                            "correction",
                            Optional.of(affected.impact().correction()).filter(words -> !words.isEmpty()))
                    .put("direct", affected.each().direct())
                    .texts("unknown", affected.each().unknown())
                    .objects(
                            "verdicts",
                            affected.each().verdicts(),
                            (inner, verdict) -> inner.put("name", verdict.name())
                                    .put("passed", verdict.passed())
                                    .put("known", verdict.known()))
                    .objects("results", affected.each().moves(), StandardViews::move);
        });
    }

    static void printDependents(PrintWriter out, String id, Impact impact) {
        out.println(TextTable.printable(id + " has no value that could be corrected. These records depend on it:"));
        TextTable table = new TextTable();
        table.row("Record", "Status", "Depends");
        impact.records().forEach(each -> table.row(cells(each)));
        table.print(out, "  ");
    }

    static void print(PrintWriter out, String id, Impact impact) {
        out.println(TextTable.printable("If " + impact.value() + " of " + id + " is " + impact.correction() + ":"));
        TextTable table = new TextTable();
        table.row("Record", "Status", "Depends", "Result", "Stated", "Moves by", "Of U");
        Set<String> unknown = new TreeSet<>();
        for (Impact.Affected each : impact.records()) {
            List<String> start = cells(each);
            List<List<String>> moves = each.moves().stream()
                    .filter(move -> move.shift() != 0)
                    .map(StandardViews::cells)
                    .toList();
            for (List<String> cells : moves.isEmpty() ? List.of(List.of("none moves")) : moves) {
                table.row(Stream.concat(start.stream(), cells.stream()).toList());
            }
            unknown.addAll(each.unknown());
        }
        table.print(out, "  ");
        impact.verdictLines().forEach(line -> out.println("  " + TextTable.printable(line)));
        if (!unknown.isEmpty()) {
            out.println(TextTable.printable(
                    "  Not included, since they have no line in a budget: " + String.join(", ", unknown) + "."));
        }
    }

    private static List<String> cells(Impact.Affected each) {
        return List.of(each.record().id(), each.status(), each.direct() ? "directly" : "indirectly");
    }

    private static List<String> cells(Impact.Move move) {
        Unit unit = move.unit().fitting(move.shift());
        return List.of(
                move.result() + (move.row().isPresent() ? ", row " + move.row().getAsInt() : ""),
                Rounded.of(move.value(), move.expandedUncertainty(), move.unit())
                        .toString(),
                unit.append(Rounded.digits(move.shift(), 3, unit)),
                move.expandedUncertainty() == 0
                        ? ""
                        : String.format(
                                Locale.ROOT, "%.0f %%", 100 * Math.abs(move.shift()) / move.expandedUncertainty()));
    }

    private static void move(Json json, Impact.Move move) {
        json.put("name", move.result()).name("row");
        move.row().ifPresentOrElse(row -> json.value(row), json::nothing);
        json.put("value", move.value())
                .put("unit", move.unit().coherent().asciiSymbol())
                .put("expanded", move.expandedUncertainty())
                .put("shift", move.shift());
    }

    private static Json identity(Json json, Reference reference) {
        return json.put("id", reference.id())
                .put("kind", kind(reference))
                .put("revision", reference.revision())
                .put("name", reference.name())
                .put("certificate", reference.certificate())
                .put("issuer", reference.issuer())
                .put("date", reference.date().toString())
                .put("due", reference.due().map(LocalDate::toString));
    }

    private static void quantity(Json json, Input quantity) {
        json.put("value", quantity.value())
                .put("unit", quantity.unit().coherent().asciiSymbol())
                .put("u", quantity.standardUncertainty())
                .put("dof", quantity.degreesOfFreedom());
    }

    private static String text(Input quantity, Unit unit) {
        double u = quantity.standardUncertainty();
        Unit spread = unit.fitting(u);
        return unit.append(Rounded.of(quantity.value(), u, unit).value())
                + (u == 0 ? ", exact" : ", u = " + spread.append(Rounded.digits(u, 2, spread)));
    }
}
