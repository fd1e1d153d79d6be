package org.meniscus.calc.methane.internal;

import static org.meniscus.calc.methane.internal.MethaneMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.equations.Methane;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;
import org.osgi.service.component.annotations.Component;

/** The density and speed of sound of pure methane, and how far measured speeds are from it. */
@Component
@Plugin("methane-properties")
public final class MethaneProperties implements Calculator {
    private static final String SETZMANN = "setzmann-wagner";
    private static final Unit PERCENT = Unit.of("%");

    private static final Parameter TEMPERATURE =
            Parameter.quantity("temperature", "Temperature", "K").measured().plausible(80, 700);
    private static final Parameter PRESSURE = Parameter.quantity("pressure", "Absolute pressure", "MPa")
            .positive()
            .withDefault("101325 Pa")
            .measured()
            .withDefaultSpread(0.001)
            .plausible(1e-4, 1000);
    private static final Parameter MEASURED = Parameter.quantity("speed", "Measured speed of sound", "m/s")
            .positive()
            .optional()
            .withHelp("If its uncertainty includes those of the temperature and pressure, give them none.")
            .measured()
            .plausible(100, 5000)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED)
                    .at(
                            ConditionRule.input(Condition.TEMPERATURE, "temperature"),
                            ConditionRule.input(Condition.PRESSURE, "pressure").passedOn()));
    private static final Parameter EQUATION =
            Parameter.choice("equation", "Equation", SETZMANN, "gerg-2008").withDefault(SETZMANN);
    private static final TableDeclaration STATES = TableDeclaration.of(
                    "readings", "States", TEMPERATURE, PRESSURE, MEASURED)
            .optional();

    private static final Parameter DENSITY = Parameter.quantity("density", "Density", "kg/m3")
            .positive()
            .plausible(1e-4, 700)
            .meaning(Meaning.of(QuantityKinds.DENSITY).atInputs(Condition.TEMPERATURE, Condition.PRESSURE));
    private static final Parameter SPEED = Parameter.quantity("sound-speed", "Speed of sound by the equation", "m/s")
            .positive()
            .plausible(100, 5000)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED).atInputs(Condition.TEMPERATURE, Condition.PRESSURE));
    private static final Parameter REPEATED = Parameter.quantity("measured-speed", MEASURED.label(), "m/s")
            .positive()
            .plausible(100, 5000)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED).atInputs(Condition.TEMPERATURE, Condition.PRESSURE));
    private static final Parameter DEVIATION =
            Parameter.quantity("deviation", "Deviation", "%").plausible(-20, 20);
    private static final Parameter EN =
            Parameter.quantity("En", "En", "1").intermediate().plausible(-1e4, 1e4);
    private static final Parameter MEAN =
            Parameter.quantity("mean-deviation", "Mean deviation", "%").plausible(-20, 20);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Properties of methane",
                    "Speed of sound",
                    "The properties of pure methane are calculated from its temperature and pressure, on the stable phase."
                            + " A deviation is the measured speed over the equation's, less one.")
            .sources(
                    "Setzmann and Wagner, J. Phys. Chem. Ref. Data 20 (1991) 1061",
                    "Kunz and Wagner, J. Chem. Eng. Data 57 (2012) 3032 (GERG-2008)")
            .ranges(
                    "setzmann-wagner: the melting line to 625 K, up to 1000 MPa",
                    "gerg-2008: the melting line to 450 K, up to 35 MPa")
            .inputs(TEMPERATURE, PRESSURE, MEASURED, EQUATION)
            .tables(STATES)
            .results(DENSITY, SPEED, REPEATED, DEVIATION, EN, MEAN)
            .plots(Isotherms.SPEEDS, Isotherms.DEVIATIONS)
            .examples(Example.of("methane-isotherms", "Cavuoto's 38 speeds in liquid methane", "speeds.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        List<Isotherms.Point> points;
        if (inputs.has(STATES)) {
            Readings table = inputs.table(STATES);
            points = table.eachRow(row -> {
                Readings one = table.only(row);
                return state(inputs, outputs, one::mean, table.has(MEASURED), table.number(row));
            });
        } else {
            points = List.of(state(inputs, outputs, inputs::quantity, false, 0));
        }
        if (points.size() < 2) {
            return;
        }
        Isotherms.plots(points).forEach(outputs::plot);
        List<Quantity> deviations =
                points.stream().flatMap(point -> point.deviation().stream()).toList();
        if (!deviations.isEmpty()) {
            outputs.result(MEAN, Quantity.mean(deviations));
            double squares = deviations.stream()
                    .mapToDouble(each -> each.value() * each.value())
                    .sum();
            outputs.state(
                    MESSAGES.get("rms-deviation"),
                    PERCENT.append(Rounded.digits(Math.sqrt(squares / deviations.size()), 3, PERCENT)));
        }
    }

    /** @param number the row's, from one; zero without a table */
    private static Isotherms.Point state(
            Inputs inputs, Outputs outputs, Function<Parameter, Input> given, boolean inTable, int number) {
        BiFunction<Parameter, Quantity, Result> result = (parameter, value) ->
                number == 0 ? outputs.result(parameter, value) : outputs.result(parameter, number - 1, value);
        MessageSink warnings = number == 0 ? outputs.warnings() : outputs.warnings(number - 1);
        Methane equation = inputs.text(EQUATION).equals(SETZMANN) ? Methane.SETZMANN_WAGNER : Methane.GERG_2008;
        Quantity t = given.apply(TEMPERATURE);
        Quantity p = given.apply(PRESSURE);
        Methane.Phase phase = Methane.phase(t, p);
        if (number == 0) {
            outputs.state(
                    MESSAGES.get("phase"),
                    switch (phase) {
                        case GAS -> MESSAGES.get("gas");
                        case LIQUID -> MESSAGES.get("liquid");
                        case SUPERCRITICAL -> MESSAGES.get("supercritical");
                    });
        }
        Quantity speed = equation.soundSpeed(t, p, warnings);
        result.apply(DENSITY, equation.density(t, p, warnings));
        result.apply(SPEED, speed);
        if (!inTable && !inputs.has(MEASURED)) {
            return new Isotherms.Point(t.value(), p.value(), speed.value(), 0, Optional.empty());
        }
        Input measured = given.apply(MEASURED);
        Quantity deviation = measured.dividedBy(speed).minus(1);
        result.apply(REPEATED, measured);
        Result shown = result.apply(DEVIATION, deviation);
        Message agreement = MESSAGES.get("agreement");
        if (number == 0 || inputs.table(STATES).rowCount() == 1) {
            outputs.checkEn(agreement, shown);
        } else {
            outputs.checkEn(number - 1, agreement, shown);
        }
        return new Isotherms.Point(
                t.value(), p.value(), measured.value(), measured.standardUncertainty(), Optional.of(deviation));
    }
}
