package org.meniscus.calc.thermometer.internal;

import static org.meniscus.calc.thermometer.internal.ThermometerMessages.MESSAGES;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.meniscus.api.Conversion;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.equations.Its90;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;
import org.osgi.service.component.annotations.Component;

/** Temperatures from a platinum thermometer's resistance, and its coefficients from calibration points. */
@Component
@Plugin("platinum-thermometer")
public final class PlatinumThermometer implements Calculator {
    private static final String ITS_90 = "its-90";
    private static final String IEC = "iec-60751";
    private static final String CONVERSIONS = "Temperature against resistance";
    private static final String RESIDUALS = "Residuals of the calibration";
    private static final Unit CELSIUS = Unit.of("°C");

    private static final Parameter EQUATION = Parameter.choice(
                    "equation", "Equation", ITS_90, "callendar-van-dusen", IEC)
            .withHelp("iec-60751 is the standard curve, and needs only r0.");
    private static final Parameter RANGE = Parameter.choice(
                    "sub-range",
                    "Sub-range of ITS-90",
                    Stream.of(Its90.values())
                            .map(range -> range.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                            .toArray(String[]::new))
            .optional();
    private static final Parameter RESISTANCE = Parameter.quantity("resistance", "Resistance", "Ω")
            .positive()
            .optional()
            .measured()
            .plausible(0.001, 50_000);
    private static final Parameter CORRECTION = Parameter.quantity("correction", "Correction", "ΔK")
            .optional()
            .withHelp("Added to each temperature: the certificate's uncertainty, drift, self-heating.")
            .measured()
            .plausible(-10, 10)
            .meaning(Meaning.of(QuantityKinds.CORRECTION).converting(Conversion.ERROR_TO_CORRECTION));
    private static final Parameter CLASS = Parameter.choice(
                    "class", "Tolerance class of IEC 60751", "AA", "A", "B", "C")
            .optional();

    /** By class: the tolerance at 0 °C in K, and its rise with |t|. */
    private static final double[][] TOLERANCES = {{0.1, 0.0017}, {0.15, 0.002}, {0.3, 0.005}, {0.6, 0.01}};

    private static final Parameter POINT_TEMPERATURE = Parameter.quantity(
                    "point-temperature", "Temperature of the point", "°C")
            .measured()
            .plausible(-260, 1000);
    private static final Parameter POINT_RESISTANCE = Parameter.quantity(
                    "point-resistance", "Resistance at the point", "Ω")
            .positive()
            .measured()
            .plausible(0.001, 50_000);
    private static final TableDeclaration READINGS = TableDeclaration.of(
                    "readings", "Resistances to convert", RESISTANCE)
            .optional();
    private static final TableDeclaration POINTS = TableDeclaration.of(
                    "points", "Calibration points", POINT_TEMPERATURE, POINT_RESISTANCE)
            .optional()
            .withHelp("In place of the coefficients. For ITS-90, the triple point of water is one of them.");
    private static final Parameter TEMPERATURE =
            Parameter.quantity("temperature", "Temperature", "°C").plausible(-260, 1000);
    private static final Parameter[] COEFFICIENTS = Stream.concat(
                    ResistanceCurve.Scale.ALL.stream(), ResistanceCurve.Industrial.ALL.stream())
            .toArray(Parameter[]::new);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Platinum resistance thermometer",
                    "Temperature",
                    "The temperature follows from the resistance by ITS-90 or the Callendar-Van Dusen equation."
                            + " Coefficients from calibration points are fitted by least squares, and stay correlated.")
            .sources("Preston-Thomas, The International Temperature Scale of 1990, Metrologia 27 (1990) 3", "IEC 60751")
            .ranges(
                    "its-90: the sub-ranges from 83.8058 K to 961.78 °C",
                    "callendar-van-dusen and iec-60751: −200 °C to 850 °C")
            .inputs(EQUATION, RANGE, RESISTANCE)
            .inputs(COEFFICIENTS)
            .inputs(CORRECTION, CLASS)
            .tables(READINGS, POINTS)
            .results(COEFFICIENTS)
            .results(TEMPERATURE)
            .plots(RESIDUALS, CONVERSIONS)
            .examples(
                    Example.of(
                            "thermometer-argon",
                            "A Pt100 calibrated at argon, mercury and water (simulated)",
                            "points.csv",
                            "readings.csv"),
                    Example.of(
                            "thermometer-industrial",
                            "Callendar-Van Dusen coefficients from nine points (simulated)",
                            "points.csv"))
            .correction(
                    MESSAGES.get("corrected-points"),
                    job -> job.repeats(POINT_TEMPERATURE) && job.isUncertain(POINT_TEMPERATURE))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        ResistanceCurve curve = curve(inputs);
        refuseUnusedCoefficients(inputs, curve);
        if (inputs.has(READINGS) && inputs.table(READINGS).has(POINT_TEMPERATURE)) {
            throw inputs.table(READINGS).problem(MESSAGES.get("points-as-readings"));
        }
        List<Quantity> coefficients = inputs.has(POINTS)
                ? fit(curve, inputs.table(POINTS), outputs)
                : curve.coefficients().stream().<Quantity>map(inputs::quantity).toList();
        if (!inputs.has(CORRECTION)
                && !inputs.isDeclaredExact(CORRECTION)
                && !inputs.has(CLASS)
                && coefficients.stream().allMatch(each -> each.standardUncertainty() == 0)) {
            outputs.warn(MESSAGES.get("exact-thermometer"));
        }
        Term tolerance = Term.rectangular(1);
        if (inputs.has(READINGS)) {
            Readings table = inputs.table(READINGS);
            table.eachRow(row -> {
                Quantity resistance = table.only(row).mean(RESISTANCE);
                int number = table.number(row) - 1;
                Quantity t = convert(inputs, curve, resistance, coefficients, outputs.warnings(number));
                Result result = outputs.result(TEMPERATURE, number, corrected(inputs, t, tolerance));
                outputs.point(CONVERSIONS, "Temperature", RESISTANCE, resistance.value(), TEMPERATURE.label(), result);
                return result;
            });
        } else if (inputs.has(RESISTANCE) || !inputs.has(POINTS)) {
            Quantity t = convert(inputs, curve, inputs.quantity(RESISTANCE), coefficients, outputs.warnings());
            outputs.result(TEMPERATURE, corrected(inputs, t, tolerance));
        }
    }

    private static void refuseUnusedCoefficients(Inputs inputs, ResistanceCurve curve) {
        for (Parameter coefficient : COEFFICIENTS) {
            if (inputs.has(coefficient)
                    && (inputs.has(POINTS) || !curve.coefficients().contains(coefficient))) {
                throw inputs.problem(
                        coefficient,
                        inputs.has(POINTS)
                                ? MESSAGES.get("coefficients-and-points")
                                : MESSAGES.get(
                                        "other-coefficient",
                                        String.join(
                                                ", ",
                                                curve.coefficients().stream()
                                                        .map(Parameter::name)
                                                        .toList())));
            }
        }
    }

    private static ResistanceCurve curve(Inputs inputs) {
        return switch (inputs.text(EQUATION)) {
            case ITS_90 ->
                new ResistanceCurve.Scale(Its90.values()[RANGE.choices().indexOf(inputs.text(RANGE))]);
            case IEC -> new ResistanceCurve.Standard();
            default ->
                new ResistanceCurve.Industrial(
                        inputs.has(POINTS)
                                ? span(inputs).getMin() < ResistanceCurve.Industrial.COLD
                                : inputs.has(ResistanceCurve.Industrial.ALL.get(3)));
        };
    }

    private static List<Quantity> fit(ResistanceCurve curve, Readings points, Outputs outputs) {
        // Rows that repeat a point share the error of its temperature.
        Map<List<Double>, Quantity> distinct = new HashMap<>();
        List<Quantity> temperatures = points.quantities(POINT_TEMPERATURE).stream()
                .map(t -> distinct.computeIfAbsent(List.of(t.value(), t.standardUncertainty()), same -> t))
                .toList();
        List<Quantity> resistances = points.quantities(POINT_RESISTANCE);
        CurveFit fit;
        try {
            fit = new CurveFit(curve, temperatures, resistances);
        } catch (InvalidValueException e) {
            throw points.problem(Message.of(e));
        }
        points.eachRow(row -> curve.temperature(resistances.get(row), fit.coefficients, (MessageSink)
                message -> outputs.warn(message.at(points.where(row)))));
        for (int i = 0; i < fit.coefficients.size(); i++) {
            outputs.result(curve.coefficients().get(i), fit.coefficients.get(i));
        }
        if (points.rowCount() == fit.coefficients.size()) {
            outputs.state(MESSAGES.get("fit"), MESSAGES.get("no-residuals"));
            return fit.coefficients;
        }
        outputs.plot(Plot.of(RESIDUALS, "Temperature / °C", "Curve less point / mK")
                .with(Series.of(
                        "Points",
                        Series.Style.POINTS,
                        CELSIUS.fromSi(Repeats.values(temperatures)),
                        Arrays.stream(fit.residuals)
                                .map(kelvins -> 1000 * kelvins)
                                .toArray()))
                .withLevel("Curve", 0));
        double largest = Arrays.stream(fit.residuals).map(Math::abs).max().orElseThrow();
        outputs.state(MESSAGES.get("largest-residual"), Rounded.digits(1000 * largest, 2, Unit.ONE) + " mK");
        return fit.coefficients;
    }

    private static Quantity convert(
            Inputs inputs,
            ResistanceCurve curve,
            Quantity resistance,
            List<Quantity> coefficients,
            MessageSink warnings) {
        Quantity t = curve.temperature(resistance, coefficients, warnings);
        if (inputs.has(POINTS)) {
            DoubleSummaryStatistics span = span(inputs);
            if (t.value() < span.getMin() - 1 || t.value() > span.getMax() + 1) {
                warnings.take(MESSAGES.get("extrapolated"));
            }
        }
        return t;
    }

    /** @param tolerance the one effect behind the class's limits at every temperature */
    private static Quantity corrected(Inputs inputs, Quantity t, Term tolerance) {
        Quantity corrected = inputs.has(CORRECTION) ? t.plus(inputs.converted(CORRECTION)) : t;
        if (!inputs.has(CLASS)) {
            return corrected;
        }
        double[] limits = TOLERANCES[CLASS.choices().indexOf(inputs.text(CLASS))];
        double halfWidth = limits[0] + limits[1] * Math.abs(CELSIUS.fromSi(t.value()));
        Term term = tolerance.withStandardUncertainty(halfWidth * tolerance.standardUncertainty());
        return corrected.plus(Input.ofSi("tolerance of class " + inputs.text(CLASS), 0, Unit.of("ΔK"), List.of(term)));
    }

    private static DoubleSummaryStatistics span(Inputs inputs) {
        return Arrays.stream(inputs.table(POINTS).values(POINT_TEMPERATURE)).summaryStatistics();
    }
}
