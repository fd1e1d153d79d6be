package org.meniscus.calc.densitymeter.internal;

import static org.meniscus.calc.densitymeter.internal.DensitymeterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/**
 * One polynomial of a curve, with the range of x in which it was fitted. It is given as results, and taken back as
 * inputs of the same names.
 *
 * @param coefficients of the powers of x, from the constant up; they carry all the zone's uncertainty
 */
record Zone(DampingCurve curve, int number, double from, double to, List<Quantity> coefficients) {
    private static final int HIGHEST_DEGREE = 6;
    static final Parameter DEGREE = Parameter.integer("degree", "Degree").withLimits(0, HIGHEST_DEGREE);

    /** Those of a curve that a job's inputs name, from the lowest up. */
    static List<Zone> read(DampingCurve curve, Inputs inputs) {
        return inputs.otherNames().stream()
                .filter(name -> name.matches(curve.id + "-\\d{1,3}-.+"))
                .map(name ->
                        Integer.valueOf(name.substring(curve.id.length() + 1).split("-")[0]))
                .distinct()
                .map(number -> read(curve, number, inputs))
                .sorted(Comparator.comparingDouble(Zone::from))
                .toList();
    }

    /** The name of a zone's result, or with an empty part that of the zone itself. */
    static String name(DampingCurve curve, int number, String part) {
        return curve.id + "-" + number + (part.isEmpty() ? "" : "-" + part);
    }

    Quantity at(Quantity x) {
        Quantity sum = coefficients.get(coefficients.size() - 1);
        for (int k = coefficients.size() - 2; k >= 0; k--) {
            sum = sum.times(x).plus(coefficients.get(k));
        }
        return sum;
    }

    Quantity at(double x) {
        return at(abscissa(x));
    }

    /** How far outside the zone x lies; zero within it, and within what the rounding of a saved limit could hide. */
    double distance(double x) {
        double outside = Math.max(from - x, x - to);
        return outside > 1e-9 * (to - from) ? outside : 0;
    }

    /** @return the curve in the middle of the zone, whose budget stands for the zone's */
    Result give(IntFunction<Unit> units, Outputs outputs) {
        Result middle = outputs.result(result("", "at " + limit((from + to) / 2), curve.y.unit), at((from + to) / 2));
        outputs.result(result("from", "from", curve.x.unit).intermediate(), abscissa(from));
        outputs.result(result("to", "to", curve.x.unit).intermediate(), abscissa(to));
        outputs.result(result("degree", "degree", Unit.ONE).intermediate(), Quantity.constant(coefficients.size() - 1));
        for (int k = 0; k < coefficients.size(); k++) {
            outputs.result(result("b" + k, "b" + k, units.apply(k)).intermediate(), coefficients.get(k));
        }
        return middle;
    }

    String limit(double x) {
        return Rounded.figure(x, curve.x.unit).toString();
    }

    private Parameter result(String part, String label, Unit unit) {
        return Parameter.anyQuantity(name(curve, number, part), curve.title() + ", zone " + number + ", " + label)
                .withUnit(unit);
    }

    private Quantity abscissa(double x) {
        return Quantity.constant(x, curve.x.unit.coherent());
    }

    private static Zone read(DampingCurve curve, int number, Inputs inputs) {
        double from = part(inputs, name(curve, number, "from"), curve.x.unit).value();
        double to = part(inputs, name(curve, number, "to"), curve.x.unit).value();
        // The degree is asked for so that a forgotten coefficient cannot pass for a curve of lower degree.
        double degree = part(inputs, name(curve, number, "degree"), Unit.ONE).value();
        if (from > to || degree != Math.rint(degree) || degree < 0 || degree > HIGHEST_DEGREE) {
            throw new InputException(MESSAGES.get("zone-invalid", name(curve, number, ""), HIGHEST_DEGREE));
        }
        List<Quantity> coefficients = new ArrayList<>();
        Unit unit = curve.y.unit;
        for (int k = 0; k <= degree; k++) {
            coefficients.add(part(inputs, name(curve, number, "b" + k), unit));
            unit = unit.per(curve.x.unit);
        }
        return new Zone(curve, number, from, to, coefficients);
    }

    private static Quantity part(Inputs inputs, String name, Unit unit) {
        if (!inputs.otherNames().contains(name)) {
            throw new InputException(name, MESSAGES.get("zone-input-missing", name));
        }
        Input part = inputs.other(name);
        if (!part.hasDimensionOf(unit)) {
            throw inputs.problem(Parameter.anyQuantity(name, name), MESSAGES.get("zone-input-unit", unit));
        }
        return part;
    }
}
