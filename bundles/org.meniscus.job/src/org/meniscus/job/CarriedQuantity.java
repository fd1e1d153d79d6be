package org.meniscus.job;

import java.util.List;
import java.util.Map;
import org.meniscus.api.Measurand;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/**
 * A reading, a mean or a result as a procedure hands it to a job. Numbers are in SI units.
 *
 * @param terms with the identity, the distribution and the degrees of freedom of each random effect behind it
 * @param points the readings, if it is their mean
 * @param slopes its sensitivity to each standard and record that the steps before it used
 */
public record CarriedQuantity(
        double value,
        Unit unit,
        List<Term> terms,
        List<Double> points,
        Map<InputLink, Double> slopes,
        Measurand measurand) {

    /** One that does not say what it is, such as a reading. */
    public CarriedQuantity(
            double value, Unit unit, List<Term> terms, List<Double> points, Map<InputLink, Double> slopes) {
        this(value, unit, terms, points, slopes, Measurand.UNSTATED);
    }

    public static CarriedQuantity exact(double value, Unit unit) {
        return new CarriedQuantity(value, unit, List.of(), List.of(), Map.of());
    }

    /** The value alone. It still moves with the standards behind it. */
    public CarriedQuantity withoutUncertainty() {
        return new CarriedQuantity(value, unit, List.of(), List.of(), slopes, measurand);
    }

    /** A corrected value with the same effects behind it. It is no longer the mean of the readings. */
    public CarriedQuantity withValue(double corrected) {
        return new CarriedQuantity(corrected, unit, terms, List.of(), slopes, measurand);
    }

    public double standardUncertainty() {
        return asInput().standardUncertainty();
    }

    public double degreesOfFreedom() {
        return asInput().degreesOfFreedom();
    }

    private Input asInput() {
        return Input.ofSi("", value, unit, terms);
    }
}
