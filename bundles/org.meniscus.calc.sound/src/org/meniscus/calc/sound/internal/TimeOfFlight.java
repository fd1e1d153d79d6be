package org.meniscus.calc.sound.internal;

import static org.meniscus.calc.sound.internal.SoundMessages.MESSAGES;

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
import org.meniscus.uncertainty.Quantity;
import org.osgi.service.component.annotations.Component;

/** The speed of sound from the time that a pulse takes across a cell. */
@Component
@Plugin("time-of-flight")
public final class TimeOfFlight implements Calculator {
    private static final String PLOT = "Speed of sound against temperature";

    private static final Parameter PATH = Parameter.quantity("path", "Path at the reference temperature", "mm")
            .positive()
            .measured()
            .plausible(1, 2000)
            .meaning(Meaning.of(QuantityKinds.LENGTH)
                    .at(ConditionRule.input(Condition.TEMPERATURE, "reference-temperature")
                            .passedOn()));
    private static final Parameter TIME = Parameter.quantity("time-of-flight", "Time of flight", "µs")
            .positive()
            .measured()
            .plausible(0.2, 10_000);
    private static final Parameter DELAY = Parameter.quantity("delay", "Delay", "µs")
            .withHelp("What the electronics and diffraction add to the time of flight.")
            .measured()
            .plausible(-1000, 1000);
    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature of the cell", "°C")
            .measured()
            .plausible(-100, 300);
    private static final Parameter REFERENCE = Parameter.quantity(
                    "reference-temperature", "Reference temperature", "°C")
            .exact()
            .withDefault("20 °C");
    private static final Parameter EXPANSION = Parameter.quantity("expansion", "Linear expansion of the cell", "1/K")
            .withLimits(-1e-3, 1e-3)
            .withDefault("1.6e-5 1/K")
            .withHelp("The default is that of the DSA 5000 M.")
            .measured()
            .withDefaultSpread(1e-6)
            .plausible(-1e-5, 3e-4);
    private static final Parameter SPEED = Parameter.quantity("sound-speed", "Speed of sound", "m/s")
            .positive()
            .plausible(100, 7000)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED).atInputs(Condition.TEMPERATURE));

    private static final Declaration DECLARATION = Declaration.builder(
                    "Speed of sound by time of flight",
                    "Speed of sound",
                    "The path, corrected for the cell's expansion, is divided by the time of flight less the delay.")
            .sources(
                    "André, Measuring absolute salinity through density, refractive index, and sound speed traceability (thesis, 2023)")
            .ranges("Within 100 K of the reference temperature, since the expansion is taken as linear")
            .inputs(PATH, TIME, DELAY, TEMPERATURE, REFERENCE, EXPANSION)
            .results(SPEED)
            .plots(PLOT)
            .examples(Example.of("time-of-flight-water", "Water in a cell of 5 mm", "readings.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity time = inputs.quantity(TIME).minus(inputs.quantity(DELAY));
        if (time.value() <= 0) {
            throw inputs.problem(TIME, MESSAGES.get("time-within-delay"));
        }
        Quantity temperature = inputs.quantity(TEMPERATURE);
        Quantity warming = temperature.minus(inputs.quantity(REFERENCE));
        if (Math.abs(warming.value()) > 100) {
            outputs.warn(MESSAGES.get("far-from-reference-temperature"));
        }
        Quantity path = inputs.quantity(PATH)
                .times(inputs.quantity(EXPANSION).times(warming).plus(1));
        outputs.point(
                PLOT,
                "Speed of sound",
                TEMPERATURE,
                temperature.value(),
                SPEED.label(),
                outputs.result(SPEED, path.dividedBy(time)));
    }
}
