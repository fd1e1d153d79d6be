package org.meniscus.calc.sound.internal;

import static org.meniscus.calc.sound.internal.SoundMessages.MESSAGES;

import org.meniscus.api.Condition;
import org.meniscus.api.Conversion;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.SavedJob;
import org.meniscus.api.report.Result;
import org.meniscus.equations.Atmosphere;
import org.meniscus.equations.Salinity;
import org.meniscus.equations.Seawater;
import org.meniscus.equations.Water;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** The error of a sound speed meter in a reference liquid. */
@Component
@Plugin("sound-speed-calibration")
public final class SoundSpeedCalibration implements Calculator {
    private static final String STATED = "none";
    private static final String PLOT = "Error against speed of sound";

    private static final Parameter SAMPLE = Parameter.text("sample", "Liquid").optional();
    private static final Parameter MEASURED = Parameter.quantity("measured", "Indication", "m/s")
            .positive()
            .measured()
            .plausible(100, 7000);
    private static final Parameter EQUATION = Parameter.choice(
                    "equation", "Reference equation", STATED, "marczak", "iapws-95", "teos-10", "unesco", "coppens")
            .withDefault(STATED)
            .withHelp("With none, give the reference.");
    private static final Parameter REFERENCE = Parameter.quantity("reference", "Reference speed of sound", "m/s")
            .positive()
            .optional()
            .measured()
            .plausible(100, 7000)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED).atInputs(Condition.TEMPERATURE, Condition.PRESSURE));
    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature", "°C")
            .optional()
            .withHelp("For an equation.")
            .measured()
            .plausible(-12, 150);
    private static final Parameter SALINITY = Parameter.quantity("salinity", "Salinity", "1")
            .optional()
            .withHelp("For teos-10, Absolute Salinity in g/kg. For unesco and coppens, practical salinity.")
            .measured()
            .plausible(0, 70)
            .meaning(Meaning.byChoice(
                            "equation",
                            equation -> equation.equals("teos-10")
                                    ? QuantityKinds.ABSOLUTE_SALINITY
                                    : QuantityKinds.PRACTICAL_SALINITY)
                    .converting(
                            Conversion.of(
                                    QuantityKinds.PRACTICAL_SALINITY,
                                    QuantityKinds.ABSOLUTE_SALINITY,
                                    Salinity::reference),
                            Conversion.of(
                                    QuantityKinds.ABSOLUTE_SALINITY,
                                    QuantityKinds.PRACTICAL_SALINITY,
                                    Salinity::practicalOfAbsolute)));
    private static final Parameter PRESSURE = Parameter.quantity("pressure", "Absolute pressure", "kPa")
            .positive()
            .withDefault("101325 Pa")
            .measured()
            .withDefaultSpread(1)
            .plausible(20, 120_000);
    private static final Parameter ERROR =
            Parameter.quantity("error", "Error", "m/s").plausible(-200, 200).ofKind(QuantityKinds.ERROR);
    private static final Parameter SPEED = Parameter.quantity("reference-speed", "Reference", "m/s")
            .intermediate()
            .positive()
            .plausible(100, 7000)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED).atInputs(Condition.TEMPERATURE, Condition.PRESSURE));

    private static final Declaration DECLARATION = Declaration.builder(
                    "Calibration of a sound speed meter",
                    "Speed of sound",
                    "The error is the indication minus the speed of sound in a reference liquid."
                            + " En is the error over its expanded uncertainty at k = 2.")
            .sources(
                    "André, Measuring absolute salinity through density, refractive index, and sound speed traceability (thesis, 2023)")
            .ranges("That of the reference equation, if one is used")
            .inputs(SAMPLE, MEASURED, EQUATION, REFERENCE, TEMPERATURE, SALINITY, PRESSURE)
            .results(SPEED, ERROR)
            .plots(PLOT)
            .examples(
                    Example.of("sound-meter-saline", "A sound speed meter in 14 saline solutions", "readings.csv"),
                    Example.of(
                            "sound-meter-liquids", "A sound speed meter in decane, dodecane and water", "readings.csv"))
            .correction(MESSAGES.get("corrected-significance"), SavedJob::losesCheck)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        String liquid = inputs.has(SAMPLE) ? ", " + inputs.text(SAMPLE) : "";
        Quantity reference = reference(inputs, outputs);
        outputs.result(SPEED.renamed(SPEED.name(), SPEED.label() + liquid), reference);
        Quantity excess = inputs.quantity(MEASURED).minus(reference);
        outputs.nominal(excess, reference.value());
        Result error = outputs.result(ERROR.renamed(ERROR.name(), ERROR.label() + liquid), excess);
        outputs.point(PLOT, "Error", REFERENCE, reference.value(), ERROR.label(), error);

        double en = Math.abs(error.value()) / error.uncertaintyAtKTwo();
        if (Double.isFinite(en)) {
            Message label = Message.plain(ERROR.label() + liquid);
            String shown = Rounded.of(en, 0.1, Unit.ONE).value();
            outputs.state(
                    label,
                    error.isWithin(error.uncertaintyAtKTwo())
                            ? MESSAGES.get("not-significant", shown)
                            : MESSAGES.get("significant", shown));
        } else {
            outputs.warn(MESSAGES.get("en-undefined"));
        }
    }

    private static Quantity reference(Inputs inputs, Outputs outputs) {
        String equation = inputs.text(EQUATION);
        if (equation.equals(STATED)) {
            return inputs.quantity(REFERENCE);
        }
        if (inputs.has(REFERENCE)) {
            throw inputs.problem(REFERENCE, MESSAGES.get("reference-given-twice"));
        }
        Quantity t = inputs.quantity(TEMPERATURE);
        Quantity p = inputs.quantity(PRESSURE);
        return switch (equation) {
            case "marczak" -> Water.marczakSoundSpeed(t, p, outputs.warnings());
            case "iapws-95" -> Water.iapws95SoundSpeed(t, p, outputs.warnings());
            case "teos-10" -> Seawater.teos10SoundSpeed(inputs.converted(SALINITY), t, p, outputs.warnings());
            case "unesco" -> Seawater.unescoSoundSpeed(practical(inputs, outputs), t, p, outputs.warnings());
            default -> {
                Atmosphere.require(MESSAGES.later("coppens-at-surface"), p, outputs.warnings());
                yield Seawater.coppensSoundSpeed(
                        practical(inputs, outputs), t, Quantity.constant(0, Unit.of("m")), outputs.warnings());
            }
        };
    }

    /** The thesis puts its salinity in g/kg straight into these equations. */
    private static Quantity practical(Inputs inputs, Outputs outputs) {
        Quantity salinity = inputs.converted(SALINITY);
        if (salinity.unit().toSi(1) == 1) {
            return salinity;
        }
        outputs.warn(MESSAGES.get("salinity-taken-as-practical"));
        return salinity.times(1000);
    }
}
