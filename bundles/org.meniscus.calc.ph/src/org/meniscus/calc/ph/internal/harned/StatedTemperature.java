package org.meniscus.calc.ph.internal.harned;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.RowGroup;
import org.meniscus.calc.ph.internal.harned.Apparatus.Cell;
import org.meniscus.uncertainty.Quantity;

/** The temperature at which a pH is stated: that of the cells, unless the job refers it to another. */
final class StatedTemperature {
    static final Parameter AT = Parameter.quantity("ph-temperature", "Temperature to state the pH at", "°C")
            .withLimits(-2, 60)
            .exact()
            .optional()
            .withHelp("That at which the standard potential holds. It needs ph-slope. Otherwise it is the cells'.");
    static final Parameter SLOPE = Parameter.quantity("ph-slope", "Change of the buffer's pH with temperature", "1/K")
            .withLimits(-0.1, 0.1)
            .systematic()
            .optional()
            .measured()
            .withHelp("About -0.032 /K for TRIS at 25 °C.");
    static final Parameter POTENTIAL_SLOPE = Parameter.quantity(
                    "standard-potential-slope", "Change of E°* with temperature", "mV/K")
            .withLimits(-2, 2)
            .systematic()
            .optional()
            .measured()
            .withHelp("With ph-temperature. About -0.34 mV/K at a salinity of 35.");

    private static final Pattern IN_NAME = Pattern.compile("(?<![\\d.,])(-?\\d+(?:[.,]\\d+)?)\\s*(?:°\\s?C|℃|degC)");

    /** In kelvins. This much is 0.0006 in the pH of a TRIS buffer. */
    private static final double NEGLIGIBLE = 0.02;

    /** In kelvins. Over this much, E°* is worth 0.0006 in the pH. */
    private static final double WITHOUT_POTENTIAL_SLOPE = 0.1;

    /** In kelvins. */
    private static final double LINEAR_WITHIN = 1;

    private StatedTemperature() {}

    static Quantity of(Measurement measurement) {
        return measurement.each(AT).map(Quantity::mean).orElseGet(() -> Apparatus.meanTemperature(measurement.cells()));
    }

    /** Each cell's pH, from its own temperature to the stated one. */
    static List<Quantity> referred(List<Quantity> ph, Measurement measurement, Inputs inputs, Outputs outputs) {
        if (measurement.each(AT).isEmpty()) {
            return ph;
        }
        List<Quantity> slopes =
                measurement.each(SLOPE).orElseThrow(() -> inputs.problem(AT, MESSAGES.get("ph-slope-missing", SLOPE)));
        Optional<List<Quantity>> ofPotential = measurement.each(POTENTIAL_SLOPE);
        Quantity stated = of(measurement);
        List<Quantity> referred = new ArrayList<>();
        for (int i = 0; i < ph.size(); i++) {
            Cell cell = measurement.cells().get(i);
            Quantity rise = cell.temperature().minus(stated);
            if (Math.abs(rise.value()) > LINEAR_WITHIN) {
                throw inputs.problem(AT, MESSAGES.get("ph-referred-far", celsius(cell.temperature()), celsius(stated)));
            }
            Quantity slope = slopes.get(i);
            if (ofPotential.isPresent()) {
                slope = slope.plus(ofPotential.get().get(i).dividedBy(cell.slope()));
            } else if (Math.abs(rise.value()) > WITHOUT_POTENTIAL_SLOPE) {
                outputs.warn(MESSAGES.get("potential-not-referred", POTENTIAL_SLOPE));
            }
            referred.add(ph.get(i).minus(slope.times(rise)));
        }
        outputs.state(
                measurement.own(MESSAGES.get("measured-at")), celsius(Apparatus.meanTemperature(measurement.cells())));
        return referred;
    }

    /** A series is often named after its set-point, which must not pass for the temperature of its results. */
    static Measurement labelled(Measurement measurement, Outputs outputs) {
        String name = measurement.series().map(RowGroup::name).orElse("");
        Matcher named = IN_NAME.matcher(name);
        Quantity stated = of(measurement);
        if (!named.find()
                || Math.abs(Apparatus.CELSIUS.toSi(
                                        Double.parseDouble(named.group(1).replace(',', '.')))
                                - stated.value())
                        <= NEGLIGIBLE + 1e-9) {
            return measurement;
        }
        outputs.warn(MESSAGES.get("series-off-temperature", name, celsius(stated), AT, SLOPE));
        return measurement.renamed(name + " (in fact at " + celsius(stated) + ")");
    }

    private static String celsius(Quantity temperature) {
        return String.format(Locale.ROOT, "%.2f °C", Apparatus.CELSIUS.fromSi(temperature.value()));
    }
}
