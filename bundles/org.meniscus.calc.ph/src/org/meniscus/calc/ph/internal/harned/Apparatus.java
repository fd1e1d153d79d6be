package org.meniscus.calc.ph.internal.harned;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.meniscus.api.Conversion;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.equations.Water;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The instruments around the cells. It corrects their readings, and refers potentials to hydrogen at 101 325 Pa. */
final class Apparatus {
    static final Unit VOLT = Unit.of("V");
    static final Unit MICROVOLT = Unit.of("µV");
    static final Unit CELSIUS = Unit.of("°C");

    static final Parameter POTENTIAL = Parameter.quantity("potential", "Potential of the cell", "V")
            .withLimits(0.05, 1.3)
            .systematic()
            .optional()
            .withHelp("Of the Ag/AgCl electrode against the hydrogen electrode, as the voltmeter reads it.")
            .ofKind("cell-potential");
    static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature", "°C")
            .withLimits(-2, 60)
            .systematic()
            .optional();
    static final Parameter PRESSURE = Parameter.quantity("pressure", "Pressure of the air", "hPa")
            .withLimits(500, 1500)
            .systematic()
            .optional()
            .withHelp("As the barometer reads it. Without it, 101 325 Pa is taken, with a warning.");
    static final Parameter DENSITY = Parameter.quantity("solution-density", "Density of the solution", "kg/m3")
            .withLimits(900, 1300)
            .withDefault("1023 kg/m3")
            .measured()
            .withDefaultSpread(15)
            .ofKind(QuantityKinds.DENSITY);
    static final Parameter HEIGHT = Parameter.quantity("liquid-height", "Height of the liquid", "mm")
            .withLimits(0, 500)
            .withHelp("Above the hydrogen inlet.")
            .measured();
    static final Parameter OFFSET = Parameter.quantity("voltmeter-offset", "Voltmeter's correction", "µV")
            .withLimits(-1e4, 1e4)
            .optional()
            .withHelp("Added to every potential. It can be zero with an uncertainty, or come from a standard.")
            .measured()
            .meaning(Meaning.of(QuantityKinds.CORRECTION).converting(Conversion.ERROR_TO_CORRECTION));
    static final Parameter GAIN = Parameter.quantity("voltmeter-gain", "Voltmeter's relative correction", "ppm")
            .withLimits(-1e4, 1e4)
            .optional()
            .withHelp("Every potential is multiplied by one plus this.")
            .measured();
    static final Parameter THERMOMETER = Parameter.quantity("thermometer-correction", "Thermometer's correction", "ΔK")
            .withLimits(-2, 2)
            .optional()
            .measured()
            .meaning(Meaning.of(QuantityKinds.CORRECTION).converting(Conversion.ERROR_TO_CORRECTION));
    static final Parameter BAROMETER = Parameter.quantity("barometer-correction", "Barometer's correction", "Pa")
            .withLimits(-5000, 5000)
            .optional()
            .measured()
            .meaning(Meaning.of(QuantityKinds.CORRECTION).converting(Conversion.ERROR_TO_CORRECTION));

    /** R·ln(10)/F, which is exact in the SI. */
    private static final Quantity NERNST =
            Quantity.constant(1.380649e-23 * Math.log(10) / 1.602176634e-19, Unit.of("V/K"));

    private static final Quantity GRAVITY = Quantity.constant(9.80665, Unit.of("m/s2"));
    private static final Quantity ONE_ATMOSPHERE = Quantity.constant(101_325, Unit.of("Pa"));

    /** The part of the head above the inlet that acts on the electrode. */
    private static final double BUBBLER = 0.4;

    /** Cells further apart than this, in kelvins, get a warning; 0.1 K is 0.003 in the pH of a TRIS buffer. */
    private static final double UNEVEN = 0.1;

    private static final double TOO_UNEVEN = 1;

    /** One cell. Its potential is that at the standard pressure of hydrogen (eq. 2.b). */
    record Cell(Quantity potential, Quantity temperature) {
        /** The change of potential for a factor of ten (eq. 2.c). */
        Quantity slope() {
            return NERNST.times(temperature);
        }
    }

    private final Inputs inputs;
    private final Outputs outputs;

    Apparatus(Inputs inputs, Outputs outputs) {
        this.inputs = inputs;
        this.outputs = outputs;
    }

    /** The logarithm of a molality over 1 mol/kg. */
    static Quantity lg(Quantity molality) {
        return molality.in(PhParameters.MOLALITY).log10();
    }

    static Quantity meanTemperature(List<Cell> cells) {
        return Quantity.mean(cells.stream().map(Cell::temperature).toList());
    }

    /** One cell for each row. */
    List<Cell> cells(Readings rows, Quantity density) {
        List<Quantity> potentials = rows.quantities(POTENTIAL);
        List<Quantity> temperatures = rows.quantities(TEMPERATURE);
        List<Quantity> pressures = pressures(rows);
        requireOneTemperature(rows, Repeats.values(temperatures), Message.EMPTY);
        return rows.eachRow(row -> cell(potentials.get(row), temperatures.get(row), pressures.get(row), density));
    }

    List<Quantity> pressures(Readings rows) {
        return rows.has(PRESSURE) ? rows.quantities(PRESSURE) : Collections.nCopies(rows.rowCount(), pressure());
    }

    /** A logger's export has no pressure, so it is easily forgotten, and a default must not pass unseen. */
    Quantity pressure() {
        if (inputs.has(PRESSURE)) {
            return inputs.quantity(PRESSURE);
        }
        outputs.warn(MESSAGES.get("no-pressure"));
        return ONE_ATMOSPHERE;
    }

    /** From the readings, whose uncertainties so far must be the instruments' alone. */
    Cell cell(Quantity reading, Quantity temperature, Quantity pressure, Quantity density) {
        return cell(reading, temperature, UnaryOperator.identity(), pressure, density);
    }

    /** @param atCell gives the temperature at the cell from the thermometer's */
    Cell cell(
            Quantity reading,
            Quantity temperature,
            UnaryOperator<Quantity> atCell,
            Quantity pressure,
            Quantity density) {
        Quantity potential = corrected(
                inputs.has(GAIN) ? reading.times(inputs.quantity(GAIN).plus(1)) : reading,
                POTENTIAL,
                OFFSET,
                () -> MESSAGES.get("voltmeter"));
        Quantity t = atCell.apply(corrected(temperature, TEMPERATURE, THERMOMETER, () -> MESSAGES.get("thermometer")));
        Quantity hydrogen = corrected(pressure, PRESSURE, BAROMETER, () -> MESSAGES.get("barometer"))
                .minus(Water.vapourPressure(t, outputs.warnings()))
                .plus(density.times(GRAVITY).times(inputs.quantity(HEIGHT)).times(BUBBLER));
        Quantity shift = NERNST.times(t)
                .times(hydrogen.dividedBy(ONE_ATMOSPHERE).log10())
                .dividedBy(2);
        return new Cell(potential.minus(shift), t);
    }

    void requireOneTemperature(Readings rows, double[] temperatures, Message advice) {
        DoubleSummaryStatistics range = Arrays.stream(temperatures).summaryStatistics();
        double span = range.getMax() - range.getMin();
        String most = PhParameters.text(span, 2, Unit.of("ΔK"));
        if (span > TOO_UNEVEN) {
            throw rows.problem(MESSAGES.get("temperatures-too-uneven", most, advice));
        }
        if (span > UNEVEN) {
            outputs.warn(MESSAGES.get("temperatures-uneven", most, advice));
        }
    }

    private Quantity corrected(Quantity reading, Parameter read, Parameter correction, Supplier<Message> instrument) {
        Quantity value = inputs.has(correction) ? reading.plus(inputs.converted(correction)) : reading;
        boolean declared = inputs.isDeclaredExact(read) || inputs.isDeclaredExact(correction);
        // The engine names a correction that is given without an uncertainty.
        if (value.standardUncertainty() == 0 && !inputs.has(correction) && !declared) {
            outputs.warn(MESSAGES.get("exact-instrument", instrument.get(), correction));
        }
        return value;
    }
}
