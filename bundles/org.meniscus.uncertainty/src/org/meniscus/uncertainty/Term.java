package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.uncertainty.internal.Ensemble;
import org.meniscus.uncertainty.internal.Identity;

/**
 * One component of an input's uncertainty: a random effect with zero mean. Each factory call makes a new,
 * independent effect. Terms derived from it, and terms given its id, are the same effect wherever they occur.
 */
public final class Term {
    private final String name;
    private final Distribution distribution;
    private final double shape;
    private final double uncertainty;
    private final double degreesOfFreedom;
    private final boolean typeA;
    private final int sign;
    final Identity identity;
    final Ensemble.@Nullable Member member;

    private Term(Draft draft) {
        name = draft.name;
        distribution = draft.distribution;
        shape = draft.shape;
        uncertainty = draft.uncertainty;
        degreesOfFreedom = draft.degreesOfFreedom;
        typeA = draft.typeA;
        sign = draft.sign;
        identity = draft.identity;
        member = draft.member;
        if (!(uncertainty >= 0) || Double.isInfinite(uncertainty)) {
            throw new InvalidValueException(MESSAGES.get("bad-uncertainty"));
        }
        if (!(degreesOfFreedom >= 1)) {
            throw new InvalidValueException(MESSAGES.get("bad-dof"));
        }
        if (!(shape >= 0 && shape <= 1)) {
            throw new InvalidValueException(MESSAGES.get("bad-shape"));
        }
    }

    /** A Type B term with the given standard uncertainty and infinite degrees of freedom. */
    public static Term of(Distribution distribution, double standardUncertainty, double shape) {
        return new Term(new Draft(distribution, standardUncertainty, shape, Identity.fresh()));
    }

    /** A normal distribution, with infinite degrees of freedom. */
    public static Term normal(double standardUncertainty) {
        return of(Distribution.NORMAL, standardUncertainty, 0);
    }

    /** A standard uncertainty with its degrees of freedom, as a certificate states them (JCGM 101, 6.4.9.7). */
    public static Term t(double standardUncertainty, double degreesOfFreedom) {
        Distribution distribution = Double.isInfinite(degreesOfFreedom) ? Distribution.NORMAL : Distribution.T;
        return of(distribution, standardUncertainty, 0).withDegreesOfFreedom(degreesOfFreedom);
    }

    /** A standard uncertainty that was evaluated from readings. */
    public static Term typeA(double standardUncertainty, double degreesOfFreedom) {
        Draft draft = t(standardUncertainty, degreesOfFreedom).draft();
        draft.typeA = true;
        return new Term(draft);
    }

    /** u = a/√3 for the half-width a. */
    public static Term rectangular(double halfWidth) {
        return within(Distribution.RECTANGULAR, halfWidth, 0);
    }

    /** u = a/√6 for the half-width a. */
    public static Term triangular(double halfWidth) {
        return within(Distribution.TRIANGULAR, halfWidth, 0);
    }

    /** U-shaped: u = a/√2 for the half-width a. */
    public static Term arcsine(double halfWidth) {
        return within(Distribution.ARCSINE, halfWidth, 0);
    }

    /** A term that lies within limits. */
    public static Term within(Distribution distribution, double halfWidth, double shape) {
        return of(distribution, halfWidth / distribution.divisor(shape), shape);
    }

    /** The same effect, under the name that budgets show for it. */
    public Term named(String newName) {
        Draft draft = draft();
        draft.name = newName;
        return new Term(draft);
    }

    /** States how reliable the uncertainty is (GUM G.4.2); the distribution stays as it is. */
    public Term withDegreesOfFreedom(double dof) {
        Draft draft = draft();
        draft.degreesOfFreedom = dof;
        return new Term(draft);
    }

    /** Makes this the effect that has the given id, such as that of a saved result or of a published equation. */
    public Term withId(String id) {
        Draft draft = draft();
        draft.identity = Identity.of(id);
        return new Term(draft);
    }

    /** The same effect with another size: fully correlated with this term. */
    public Term withStandardUncertainty(double standardUncertainty) {
        Draft draft = draft();
        draft.uncertainty = standardUncertainty;
        return new Term(draft);
    }

    /** The same effect, scaled. With a negative factor it lowers its input where this term raises it. */
    public Term times(double factor) {
        Draft draft = draft();
        draft.uncertainty = uncertainty * Math.abs(factor);
        draft.sign = factor < 0 ? -sign : sign;
        return new Term(draft);
    }

    /** Gives a term that was saved its correlations again. Its id has to be one of the group's. */
    public Term in(Correlations.Group group) {
        int index = group.ids().indexOf(id());
        if (index < 0) {
            throw new IllegalArgumentException("The term " + id() + " is not in the group");
        }
        return in(group.ensemble(), index);
    }

    Term in(Ensemble ensemble, int index) {
        Draft draft = draft();
        draft.member = new Ensemble.Member(ensemble, index);
        return new Term(draft);
    }

    /** What the term stands for, such as "resolution"; empty if it has no name. */
    public String name() {
        return name;
    }

    /** Unique across processes, so that it can be saved. */
    public String id() {
        return identity.toString();
    }

    public Distribution distribution() {
        return distribution;
    }

    /**
     * As a fraction of the half-width: the half-width of a trapezoid's top (β), or how far inexact limits may be off.
     * Zero for the other distributions.
     */
    public double shape() {
        return shape;
    }

    public double standardUncertainty() {
        return uncertainty;
    }

    public double degreesOfFreedom() {
        return degreesOfFreedom;
    }

    public boolean isTypeA() {
        return typeA;
    }

    /** 1, or −1 for a term that lowers its input as its effect grows. */
    public int sign() {
        return sign;
    }

    /** The effects that this one is correlated with, as data to save. */
    public Optional<Correlations.Group> group() {
        Ensemble.Member mine = member;
        return mine == null ? Optional.empty() : Optional.of(Correlations.Group.of(mine.ensemble()));
    }

    /** The correlation coefficient with another term. */
    public double correlation(Term other) {
        double ofEffects = effectCorrelation(other);
        return ofEffects == 0 ? 0 : sign * other.sign * ofEffects;
    }

    double effectCorrelation(Term other) {
        if (identity.equals(other.identity)) {
            return 1;
        }
        Ensemble.Member mine = member;
        Ensemble.Member theirs = other.member;
        if (mine == null || theirs == null || !mine.ensemble().equals(theirs.ensemble())) {
            return 0;
        }
        return mine.ensemble().correlation(mine.index(), theirs.index());
    }

    private Draft draft() {
        Draft draft = new Draft(distribution, uncertainty, shape, identity);
        draft.name = name;
        draft.degreesOfFreedom = degreesOfFreedom;
        draft.typeA = typeA;
        draft.sign = sign;
        draft.member = member;
        return draft;
    }

    private static final class Draft {
        final Distribution distribution;
        final double shape;
        double uncertainty;
        Identity identity;
        String name = "";
        double degreesOfFreedom = Double.POSITIVE_INFINITY;
        boolean typeA;
        int sign = 1;
        Ensemble.@Nullable Member member;

        Draft(Distribution distribution, double uncertainty, double shape, Identity identity) {
            this.distribution = distribution;
            this.uncertainty = uncertainty;
            this.shape = shape;
            this.identity = identity;
        }
    }
}
