package org.meniscus.job.internal;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meniscus.api.InputException;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.CarriedInput;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.InputLink;
import org.meniscus.job.MeasurandEntry;
import org.meniscus.job.Provenance;
import org.meniscus.uncertainty.Correlations;
import org.meniscus.uncertainty.Distribution;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** Reads what {@link TermsWriter} lists, one entry at a time. */
public final class TermsReader {
    private final boolean withSlopes;
    private final List<Term> effects = new ArrayList<>();
    private final List<Correlations.Group> groups = new ArrayList<>();
    private final Map<String, Unit> units = new HashMap<>();
    private final Map<String, CarriedInput> inputs = new LinkedHashMap<>();
    private final List<CarriedTable> tables = new ArrayList<>();

    public TermsReader(boolean withSlopes) {
        this.withSlopes = withSlopes;
    }

    public void read(Fields entry) {
        if (entry.has("group")) {
            groups.add(Integer.parseInt(text(entry, "group")), group(entry));
        } else if (entry.has("effect")) {
            effects.add(Integer.parseInt(text(entry, "effect")), effect(entry));
        } else if (entry.has("input")) {
            Optional<CarriedQuantity> quantity = entry.has("si") ? Optional.of(quantity(entry)) : Optional.empty();
            inputs.put(text(entry, "input"), new CarriedInput(entry.section("written"), quantity, Provenance.NONE));
        } else if (entry.has("table")) {
            tables.add(new CarriedTable(
                    text(entry, "table"), text(entry, "sha256"), Optional.empty(), new TreeMap<>(), Provenance.NONE));
        } else {
            tables.get(tables.size() - 1)
                    .cells()
                    .computeIfAbsent(Integer.valueOf(text(entry, "column")), column -> new ArrayList<>())
                    .add(quantity(entry));
        }
    }

    public CarriedValues values() {
        return new CarriedValues(inputs, tables);
    }

    private static Correlations.Group group(Fields entry) {
        List<String> ids =
                list(entry, "ids").stream().map(id -> id.asText("ids")).toList();
        List<List<Double>> matrix = list(entry, "matrix").stream()
                .map(row -> numbers(row.asList("matrix")))
                .toList();
        if (matrix.size() != ids.size() || matrix.stream().anyMatch(row -> row.size() != ids.size())) {
            throw new InputException(MESSAGES.get("terms-matrix"));
        }
        return new Correlations.Group(ids, matrix, Boolean.parseBoolean(text(entry, "joint")));
    }

    /** With a standard uncertainty of one. */
    private Term effect(Fields entry) {
        double dof = Double.parseDouble(text(entry, "dof"));
        Term plain = text(entry, "type").equals("A")
                ? Term.typeA(1, dof)
                : Term.of(
                        Distribution.valueOf(text(entry, "distribution")), 1, Double.parseDouble(text(entry, "shape")));
        Term term = plain.withDegreesOfFreedom(dof).named(text(entry, "name")).withId(text(entry, "id"));
        return entry.has("in") ? term.in(groups.get(Integer.parseInt(text(entry, "in")))) : term;
    }

    private CarriedQuantity quantity(Fields entry) {
        List<Term> terms = new ArrayList<>();
        for (YamlNode term : list(entry, "terms")) {
            List<Double> pair = numbers(term.asList("terms"));
            terms.add(effects.get(pair.get(0).intValue()).times(pair.get(1)));
        }
        Map<InputLink, Double> slopes = new LinkedHashMap<>();
        for (YamlNode slope : withSlopes ? list(entry, "slopes") : List.<YamlNode>of()) {
            List<YamlNode> pair = slope.asList("slopes");
            slopes.put(
                    InputLink.of("slopes", pair.get(0)),
                    Double.valueOf(pair.get(1).asText("slopes")));
        }
        return new CarriedQuantity(
                Double.parseDouble(text(entry, "si")),
                units.computeIfAbsent(text(entry, "unit"), Unit::of),
                terms,
                entry.has("points") ? numbers(list(entry, "points")) : List.of(),
                slopes,
                MeasurandEntry.read("terms", entry));
    }

    private static List<Double> numbers(List<YamlNode> items) {
        return items.stream().map(item -> Double.valueOf(item.asText("number"))).toList();
    }

    private static List<YamlNode> list(Fields entry, String key) {
        return required(entry, key).asList(key);
    }

    private static String text(Fields entry, String key) {
        return required(entry, key).asText(key);
    }

    private static YamlNode required(Fields entry, String key) {
        return entry.get(key).orElseThrow(() -> new InputException(MESSAGES.get("terms-key-missing", key)));
    }
}
