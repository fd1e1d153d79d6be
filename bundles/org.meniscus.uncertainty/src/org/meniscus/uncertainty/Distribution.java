package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

/** The probability distributions of JCGM 101, clause 6.4. All are symmetric about the estimate. */
public enum Distribution {
    NORMAL("normal"),
    /** Student's t, scaled by the standard uncertainty; its standard deviation is larger than that. */
    T("t"),
    RECTANGULAR("rectangular"),
    TRIANGULAR("triangular"),
    TRAPEZOIDAL("trapezoidal"),
    ARCSINE("arcsine"),
    /** Rectangular with inexactly known limits: the curvilinear trapezoid. */
    INEXACT_RECTANGULAR("inexact-rectangular");

    private final String label;

    Distribution(String label) {
        this.label = label;
    }

    /** The name in job files and reports. */
    public String label() {
        return label;
    }

    /**
     * The half-width over the standard uncertainty.
     *
     * @param shape see {@link Term#shape()}
     * @throws InvalidValueException for the distributions that have no limits
     */
    public double divisor(double shape) {
        return switch (this) {
            case RECTANGULAR -> Math.sqrt(3);
            case TRIANGULAR -> Math.sqrt(6);
            case TRAPEZOIDAL -> Math.sqrt(6 / (1 + shape * shape));
            case ARCSINE -> Math.sqrt(2);
            case INEXACT_RECTANGULAR -> 3 / Math.sqrt(3 + shape * shape);
            case NORMAL, T -> throw new InvalidValueException(MESSAGES.get("no-half-width", label));
        };
    }
}
