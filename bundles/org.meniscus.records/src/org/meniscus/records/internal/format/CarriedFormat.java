package org.meniscus.records.internal.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.engine.StepSlopes;
import org.meniscus.job.CarriedInput;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedTerms;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.InputLink;
import org.meniscus.job.Provenance;

/** A job's typed values with the provenance of each, and how the results move with the standards behind them. */
final class CarriedFormat {
    private static final String CARRIED = "carried";

    private CarriedFormat() {}

    static void put(JsonValue body, CarriedValues values, StepSlopes slopes) {
        if (values.isEmpty()) {
            return;
        }
        JsonValue inputs = JsonValue.object();
        values.inputs().forEach((name, input) -> inputs.put(name, write(input.provenance())));
        body.put(
                CARRIED,
                JsonValue.object()
                        .put("terms", CarriedTerms.entries(values), entry -> JobFormat.write(entry))
                        .put("inputs", inputs)
                        .put("tables", values.tables(), table -> {
                            JsonValue node = JsonValue.object().put("provenance", write(table.provenance()));
                            table.values().ifPresent(cells -> node.put("values", TableFormat.write(cells)));
                            return node;
                        })
                        .put(
                                "slopes",
                                slopes.byResult(),
                                result -> JsonValue.list(
                                        result.entrySet(),
                                        slope -> JsonValue.object()
                                                .put("link", write(slope.getKey()))
                                                .put("slope", slope.getValue().doubleValue())))
                        .put("untraced", slopes.untraced(), link -> write(link)));
    }

    static CarriedValues values(JsonValue body) {
        if (body.find(CARRIED).isEmpty()) {
            return CarriedValues.NONE;
        }
        JsonValue node = body.get(CARRIED);
        CarriedValues terms = CarriedTerms.of(
                node.list("terms", entry -> JobFormat.entry(entry).asFields(CARRIED)));
        Map<String, CarriedInput> inputs = new LinkedHashMap<>();
        terms.inputs()
                .forEach((name, input) -> inputs.put(
                        name,
                        new CarriedInput(
                                input.written(),
                                input.quantity(),
                                provenance(node.get("inputs").get(name)))));
        List<CarriedTable> tables = new ArrayList<>();
        for (CarriedTable table : terms.tables()) {
            JsonValue rest = node.get("tables").items().get(tables.size());
            tables.add(new CarriedTable(
                    table.name(),
                    table.checksum(),
                    rest.find("values").map(cells -> TableFormat.table(cells)),
                    table.cells(),
                    provenance(rest.get("provenance"))));
        }
        return new CarriedValues(inputs, tables);
    }

    static StepSlopes slopes(JsonValue body) {
        return body.find(CARRIED)
                .map(node -> new StepSlopes(
                        node.list("slopes", CarriedFormat::ofResult), node.list("untraced", CarriedFormat::link)))
                .orElse(StepSlopes.NONE);
    }

    private static Map<InputLink, Double> ofResult(JsonValue listed) {
        Map<InputLink, Double> slopes = new LinkedHashMap<>();
        listed.items().forEach(slope -> slopes.put(link(slope.get("link")), slope.number("slope")));
        return slopes;
    }

    private static JsonValue write(Provenance provenance) {
        return JsonValue.object()
                .putTexts("runs", provenance.runs())
                .put("instruments", provenance.instruments(), RunFormat::instrument)
                .put("references", provenance.references(), reference -> CalculationFormat.write(reference))
                .put(
                        "links",
                        provenance.links(),
                        input -> JsonValue.object().put("name", input.name()).put("link", write(input.link())))
                .put("untraced", provenance.untraced(), link -> write(link))
                .put("warnings", provenance.warnings(), StoredMessages::write)
                .putTexts("remarks", provenance.remarks())
                .put("simulated", provenance.simulated());
    }

    private static Provenance provenance(JsonValue node) {
        return new Provenance(
                node.texts("runs"),
                node.list("instruments", RunFormat::used),
                node.list("references", CalculationFormat::reference),
                node.list("links", input -> new Provenance.StepInput(input.text("name"), link(input.get("link")))),
                node.list("untraced", CarriedFormat::link),
                node.list("warnings", StoredMessages::read),
                node.texts("remarks"),
                node.flag("simulated"));
    }

    private static JsonValue write(InputLink link) {
        return JobFormat.write(link.entry());
    }

    private static InputLink link(JsonValue node) {
        return InputLink.of(CARRIED, JobFormat.entry(node));
    }
}
