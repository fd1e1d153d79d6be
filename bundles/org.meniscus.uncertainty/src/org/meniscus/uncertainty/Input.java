package org.meniscus.uncertainty;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;

/**
 * An input quantity: a named estimate with the terms of its uncertainty. It is one line of a budget, however often
 * the model uses it. Without terms it is exact, and still has its sensitivity coefficient.
 */
public final class Input extends Quantity {
    private static final AtomicLong SERIALS = new AtomicLong();

    /** Budgets list inputs in the order in which they were made. */
    final long serial;

    private final String name;
    private final Unit unit;
    private final List<Term> terms;
    private final OptionalInt decimals;

    private Input(long serial, String name, double value, Unit unit, List<Term> terms, OptionalInt decimals) {
        super(value, unit.scale.dimension());
        this.serial = serial;
        this.name = name;
        this.unit = unit;
        this.terms = terms;
        this.decimals = decimals;
    }

    /** An input whose estimate and terms are given in {@code unit}. */
    public static Input of(String name, double estimate, Unit unit, Term... terms) {
        List<Term> converted = new ArrayList<>(terms.length);
        for (Term term : terms) {
            double size = term.standardUncertainty() * unit.scale.numerator() / unit.scale.denominator();
            converted.add(term.withStandardUncertainty(size));
        }
        return ofSi(name, unit.toSi(estimate), unit, converted);
    }

    /** An input whose estimate and terms are given in SI units, and which budgets show in {@code shownIn}. */
    public static Input ofSi(String name, double estimate, Unit shownIn, List<Term> terms) {
        return new Input(SERIALS.incrementAndGet(), name, estimate, shownIn, List.copyOf(terms), OptionalInt.empty());
    }

    /** An input with this one's name and estimate, to be used in its place, with other terms in SI units. */
    public Input withTerms(List<Term> newTerms) {
        return new Input(serial, name, value(), unit, List.copyOf(newTerms), decimals);
    }

    /** An input to be used in this one's place, whose estimate was written with so many decimals in its unit. */
    public Input withDecimals(OptionalInt written) {
        return new Input(serial, name, value(), unit, terms, written);
    }

    /** With how many decimals the estimate was written, if that is known. */
    public OptionalInt decimals() {
        return decimals;
    }

    /** The estimate in its unit, unrounded, and with its last zeros if it was written with them. */
    public Rounded written() {
        return decimals.isPresent()
                ? Rounded.toDecimals(value(), decimals.getAsInt(), unit)
                : Rounded.of(value(), 0, unit);
    }

    public String name() {
        return name;
    }

    /** The unit that the input was given in. */
    @Override
    public Unit unit() {
        return unit;
    }

    /** The terms, in SI units. */
    public List<Term> terms() {
        return terms;
    }

    /** That of all the terms together, in SI units. */
    @Override
    public double standardUncertainty() {
        return terms.size() == 1
                ? terms.get(0).standardUncertainty()
                : Math.sqrt(new Contributions().add(this, 1).variance());
    }

    /** The effective degrees of freedom of all the terms together. */
    public double degreesOfFreedom() {
        return terms.size() == 1
                ? terms.get(0).degreesOfFreedom()
                : new Contributions().add(this, 1).degreesOfFreedom();
    }
}
