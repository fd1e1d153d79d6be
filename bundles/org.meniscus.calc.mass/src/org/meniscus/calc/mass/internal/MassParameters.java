package org.meniscus.calc.mass.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.api.Conversion;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.uncertainty.Unit;

/** The inputs, columns and results of a mass comparison. */
final class MassParameters {
    static final Unit MILLIGRAM = Unit.of("mg");
    static final Conversion TO_CONVENTIONAL = Conversion.toConventionalMass("reference-density");
    static final String CIPM = "cipm-2007";

    static final Parameter REFERENCE_MASS = Parameter.quantity(
                    "reference-mass", "Conventional mass of the reference", "g")
            .positive()
            .withHelp("From its certificate. Give its drift as one of its components.")
            .measured()
            .plausible(5e-5, 1e7)
            .meaning(Meaning.of(QuantityKinds.CONVENTIONAL_MASS).converting(TO_CONVENTIONAL));
    static final Parameter REFERENCE_DENSITY = density("reference-density", "Density of the reference")
            .measured()
            .plausible(1000, 23_000)
            .sharedWith("reference-mass", "test-density");
    static final Parameter CALIBRATION_AIR = Parameter.quantity(
                    "reference-air-density", "Air density at the reference's calibration", "kg/m3")
            .withLimits(0, 2)
            .optional()
            .withHelp("From an outside certificate whose uncertainty includes that of the reference's density,"
                    + " so that this is counted once.")
            .ofKind(QuantityKinds.AIR_DENSITY);
    static final Parameter TEST_DENSITY =
            density("test-density", "Density of the test weight").measured();

    /** For B1, B2 and so on. Any further weights take {@link #TEST_DENSITY}. */
    static final List<Parameter> OWN_DENSITIES = IntStream.rangeClosed(1, 5)
            .mapToObj(number -> density("test-density-B" + number, "Density of B" + number)
                    .optional()
                    .withHelp("In an AB1...BnA cycle, in place of test-density."))
            .toList();

    static final Parameter AIR_TEMPERATURE = Parameter.quantity("air-temperature", "Air temperature", "°C")
            .systematic()
            .measured()
            .plausible(-10, 50);
    static final Parameter PRESSURE = Parameter.quantity("pressure", "Air pressure", "hPa")
            .positive()
            .systematic()
            .withHelp("Absolute, in the room: not reduced to sea level.")
            .measured()
            .plausible(500, 1200);
    static final Parameter HUMIDITY = Parameter.quantity("humidity", "Relative humidity", "%")
            .withLimits(0, 100)
            .systematic()
            .measured();
    static final Parameter CO2 = Parameter.quantity("co2", "Mole fraction of carbon dioxide", "ppm")
            .withLimits(0, 10_000)
            .withDefault("400 ppm")
            .systematic()
            .withHelp("Used by cipm-2007 only.")
            .measured()
            .withDefaultSpread(100)
            .plausible(200, 5000);
    static final Parameter EQUATION = Parameter.choice("equation", "Air density equation", CIPM, "oiml-r111")
            .withDefault(CIPM);

    static final Parameter RESOLUTION = Parameter.quantity("resolution", "Resolution of the comparator", "mg")
            .positive()
            .exact()
            .withHelp("The scale interval d. It adds d/√6 to the budget.");
    static final Parameter COMPARATOR_CORRECTION = Parameter.quantity(
                    "comparator-correction", "Correction for the comparator", "mg")
            .optional()
            .withHelp("Added to the difference, for eccentricity, magnetism and scale error."
                    + " Usually zero, with an uncertainty.")
            .measured()
            .plausible(-1e5, 1e5);
    static final Parameter POOLED_DEVIATION = Parameter.quantity(
                    "pooled-standard-deviation", "Pooled standard deviation", "mg")
            .positive()
            .exact()
            .optional()
            .withHelp("Of one cycle's difference, from earlier comparisons of the same kind."
                    + " It replaces the observed one, so one cycle is enough.");
    static final Parameter POOLED_DOF = Parameter.integer("pooled-dof", "Degrees of freedom of the pooled value")
            .withLimits(1, Double.POSITIVE_INFINITY)
            .optional();

    /** Its name avoids the word "cycle", which is what files call the column that numbers their rows. */
    static final Parameter SCHEME = Parameter.choice("scheme", "Weighing cycle", Cycle.ABBA, Cycle.ABA, Cycle.SERIES)
            .optional()
            .withHelp("Otherwise the columns decide, and A1, B1, B2, A2 mean ABBA.");

    static final Parameter CLASS = Parameter.choice(
                    "class", "OIML R 111 class", MaximumErrors.CLASSES.toArray(String[]::new))
            .optional()
            .withHelp(
                    "Checks the conventional mass and its uncertainty against this class's maximum permissible error.");
    static final Parameter NOMINAL_MASS = Parameter.quantity("nominal-mass", "Nominal mass", "g")
            .positive()
            .exact()
            .optional()
            .withHelp("Otherwise the nominal value of OIML R 111 that the reference has.");

    static final Parameter A1 = indication("A1", "Reference, first indication");
    static final Parameter A2 = indication("A2", "Reference, last indication");
    static final Parameter B = indication("B", "Test weight in an ABA cycle").optional();

    static final TableDeclaration READINGS = TableDeclaration.of(
                    "readings",
                    "Weighing cycles",
                    A1,
                    numbered(1).optional(),
                    numbered(2).optional(),
                    B,
                    A2,
                    AIR_TEMPERATURE.optional(),
                    PRESSURE.optional(),
                    HUMIDITY.optional(),
                    CO2)
            .withHelp("One row for each cycle: A1, B1, B2, A2 for ABBA; A1, B, A2 for ABA; A1, B1 to Bn, A2 for"
                    + " several test weights. A is the reference. The air conditions are columns or inputs.");

    static final Parameter CONVENTIONAL_MASS = Parameter.quantity("conventional-mass", "Conventional mass", "g")
            .positive()
            .plausible(4e-5, 1.1e7)
            .ofKind(QuantityKinds.CONVENTIONAL_MASS);
    static final Parameter MASS = Parameter.quantity("mass", "True mass", "g")
            .positive()
            .plausible(4e-5, 1.1e7)
            .ofKind(QuantityKinds.MASS);
    static final Parameter DIFFERENCE = Parameter.quantity("difference", "Indicated difference", "mg")
            .withHelp("Test weight minus reference, before any correction.")
            .plausible(-1e7, 1e7)
            .ofKind(QuantityKinds.DIFFERENCE);
    static final Parameter DEVIATION = Parameter.quantity("deviation", "Deviation from nominal", "mg")
            .intermediate()
            .withHelp("Conventional mass minus nominal mass.")
            .plausible(-1e7, 1e7)
            .ofKind(QuantityKinds.DIFFERENCE);
    static final Parameter BUOYANCY_CORRECTION = Parameter.quantity("buoyancy-correction", "Buoyancy correction", "mg")
            .intermediate()
            .plausible(-1e7, 1e7);
    static final Parameter AIR_DENSITY = Parameter.quantity("air-density", "Air density", "kg/m3")
            .intermediate()
            .withHelp("The mean over the cycles.")
            .positive()
            .plausible(0.3, 2)
            .ofKind(QuantityKinds.AIR_DENSITY);

    private MassParameters() {}

    static Parameter[] inputs() {
        List<Parameter> inputs = new ArrayList<>(List.of(REFERENCE_MASS, REFERENCE_DENSITY, TEST_DENSITY));
        inputs.addAll(List.of(AIR_TEMPERATURE, PRESSURE, HUMIDITY, RESOLUTION, CLASS, NOMINAL_MASS, CO2, EQUATION));
        inputs.addAll(List.of(COMPARATOR_CORRECTION, POOLED_DEVIATION, POOLED_DOF, SCHEME, CALIBRATION_AIR));
        inputs.addAll(OWN_DENSITIES);
        return inputs.toArray(Parameter[]::new);
    }

    /** The column B1, B2 and so on. */
    static Parameter numbered(int number) {
        return indication("B" + number, "Test weight, indication " + number);
    }

    private static Parameter indication(String name, String label) {
        return Parameter.quantity(name, label, "g").exact();
    }

    /** The limits catch a density in g/cm³ that was written as one in kg/m³, and the reverse. */
    private static Parameter density(String name, String label) {
        return Parameter.quantity(name, label, "kg/m3").withLimits(100, 25_000).ofKind(QuantityKinds.DENSITY);
    }
}
