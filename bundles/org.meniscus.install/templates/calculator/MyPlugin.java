package org.example.calculator;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.uncertainty.Quantity;
import org.osgi.service.component.annotations.Component;

/** The density of a cylinder. One instance serves every job, so it keeps no state. */
@Component
@Plugin("my-plugin")
public final class MyPlugin implements Calculator {
    private static final Parameter MASS = Parameter.quantity("mass", "Mass", "g")
            .positive()
            .measured()
            .plausible(0.001, 100_000)
            .withHelp("The true mass, already corrected for air buoyancy.");
    private static final Parameter DIAMETER = Parameter.quantity("diameter", "Diameter", "mm")
            .positive()
            .measured()
            .plausible(0.1, 2000);
    private static final Parameter HEIGHT =
            Parameter.quantity("height", "Height", "mm").positive().measured().plausible(0.1, 2000);

    private static final Parameter VOLUME =
            Parameter.quantity("volume", "Volume", "cm3").intermediate();
    private static final Parameter DENSITY =
            Parameter.quantity("density", "Density", "kg/m3").positive().plausible(10, 23_000);

    /** The form, the help and the checks on the input are made from this. */
    @Override
    public Declaration declaration() {
        return Declaration.builder("Density of a cylinder", "Density", "The mass over the volume from its dimensions.")
                .sources("The geometry of a right circular cylinder")
                .inputs(MASS, DIAMETER, HEIGHT)
                .results(VOLUME, DENSITY)
                .examples(Example.of("my-plugin-example", "A steel cylinder (invented readings)"))
                .build();
    }

    /** The budget and Monte Carlo come from this arithmetic, so nothing uncertain may pass through a double. */
    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity area = inputs.quantity(DIAMETER).pow(2).times(Math.PI / 4);
        Quantity volume = area.times(inputs.quantity(HEIGHT));
        outputs.result(VOLUME, volume);
        outputs.result(DENSITY, inputs.quantity(MASS).dividedBy(volume));
    }
}
