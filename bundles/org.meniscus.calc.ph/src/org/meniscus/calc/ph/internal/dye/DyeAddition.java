package org.meniscus.calc.ph.internal.dye;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.uncertainty.Unit;

/** When a sample is read: without dye, and after each of two equal additions. */
enum DyeAddition {
    BLANK("blank", "without dye"),
    FIRST("first", "with dye"),
    SECOND("second", "after the second addition");

    /** In nanometres: the acid form, the base form, and where neither absorbs. */
    static final List<Integer> WAVELENGTHS = List.of(434, 578, 730);

    private final String id;
    private final String label;

    DyeAddition(String id, String label) {
        this.id = id;
        this.label = label;
    }

    static Parameter[] absorbances() {
        return Stream.of(values())
                .flatMap(stage -> WAVELENGTHS.stream().map(stage::absorbance))
                .toArray(Parameter[]::new);
    }

    Parameter absorbance(int wavelength) {
        return Parameter.quantity(
                        (this == FIRST ? "a" : id + "-a") + wavelength,
                        "Absorbance at " + wavelength + " nm " + label,
                        "1")
                .withLimits(-1, 4)
                .optional();
    }

    boolean hasAny(Predicate<Parameter> given) {
        return WAVELENGTHS.stream().map(this::absorbance).anyMatch(given);
    }

    Parameter scan() {
        return Parameter.text(id + "-scan", "Scan " + label)
                .optional()
                .withHelp("The column of a spectrum, by default one named " + id
                        + ". For several samples, list one for each, with commas.");
    }

    /** Empty if this stage was not scanned. A file's only scan is the one with dye. */
    List<String> scans(Inputs inputs, Readings spectra) {
        if (inputs.has(scan())) {
            return PhParameters.names(inputs, scan());
        }
        if (spectra.has(Parameter.quantity(id, id, "1"))) {
            return List.of(id);
        }
        List<String> all = spectra.columnNames(Unit.ONE);
        return this == FIRST && all.size() == 1 ? all : List.of();
    }
}
