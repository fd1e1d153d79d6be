package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Holds a result against its declared ranges. */
final class ResultRange {
    private ResultRange() {}

    /**
     * Limits count only beside a plausible range, since a calculator without one may have meant them for an input.
     *
     * @return a warning if the value is unlikely
     * @throws InputException if it is impossible
     */
    static Optional<Message> review(Parameter parameter, Budget budget, Unit unit) {
        double value = budget.value();
        if (parameter.plausibleRange().filter(range -> !range.contains(value)).isEmpty()) {
            return Optional.empty();
        }
        double u = budget.standardUncertainty();
        String shown = u == 0
                ? Rounded.exact(value, unit)
                : unit.append(Rounded.of(value, u, unit).value());
        if (!ParameterChecks.isPossible(parameter, value)) {
            throw new InputException(MESSAGES.get("result-impossible", parameter.name(), shown));
        }
        return Optional.of(
                MESSAGES.get("result-unlikely", parameter.name(), shown, ParameterChecks.plausibleRange(parameter)));
    }
}
