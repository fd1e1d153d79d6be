package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;

/** Repeated readings of one quantity, for a Type A evaluation (GUM 4.2). Results are in the readings' unit. */
public final class Sample {
    private final double[] readings;
    private final double mean;

    private Sample(double[] readings) {
        this.readings = readings;
        this.mean = new Mean().evaluate(readings);
    }

    /** At least two readings. */
    public static Sample of(double... readings) {
        if (readings.length < 2) {
            throw new InvalidValueException(MESSAGES.get("too-few-readings"));
        }
        return new Sample(readings.clone());
    }

    public int size() {
        return readings.length;
    }

    public double mean() {
        return mean;
    }

    /** The experimental standard deviation of one reading. */
    public double standardDeviation() {
        return Math.sqrt(new Variance().evaluate(readings, mean));
    }

    /** A new term for the uncertainty of the mean: s/√n, with n − 1 degrees of freedom. */
    public Term term() {
        return Term.typeA(standardDeviation() / Math.sqrt(size()), size() - 1);
    }

    /** The correlation with readings taken at the same moments (GUM 5.2.3); zero if either does not vary. */
    public double correlation(Sample other) {
        if (size() != other.size()) {
            throw new InvalidValueException(MESSAGES.get("unequal-samples", size(), other.size()));
        }
        double sum = 0;
        double own = 0;
        double others = 0;
        for (int i = 0; i < readings.length; i++) {
            sum += (readings[i] - mean) * (other.readings[i] - other.mean);
            own += readings[i] - mean;
            others += other.readings[i] - other.mean;
        }
        // This takes out the rounding of the means, which counts if the readings share a large offset.
        sum -= own * others / size();
        double scale = (size() - 1) * standardDeviation() * other.standardDeviation();
        return scale == 0 ? 0 : Math.max(-1, Math.min(1, sum / scale));
    }
}
