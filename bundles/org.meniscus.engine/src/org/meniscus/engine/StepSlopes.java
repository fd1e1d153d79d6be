package org.meniscus.engine;

import java.util.List;
import java.util.Map;
import org.meniscus.job.InputLink;

/**
 * How a calculation's results move with the standards and records that a procedure's steps used before it.
 *
 * @param byResult in the order of the results; empty if none moves
 * @param untraced links behind a value that has no line in any budget, so that the slopes lack their effect
 */
public record StepSlopes(List<Map<InputLink, Double>> byResult, List<InputLink> untraced) {
    public static final StepSlopes NONE = new StepSlopes(List.of(), List.of());

    /** @param result counted from zero */
    public Map<InputLink, Double> of(int result) {
        return byResult.isEmpty() ? Map.of() : byResult.get(result);
    }
}
