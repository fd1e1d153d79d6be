package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.report.StatementRule;
import org.meniscus.api.report.StatementRule.Basis;
import org.meniscus.engine.StatedBasis;
import org.meniscus.engine.internal.input.EffectSum;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.ConstantMultiple;
import org.meniscus.uncertainty.Distribution;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.MonteCarlo;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.SecondOrder;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * The one place that decides which uncertainty a result of one call is stated with. Results that follow from each other by
 * constants are a family, which has one uncertainty and one capability.
 */
final class StatedUncertainties {
    /** A smaller share of the variance is the noise of the numerical derivatives, and gets no line in the budget. */
    private static final double NEGLIGIBLE = 1e-6;
    /** Student's t exceeds k = 2 by this much below ten degrees of freedom, which is where EA-4/02 stops taking k = 2. */
    private static final double SHORTFALL = 1.15;

    /** What is stated for one result. */
    record Figures(Budget budget, double coverageFactor, StatedBasis basis, OptionalDouble capability) {}

    /** Its figures are those of the quantity that its members are multiples of. */
    private static final class Family {
        double capability;
        double standardUncertainty = Double.NaN;
        double coverageFactor;
        Optional<Term> secondOrder = Optional.empty();
    }

    private record Member(Family family, double factor) {}

    private final JobSettings settings;
    private final StatementRule rule;
    private final Warnings warnings;
    private final Map<Quantity, Family> families = new HashMap<>();
    private final Map<Quantity, Double> nominalValues = new HashMap<>();
    private final Map<Quantity, List<Parameter>> otherNames = new HashMap<>();
    private final List<Member> members = new ArrayList<>();
    private final List<MonteCarlo.Outcome> outcomes = new ArrayList<>();
    private int rows;
    private int lastRow;

    StatedUncertainties(JobSettings settings, Warnings warnings) {
        this.settings = settings;
        this.warnings = warnings;
        rule = settings.statement;
    }

    void nominal(Quantity value, double nominal) {
        nominalValues.put(value, nominal);
    }

    void capabilityAs(Quantity value, List<Parameter> declared) {
        otherNames.put(value, declared);
    }

    Figures of(Parameter parameter, OptionalInt row, Quantity value, Unit unit) {
        Consumer<Message> warn = message -> warnings.add(row, message.at(parameter.label()));
        ConstantMultiple multiple = multiple(value);
        Family family = families.computeIfAbsent(multiple.base(), base -> new Family());
        Member member = new Member(family, multiple.factor());
        members.add(member);
        double size = Math.abs(member.factor());

        Optional<MonteCarlo.Outcome> outcome = trials(value, row);
        Budget budget = value.budget();
        boolean first = Double.isNaN(family.standardUncertainty);
        if (first) {
            propagate(parameter, value, budget, member);
        }
        if (family.secondOrder.isPresent()) {
            EffectSum terms = new EffectSum();
            terms.add(family.secondOrder.get(), member.factor());
            budget = value.plus(Input.ofSi("second-order terms", 0, unit.difference(), terms.terms()))
                    .budget();
        }
        if (first) {
            family.coverageFactor = coverageFactor(budget.degreesOfFreedom());
            boolean settles = outcome.isPresent() && hasVariance(budget);
            outcome.ifPresent(found -> takeFromTrials(found, value.value(), settles, member));
        }
        if (!parameter.isIntermediate() && family.standardUncertainty > 0) {
            warnIfFactorFallsShort(budget, warn);
        }
        settings.capabilities
                .of(names(parameter, value), nominal(parameter, value, unit), value.value(), unit, warn)
                .ifPresent(least -> family.capability = Math.max(family.capability, least / size));

        double u = rule.basis() == Basis.FIRST_ORDER ? budget.standardUncertainty() : size * family.standardUncertainty;
        return new Figures(budget, family.coverageFactor, new StatedBasis(rule, u), capability(members.size() - 1));
    }

    /** The capability of a result, counted since the last release. A later member of its family can have raised it. */
    OptionalDouble capability(int index) {
        Member member = members.get(index);
        return member.family().capability > 0
                ? OptionalDouble.of(member.family().capability * Math.abs(member.factor()))
                : OptionalDouble.empty();
    }

    /** One for each result since the last release, if the statement is from Monte Carlo, and otherwise none. */
    List<MonteCarlo.Outcome> outcomes() {
        return List.copyOf(outcomes);
    }

    /** Lets go of the graphs of the results so far. */
    void release() {
        families.clear();
        members.clear();
        outcomes.clear();
    }

    private ConstantMultiple multiple(Quantity value) {
        // With neither, the members of a family agree by themselves, and a long table is spared the search.
        return rule.basis() == Basis.FIRST_ORDER && settings.capabilities.isEmpty()
                ? new ConstantMultiple(value, 1)
                : ConstantMultiple.of(value);
    }

    /** The trials are made at once, because the calculator's verdicts need the stated uncertainty. */
    private Optional<MonteCarlo.Outcome> trials(Quantity value, OptionalInt row) {
        if (rule.basis() != Basis.MONTE_CARLO) {
            return Optional.empty();
        }
        if (row.orElse(0) != lastRow) {
            lastRow = row.orElse(0);
            rows++;
        }
        int known = Math.max(rows, lastRow);
        outcomes.addAll(settings.trials.orElseThrow().run(List.of(value), 1, known, fraction -> {}));
        return Optional.of(outcomes.get(outcomes.size() - 1));
    }

    /** Terms that add to the variance become a line of the budget, so that later records get them too. */
    private void propagate(Parameter parameter, Quantity value, Budget budget, Member member) {
        Family family = member.family();
        double size = Math.abs(member.factor());
        double first = budget.standardUncertainty();
        family.standardUncertainty = first / size;
        if (rule.basis() == Basis.FIRST_ORDER) {
            return;
        }
        SecondOrder terms = SecondOrder.of(value);
        double second = terms.standardUncertainty();
        boolean asked = rule.basis() == Basis.SECOND_ORDER;
        if (!Double.isFinite(second)) {
            if (asked) {
                throw new InputException(MESSAGES.get("no-second-order").at(parameter.label()));
            }
            return;
        }
        double added = (second - first) * (second + first);
        if (asked ? Math.abs(added) > NEGLIGIBLE * first * first : terms.isSignificant()) {
            family.standardUncertainty = second / size;
            if (added > 0) {
                family.secondOrder = Optional.of(Term.normal(Math.sqrt(added) / size));
            }
        }
    }

    /** U reaches to the farther end of the symmetric interval, so that y ± U covers it even if it is skew. */
    private void takeFromTrials(MonteCarlo.Outcome outcome, double estimate, boolean settles, Member member) {
        Family family = member.family();
        MonteCarlo.Interval interval = outcome.symmetric();
        // Where the trials' standard deviation never settles, k is reckoned with that of the budget.
        double u = settles ? outcome.standardUncertainty() : family.standardUncertainty * Math.abs(member.factor());
        if (interval.low() == interval.high() && family.standardUncertainty == 0) {
            return;
        }
        double expanded = Math.max(Math.abs(estimate - interval.low()), Math.abs(interval.high() - estimate));
        if (!(u > 0 && Double.isFinite(u))) {
            u = expanded / family.coverageFactor;
        } else if (rule.fixedFactor().isEmpty()) {
            family.coverageFactor = expanded / u;
        }
        family.standardUncertainty = u / Math.abs(member.factor());
    }

    private static boolean hasVariance(Budget budget) {
        return budget.lines().stream()
                .filter(line -> line.contribution() > 0)
                .flatMap(line -> line.input().terms().stream())
                .noneMatch(term -> term.distribution() == Distribution.T
                        && term.degreesOfFreedom() <= 2
                        && term.standardUncertainty() > 0);
    }

    private double coverageFactor(double degreesOfFreedom) {
        // Binary rounding must not turn 9 degrees of freedom into 8.
        double taken = rule.truncatesDegrees() ? Math.floor(degreesOfFreedom * (1 + 1e-9)) : degreesOfFreedom;
        return rule.fixedFactor().orElseGet(() -> settings.coverage.factor(taken));
    }

    private void warnIfFactorFallsShort(Budget budget, Consumer<Message> warn) {
        rule.fixedFactor().ifPresent(k -> {
            if (settings.coverage.factor(budget.degreesOfFreedom()) > SHORTFALL * k) {
                warn.accept(MESSAGES.get("fixed-k-too-small", settings.coverage));
            }
        });
    }

    private List<String> names(Parameter parameter, Quantity value) {
        List<String> names = new ArrayList<>(List.of(parameter.name()));
        otherNames.getOrDefault(value, List.of()).forEach(other -> names.add(other.name()));
        otherNames.remove(value);
        return names;
    }

    private OptionalDouble nominal(Parameter parameter, Quantity value, Unit unit) {
        OptionalDouble known = nominalValues.containsKey(value)
                ? OptionalDouble.of(nominalValues.getOrDefault(value, 0.0))
                : OptionalDouble.empty();
        nominalValues.remove(value);
        OptionalDouble stated = settings.nominalOf(parameter.name(), unit);
        return stated.isPresent() ? stated : known;
    }
}
