package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.meniscus.api.report.Result;
import org.meniscus.engine.LinkResolver;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.message.Message;

/** Finds what looks like one standard, typed into two of the linked records, or into one of them and the job. */
final class TypedTwice {
    /** The least correlation coefficient of the two results that is worth a warning. */
    private static final double MATTERS = 0.05;

    /** @param share its contribution over the standard uncertainty of its result */
    private record Use(Input input, double share, String source, Message place) {}

    private TypedTwice() {}

    static List<Message> warnings(Collection<LinkResolver.Supply> supplies, List<Result> results) {
        Set<Message> warnings = new LinkedHashSet<>();
        List<Use> earlier = new ArrayList<>();
        for (LinkResolver.Supply supply : supplies) {
            String source = supply.pinned().source();
            List<Use> uses = uses(
                    supply.behind(),
                    supply.quantity().standardUncertainty(),
                    source,
                    name -> MESSAGES.get("input-of", name, supply.pinned().sourceMessage()));
            // Two inputs of one record were typed side by side, and its author has had the chance to correlate them.
            compare(
                    uses,
                    earlier.stream().filter(use -> !use.source().equals(source)).toList(),
                    warnings);
            earlier.addAll(uses);
        }
        for (Result result : results) {
            if (!earlier.isEmpty() && !result.isIntermediate()) {
                Budget budget = result.budget();
                compare(
                        uses(
                                budget.lines(),
                                budget.standardUncertainty(),
                                "",
                                name -> MESSAGES.get("input-of-this-job", name)),
                        earlier,
                        warnings);
            }
        }
        return List.copyOf(warnings);
    }

    private static List<Use> uses(List<Budget.Line> lines, double u, String source, Function<String, Message> place) {
        return lines.stream()
                .filter(line -> line.contribution() > MATTERS * u && couldBeAStandard(line.input()))
                .map(line -> new Use(
                        line.input(),
                        line.contribution() / u,
                        source,
                        place.apply(line.input().name())))
                .toList();
    }

    /** Corrections of zero and set temperatures are alike in many jobs, and a mean of readings is no standard. */
    private static boolean couldBeAStandard(Input input) {
        return input.value() != 0
                && !input.unit().hasOffset()
                && input.terms().stream().noneMatch(Term::isTypeA);
    }

    private static void compare(List<Use> uses, List<Use> earlier, Set<Message> warnings) {
        for (Use use : uses) {
            earlier.stream()
                    .filter(other -> use.share() * other.share() >= MATTERS
                            && areAlikeAndIndependent(use.input(), other.input()))
                    .forEach(other -> warnings.add(MESSAGES.get("typed-twice", use.place(), other.place())));
        }
    }

    private static boolean areAlikeAndIndependent(Input one, Input other) {
        List<String> effects = one.terms().stream().map(Term::id).toList();
        return one.unit().hasDimensionOf(other.unit())
                && Math.abs(one.value() / other.value() - 1) < 1e-12
                // The same certificate may be typed as u in one job and as U in the other, and rounded.
                && Math.abs(one.standardUncertainty() / other.standardUncertainty() - 1) < 0.05
                && other.terms().stream().map(Term::id).noneMatch(effects::contains);
    }
}
