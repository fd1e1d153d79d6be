package org.meniscus.workbench.internal.job;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.report.Result;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.job.InputLink;
import org.meniscus.lab.LabService;
import org.meniscus.records.Query;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.Standard;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/**
 * A value of a standard or a result of a record, which an input can be taken from.
 *
 * @param cells under the {@link #HEADINGS}
 * @param link what the job then says for the input
 */
public record LinkableValue(List<String> cells, YamlNode.Fields link, boolean overdue) {
    public static final List<String> HEADINGS = List.of("From", "What", "Value", "State");

    private static final int MOST_RECORDS = 25;
    private static final int MOST_RESULTS = 40;

    /** Those that have the input's dimension and match a search: the standards, then the newest records. */
    public static List<LinkableValue> find(LabService lab, Parameter input, String search) {
        List<LinkableValue> found = new ArrayList<>();
        for (Standard standard : lab.standards().list()) {
            String words =
                    Names.key(standard.id() + "\n" + standard.reference().name() + "\n" + standard.serialNumber());
            if (standard.retirement().isEmpty()
                    && Arrays.stream(search.split("\\s+")).map(Names::key).allMatch(words::contains)) {
                boolean overdue = standard.isOverdue(lab.standards().today());
                standard.values().stream()
                        .filter(value -> suits(input, value.quantity().unit()))
                        .forEach(value -> found.add(of(standard, value, overdue)));
            }
        }
        for (RecordSummary record :
                lab.records().search(Query.of(search, MOST_RECORDS)).records()) {
            if (!record.isRun()) {
                lab.records().open(record.id()).results().stream()
                        .filter(result -> !result.isIntermediate() && suits(input, result.unit()))
                        .limit(MOST_RESULTS)
                        .forEach(result -> found.add(of(record, result)));
            }
        }
        return found;
    }

    /** Components that were added to an earlier link, such as a drift, stay. */
    public FieldText replacing(FieldText old) {
        YamlNode.Fields before = old.isDetailed() ? old.mapping() : YamlNode.Fields.EMPTY;
        return FieldText.split(before.get("components")
                .filter(components -> InputLink.isLink(before))
                .map(components -> link.with("components", components))
                .orElse(link));
    }

    private static boolean suits(Parameter input, Unit unit) {
        return input.unit().map(unit::hasDimensionOf).orElse(true);
    }

    private static LinkableValue of(Standard standard, Standard.Value value, boolean overdue) {
        Input quantity = value.quantity();
        String due = standard.reference()
                .due()
                .map(day -> (overdue ? "overdue since " : "due ") + day)
                .orElse("");
        return new LinkableValue(
                List.of(
                        "Standard " + standard.id(),
                        standard.reference().name() + ": " + value.name(),
                        Rounded.of(quantity.value(), quantity.standardUncertainty(), quantity.unit())
                                .concise(),
                        marked(due, standard.simulated())),
                Components.with(
                        Components.with(YamlNode.Fields.EMPTY, "standard", standard.id()), "value", value.name()),
                overdue);
    }

    private static LinkableValue of(RecordSummary record, Result result) {
        YamlNode.Fields link =
                Components.with(Components.with(YamlNode.Fields.EMPTY, "record", record.id()), "result", result.name());
        return new LinkableValue(
                List.of(
                        "Record " + record.id(),
                        (record.item().isEmpty() ? record.title() : record.item()) + ": " + result.heading(),
                        result.rounded().toString(),
                        marked(record.state(), record.simulated())),
                Components.with(
                        link,
                        "row",
                        result.row().isPresent() ? Integer.toString(result.row().getAsInt()) : ""),
                false);
    }

    private static String marked(String state, boolean simulated) {
        return simulated ? (state.isEmpty() ? "" : state + ", ") + "simulated" : state;
    }
}
