package org.meniscus.calc.densitymeter.internal;

import static org.meniscus.calc.densitymeter.internal.DensitymeterMessages.MESSAGES;

import java.util.List;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Unit;

/** What the calculators of an oscillating-tube density meter share. */
final class DensityMeterParameters {
    static final String THESIS =
            "André, Measuring absolute salinity through density, refractive index, and sound speed traceability, master's thesis, NOVA University Lisbon (2023), ";
    static final Unit DENSITY = Unit.of("kg/m3");

    static final Parameter REFERENCE =
            density("reference", "Reference density").systematic().measured();
    static final Parameter UNCORRECTED = density("uncorrected", "Indication without the viscosity correction")
            .measured();
    static final Parameter CORRECTED =
            density("corrected", "Indication with the viscosity correction").measured();

    private DensityMeterParameters() {}

    /** Those of the two indications that a table has. */
    static List<Parameter> indications(Readings table) {
        List<Parameter> present =
                Stream.of(UNCORRECTED, CORRECTED).filter(table::has).toList();
        if (present.isEmpty()) {
            throw table.problem(MESSAGES.get("indications-missing"));
        }
        return present;
    }

    /** A result for one of the indications, such as error-corrected. */
    static Parameter of(Parameter result, Parameter indication) {
        return result.renamed(result.name() + "-" + indication.name(), result.label() + ", " + indication.name());
    }

    /** The limits catch a density in g/cm³ that was written as one in kg/m³, and the reverse. */
    private static Parameter density(String name, String label) {
        return Parameter.quantity(name, label, "kg/m3").withLimits(100, 5000);
    }
}
