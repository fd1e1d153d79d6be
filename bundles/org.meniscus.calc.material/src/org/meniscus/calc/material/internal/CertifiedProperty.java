package org.meniscus.calc.material.internal;

import static org.meniscus.calc.material.internal.MaterialMessages.MESSAGES;

import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** The property that is certified, by its characterisation. Every other value must have its dimension. */
record CertifiedProperty(String name, Input characterisation) {
    static final Parameter VALUE = Parameter.anyQuantity("value", "Measured value");

    Unit unit() {
        return characterisation.unit();
    }

    /** A study's results, in SI units. Only their differences count. */
    double[] values(Readings study) {
        if (!study.unit(VALUE).hasDimensionOf(unit())) {
            throw study.problem(0, VALUE, MESSAGES.get("value-unit", unit()));
        }
        return study.values(VALUE);
    }

    /** A correction whose estimate is zero. */
    Input correction(String label, Term term) {
        return Input.ofSi(label, 0, unit().difference(), List.of(term));
    }

    /** A difference or an uncertainty, to three digits. */
    String text(double si) {
        Unit shown = unit().fitting(si);
        return shown.append(Rounded.digits(si, 3, shown));
    }
}
