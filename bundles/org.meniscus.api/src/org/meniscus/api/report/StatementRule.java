package org.meniscus.api.report;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.util.List;
import java.util.OptionalDouble;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * How a result's expanded uncertainty is arrived at, as {@code statement} in the job or in the lab's settings says.
 *
 * @param fixedFactor the coverage factor, if it does not follow from the distribution
 * @param truncatesDegrees whether Student's t is taken at the whole number below the effective degrees of freedom
 * @param roundsUp whether U goes up to its two digits, and not to the nearest ones
 */
public record StatementRule(Basis basis, OptionalDouble fixedFactor, boolean truncatesDegrees, boolean roundsUp) {
    public static final StatementRule DEFAULT =
            new StatementRule(Basis.FIRST_ORDER, OptionalDouble.empty(), false, false);

    /** How the inputs' uncertainties are propagated. */
    public enum Basis {
        FIRST_ORDER("first-order"),
        SECOND_ORDER("second-order"),
        MONTE_CARLO("monte-carlo");

        private final String key;

        Basis(String key) {
            this.key = key;
        }

        /** Its spelling in a job and in JSON. */
        public String key() {
            return key;
        }
    }

    /** The rule in sentences, for a certificate. */
    public Message description() {
        Message propagation = switch (basis) {
            case FIRST_ORDER -> MESSAGES.get("stated-first-order");
            case SECOND_ORDER -> MESSAGES.get("stated-second-order");
            case MONTE_CARLO -> MESSAGES.get("stated-monte-carlo");
        };
        Message rounding = roundsUp ? MESSAGES.get("stated-rounded-up") : MESSAGES.get("stated-rounded-nearest");
        return Message.join(" ", List.of(propagation, factor(), rounding));
    }

    private Message factor() {
        if (fixedFactor.isPresent()) {
            return MESSAGES.get("stated-fixed-k", Rounded.exact(fixedFactor.getAsDouble(), Unit.ONE));
        }
        if (basis == Basis.MONTE_CARLO) {
            return MESSAGES.get("stated-k-of-trials");
        }
        return truncatesDegrees ? MESSAGES.get("stated-k-truncated") : MESSAGES.get("stated-k-fractional");
    }
}
