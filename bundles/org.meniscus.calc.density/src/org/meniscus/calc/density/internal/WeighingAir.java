package org.meniscus.calc.density.internal;

import java.util.function.Function;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.equations.AirDensity;
import org.meniscus.uncertainty.Quantity;

/** The air at a weighing. */
final class WeighingAir {
    static final Parameter TEMPERATURE =
            condition("air-temperature", "Air temperature", "°C").measured().plausible(-10, 50);
    static final Parameter PRESSURE =
            condition("pressure", "Air pressure", "hPa").positive().measured().plausible(500, 1200);
    static final Parameter HUMIDITY =
            condition("humidity", "Relative humidity", "%").measured().plausible(0, 100);
    static final Parameter CO2 = condition("co2", "Mole fraction of carbon dioxide", "ppm")
            .withDefault("400 ppm")
            .measured()
            .withDefaultSpread(100)
            .plausible(200, 5000);

    private WeighingAir() {}

    /** @param reading gives each of the conditions */
    static Quantity density(Function<Parameter, Quantity> reading, Outputs outputs) {
        return AirDensity.cipm2007(
                reading.apply(TEMPERATURE),
                reading.apply(PRESSURE),
                reading.apply(HUMIDITY),
                reading.apply(CO2),
                outputs.warnings());
    }

    /** What is left of a mass of the given density when the air carries part of it. */
    static Quantity apparent(Quantity mass, Quantity density, Quantity air) {
        return mass.times(air.dividedBy(density).negate().plus(1));
    }

    private static Parameter condition(String name, String label, String unit) {
        return Parameter.quantity(name, label, unit).systematic();
    }
}
