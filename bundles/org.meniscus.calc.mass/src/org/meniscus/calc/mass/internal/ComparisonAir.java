package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassParameters.AIR_TEMPERATURE;
import static org.meniscus.calc.mass.internal.MassParameters.CIPM;
import static org.meniscus.calc.mass.internal.MassParameters.CO2;
import static org.meniscus.calc.mass.internal.MassParameters.EQUATION;
import static org.meniscus.calc.mass.internal.MassParameters.HUMIDITY;
import static org.meniscus.calc.mass.internal.MassParameters.PRESSURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.equations.AirDensity;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;

/**
 * The density of the air during a comparison.
 *
 * @param densities the estimate for each cycle
 * @param isPerCycle whether any of the conditions is a column
 */
record ComparisonAir(Quantity meanDensity, double[] densities, boolean isPerCycle) {
    static ComparisonAir of(Inputs inputs, Readings readings, Outputs outputs) {
        boolean perCycle = Stream.of(AIR_TEMPERATURE, PRESSURE, HUMIDITY, CO2).anyMatch(readings::has);
        List<Quantity> temperatures = readings.quantities(AIR_TEMPERATURE);
        List<Quantity> pressures = readings.quantities(PRESSURE);
        List<Quantity> humidities = readings.quantities(HUMIDITY);
        boolean cipm = inputs.text(EQUATION).equals(CIPM);
        List<Quantity> co2 = cipm ? readings.quantities(CO2) : List.of();
        List<Quantity> densities = new ArrayList<>();
        for (int row = 0; row < (perCycle ? readings.rowCount() : 1); row++) {
            Quantity t = temperatures.get(row);
            Quantity p = pressures.get(row);
            Quantity h = humidities.get(row);
            try {
                densities.add(
                        cipm
                                ? AirDensity.cipm2007(t, p, h, co2.get(row), outputs.warnings())
                                : AirDensity.oimlR111(t, p, h, outputs.warnings()));
            } catch (InvalidValueException e) {
                throw perCycle ? new InputException(Message.of(e).at(readings.where(row))) : e;
            }
        }
        double[] estimates = new double[readings.rowCount()];
        Arrays.setAll(estimates, row -> densities.get(perCycle ? row : 0).value());
        return new ComparisonAir(Quantity.mean(densities), estimates, perCycle);
    }
}
