package org.meniscus.engine;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.engine.ExampleValidation.Comparison;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** What an example should give for one result. A figure holds to half a unit of its last digit, or to its tolerance. */
public final class Expectation {
    private static final List<String> KEYS = List.of("name", "row", "value", "tolerance", "u", "u-tolerance");
    /** So that a value exactly between two last digits agrees with either. */
    private static final double SLACK = 1 + 1e-6;

    private final Fields fields;
    private final String name;
    private final OptionalInt row;

    public Expectation(YamlNode entry) {
        fields = entry.asFields("results").allowing("results", KEYS);
        name = required(fields, "name").asText("name");
        row = fields.get("row").stream()
                .mapToInt(given -> given.checked("row", () -> (int) Amount.parseWhole(given.asText("row"))))
                .findFirst();
    }

    static YamlNode required(Fields fields, String key) {
        return fields.get(key).orElseThrow(() -> fields.problem(key, MESSAGES.get("expectation-incomplete")));
    }

    public List<Comparison> compare(Calculation calculation) {
        String label = row.isPresent() ? name + ", row " + row.getAsInt() : name;
        Result result = calculation.results().stream()
                .filter(each -> each.name().equals(name) && each.row().equals(row))
                .findFirst()
                .orElseThrow(() -> fields.problem(label, MESSAGES.get("expected-result-missing")));
        List<Comparison> comparisons = new ArrayList<>();
        comparisons.add(fields.checked(label, () -> compare(label, result, false)));
        if (fields.has("u")) {
            comparisons.add(fields.checked(label, () -> compare("u(" + label + ")", result, true)));
        }
        return comparisons;
    }

    private Comparison compare(String label, Result result, boolean uncertainty) {
        String key = uncertainty ? "u" : "value";
        String text = required(fields, key).asText(key).strip().replace('−', '-');
        Amount expected = Amount.parseExact(text);
        Unit typed = unit(expected, result);
        Unit unit = uncertainty || result.unit().isDifference() ? typed.difference() : typed;
        double obtained = unit.fromSi(uncertainty ? result.budget().standardUncertainty() : result.value());
        int decimals = new BigDecimal(text.replaceFirst("^([-+]?[\\d.]+(?:[eE][-+]?\\d+)?).*", "$1")).scale();
        double tolerance = fields.get(uncertainty ? "u-tolerance" : "tolerance")
                .map(given -> Amount.parseExact(given.asText("tolerance")))
                .map(given -> unit.difference()
                        .fromSi(unit(given, result).difference().toSi(given.number())))
                .orElse(0.5 * Math.pow(10, -decimals));
        return new Comparison(
                label,
                text,
                typed.append(BigDecimal.valueOf(obtained)
                        .setScale(decimals + 2, RoundingMode.HALF_EVEN)
                        .toString()),
                typed.append(Rounded.digits(tolerance, 2, Unit.ONE)),
                Math.abs(obtained - expected.number()) <= tolerance * SLACK);
    }

    private static Unit unit(Amount amount, Result result) {
        Unit unit = amount.unit().orElse(Unit.ONE);
        if (!unit.hasDimensionOf(result.unit())) {
            throw new InputException(MESSAGES.get("expected-unit", result.unit()));
        }
        return unit;
    }
}
