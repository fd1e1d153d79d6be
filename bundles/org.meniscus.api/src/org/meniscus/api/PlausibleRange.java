package org.meniscus.api;

import org.meniscus.uncertainty.Unit;

/** The values that a quantity is likely to have, with both ends in {@code unit}. The ends belong to it. */
public record PlausibleRange(double lowest, double highest, Unit unit) {
    /** Whether a value in SI units is within it. */
    public boolean contains(double si) {
        // The slack keeps binary rounding from putting an end outside, when it is given in another unit.
        double slack = 1e-12 * Math.abs(si);
        return si >= unit.toSi(lowest) - slack && si <= unit.toSi(highest) + slack;
    }
}
