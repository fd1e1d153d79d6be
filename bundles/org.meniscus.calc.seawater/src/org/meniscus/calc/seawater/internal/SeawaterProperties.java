package org.meniscus.calc.seawater.internal;

import static org.meniscus.calc.seawater.internal.SeawaterMessages.MESSAGES;

import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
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
import org.meniscus.api.report.Result;
import org.meniscus.equations.Atmosphere;
import org.meniscus.equations.Salinity;
import org.meniscus.equations.Seawater;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** The density, speed of sound and refractive index of seawater, from its salinity or its conductivity. */
@Component
@Plugin("seawater-properties")
public final class SeawaterProperties implements Calculator {
    private static final String TEOS = "teos-10";
    private static final String UNESCO = "unesco";
    private static final String COPPENS = "coppens";
    private static final String DENSITY_PLOT = "Density against salinity";
    private static final String SPEED_PLOT = "Speed of sound against salinity";

    private static final Parameter SALINITY = Parameter.quantity("salinity", "Salinity", "1")
            .optional()
            .withHelp(
                    "For teos-10, Absolute Salinity, as in 35.165 g/kg. For the others, practical salinity, as in 35.")
            .measured()
            .plausible(0, 70)
            .meaning(Meaning.byChoice(
                            "equation",
                            equation -> equation.equals(TEOS)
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
    private static final Parameter CONDUCTIVITY = Parameter.quantity("conductivity", "Conductivity", "mS/cm")
            .positive()
            .optional()
            .withHelp("At the temperature and pressure given, in place of the salinity.")
            .measured()
            .plausible(0.001, 150);
    private static final Parameter TEMPERATURE =
            Parameter.quantity("temperature", "Temperature", "°C").measured().plausible(-12, 60);
    private static final Parameter PRESSURE = Parameter.quantity("pressure", "Absolute pressure", "kPa")
            .positive()
            .withDefault("101325 Pa")
            .measured()
            .withDefaultSpread(1)
            .plausible(20, 120_000);
    private static final Parameter DEPTH = Parameter.quantity("depth", "Depth", "m")
            .optional()
            .withHelp("coppens takes this in place of the pressure.")
            .measured()
            .plausible(0, 11_000);
    private static final Parameter WAVELENGTH = Parameter.quantity("wavelength", "Wavelength", "nm")
            .positive()
            .optional()
            .withHelp("Asks for the refractive index, at atmospheric pressure.")
            .plausible(200, 1100);
    private static final Parameter EQUATION = Parameter.choice("equation", "Equation", TEOS, UNESCO, COPPENS)
            .withDefault(TEOS)
            .withHelp("unesco and coppens give no density.");
    private static final Parameter DENSITY = Parameter.quantity("density", "Density", "kg/m3")
            .positive()
            .plausible(950, 1150)
            .meaning(Meaning.of(QuantityKinds.DENSITY)
                    .atInputs(Condition.TEMPERATURE, Condition.PRESSURE)
                    .at(ConditionRule.result(Condition.SALINITY, "practical-salinity"))
                    .atInputs(Condition.SALINITY));
    private static final Parameter SPEED = Parameter.quantity("sound-speed", "Speed of sound", "m/s")
            .positive()
            .plausible(1300, 1850)
            .meaning(Meaning.of(QuantityKinds.SOUND_SPEED)
                    .atInputs(Condition.TEMPERATURE, Condition.PRESSURE)
                    .atInputs("depth")
                    .at(ConditionRule.result(Condition.SALINITY, "practical-salinity"))
                    .atInputs(Condition.SALINITY));
    private static final Parameter INDEX = Parameter.quantity(
                    "refractive-index", "Refractive index, relative to air", "1")
            .positive()
            .plausible(1.3, 1.45)
            .meaning(Meaning.of(QuantityKinds.REFRACTIVE_INDEX)
                    .atInputs(Condition.TEMPERATURE, Condition.WAVELENGTH)
                    .at(ConditionRule.result(Condition.SALINITY, "practical-salinity"))
                    .atInputs(Condition.SALINITY));
    private static final Parameter PRACTICAL = Parameter.quantity("practical-salinity", "Practical salinity", "1")
            .plausible(-1, 70)
            .ofKind(QuantityKinds.PRACTICAL_SALINITY);
    private static final Parameter ABSOLUTE = Parameter.quantity("absolute-salinity", "Absolute Salinity", "g/kg")
            .plausible(-1, 70)
            .ofKind(QuantityKinds.ABSOLUTE_SALINITY);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Properties of seawater",
                    "Water and salinity",
                    "The properties of seawater of Reference Composition are calculated from its salinity, temperature"
                            + " and pressure. Their uncertainties include that of the equation.")
            .sources(
                    "IOC, SCOR and IAPSO, Manuals and Guides 56 (2010) (TEOS-10)",
                    "UNESCO Technical Papers in Marine Science 44 (1983) (PSS-78)",
                    "Wong and Zhu, J. Acoust. Soc. Am. 97 (1995) 1732 (the UNESCO equation)",
                    "Coppens, J. Acoust. Soc. Am. 69 (1981) 862",
                    "Quan and Fry, Appl. Opt. 34 (1995) 3477")
            .ranges(
                    "teos-10: up to 42 g/kg, -2 °C to 40 °C, up to 100 MPa",
                    "unesco: salinity up to 40, 0 °C to 40 °C, up to 100 MPa",
                    "coppens: salinity up to 45, 0 °C to 35 °C, down to 4 km")
            .inputs(SALINITY, CONDUCTIVITY, TEMPERATURE, PRESSURE, DEPTH, WAVELENGTH, EQUATION)
            .results(PRACTICAL, ABSOLUTE, DENSITY, SPEED, INDEX)
            .plots(DENSITY_PLOT, SPEED_PLOT)
            .examples(
                    Example.of("seawater-coppens", "Speed of sound in diluted standard seawater", "samples.csv"),
                    Example.of("standard-seawater", "Standard seawater at 20 °C, on TEOS-10"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity t = inputs.quantity(TEMPERATURE);
        Quantity p = inputs.quantity(PRESSURE);
        String equation = inputs.text(EQUATION);
        boolean absolute = equation.equals(TEOS);
        Quantity s = salinity(inputs, outputs, absolute);
        if (absolute) {
            Result density = outputs.result(DENSITY, Seawater.teos10Density(s, t, p, outputs.warnings()));
            outputs.point(DENSITY_PLOT, "Density", ABSOLUTE, s.value(), DENSITY.label(), density);
        }
        Quantity speed = switch (equation) {
            case UNESCO -> Seawater.unescoSoundSpeed(s, t, p, outputs.warnings());
            case COPPENS -> Seawater.coppensSoundSpeed(s, t, depth(inputs, outputs), outputs.warnings());
            default -> Seawater.teos10SoundSpeed(s, t, p, outputs.warnings());
        };
        outputs.point(
                SPEED_PLOT,
                "Speed of sound",
                absolute ? ABSOLUTE : PRACTICAL,
                s.value(),
                SPEED.label(),
                outputs.result(SPEED, speed));
        if (inputs.has(WAVELENGTH)) {
            Atmosphere.require(MESSAGES.later("quan-fry"), p, outputs.warnings());
            Quantity practical = absolute ? Salinity.practical(s) : s;
            outputs.result(INDEX, Seawater.quanFryIndex(practical, t, inputs.quantity(WAVELENGTH), outputs.warnings()));
        }
    }

    /** On the scale that the equation takes. */
    private static Quantity salinity(Inputs inputs, Outputs outputs, boolean absolute) {
        if (inputs.has(SALINITY) == inputs.has(CONDUCTIVITY)) {
            throw inputs.problem(SALINITY, MESSAGES.get("salinity-given-twice"));
        }
        if (inputs.has(SALINITY)) {
            Quantity salinity = inputs.converted(SALINITY);
            if (absolute && salinity.value() > 1) {
                throw inputs.problem(SALINITY, MESSAGES.get("salinity-not-absolute"));
            }
            return salinity;
        }
        Quantity practical = Salinity.pss78(
                inputs.quantity(CONDUCTIVITY),
                inputs.quantity(TEMPERATURE),
                inputs.quantity(PRESSURE),
                outputs.warnings());
        Quantity reference = Salinity.reference(practical);
        outputs.result(PRACTICAL, practical);
        outputs.result(ABSOLUTE, Salinity.absolute(reference));
        return absolute ? reference : practical;
    }

    private static Quantity depth(Inputs inputs, Outputs outputs) {
        if (inputs.has(DEPTH)) {
            return inputs.quantity(DEPTH);
        }
        Atmosphere.require(MESSAGES.later("coppens-without-depth"), inputs.quantity(PRESSURE), outputs.warnings());
        return Quantity.constant(0, Unit.of("m"));
    }
}
