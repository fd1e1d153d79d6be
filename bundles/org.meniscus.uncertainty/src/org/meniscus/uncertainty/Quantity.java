package org.meniscus.uncertainty;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.uncertainty.internal.Dimension;
import org.meniscus.uncertainty.internal.Operation;
import org.meniscus.uncertainty.internal.UnitScale;
import org.meniscus.uncertainty.message.Message;

/**
 * A value with its dimension and the arithmetic that led to it from the {@link Input}s. Immutable.
 *
 * <p>A {@code double} operand is a pure number. An operation throws {@link InvalidValueException} if the dimensions
 * do not fit, or if it has no finite value at the estimates.
 */
public sealed class Quantity permits Input {
    final Operation operation;
    final List<Quantity> operands;
    final @Nullable Step step;
    private final double value;
    private final Dimension dimension;

    private Quantity(Operation operation, List<Quantity> operands, @Nullable Step step, double value, Dimension of) {
        this.operation = operation;
        this.operands = operands;
        this.step = step;
        this.value = value;
        this.dimension = of;
        if (!Double.isFinite(value)) {
            throw new InvalidValueException(whyNotFinite());
        }
    }

    Quantity(double estimate, Dimension dimension) {
        this(Operation.INPUT, List.of(), null, estimate, dimension);
    }

    /** A pure number. It has no line in a budget. */
    public static Quantity constant(double number) {
        return constant(number, Dimension.ONE);
    }

    /** A constant of the model. It has no line in a budget. */
    public static Quantity constant(double number, Unit unit) {
        return constant(unit.toSi(number), unit.scale.dimension());
    }

    private static Quantity constant(double value, Dimension dimension) {
        return new Quantity(Operation.CONSTANT, List.of(), null, value, dimension);
    }

    /** The outcome of a step, which has the dimension of {@code unit}. */
    public static Quantity apply(Step step, Unit unit, Quantity... arguments) {
        double[] values = new double[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments[i].value;
        }
        return new Quantity(Operation.STEP, List.of(arguments), step, step.value(values), unit.scale.dimension());
    }

    public static Quantity sum(List<? extends Quantity> quantities) {
        if (quantities.isEmpty()) {
            throw new InvalidValueException(MESSAGES.get("empty-sum"));
        }
        Quantity sum = quantities.get(0);
        for (Quantity next : quantities.subList(1, quantities.size())) {
            sum = sum.plus(next);
        }
        return sum;
    }

    public static Quantity mean(List<? extends Quantity> quantities) {
        return sum(quantities).dividedBy(quantities.size());
    }

    /** The estimate, in the coherent SI unit. */
    public final double value() {
        return value;
    }

    /** A unit of this quantity's dimension: the coherent SI unit, except for an input. */
    public Unit unit() {
        return Unit.coherent(dimension);
    }

    public final boolean hasDimensionOf(Unit unit) {
        return dimension.equals(unit.scale.dimension());
    }

    /** The first-order budget. It is worked out anew at each call. */
    public final Budget budget() {
        return new Budget(this);
    }

    /** The combined standard uncertainty to first order, in SI units. */
    public double standardUncertainty() {
        return budget().standardUncertainty();
    }

    /** The numerical value in a unit, as a pure number: what an empirical equation takes. */
    public final Quantity in(Unit unit) {
        if (!hasDimensionOf(unit)) {
            throw new InvalidValueException(MESSAGES.get("not-expressible", kindAsSubject(), unit.symbol()));
        }
        UnitScale scale = unit.scale;
        Quantity number = times(constant(scale.denominator() / scale.numerator(), Dimension.ONE.times(dimension, -1)));
        return scale.zero() == 0 ? number : number.minus(scale.zero());
    }

    /** The quantity whose numerical value in a unit is this pure number: the inverse of {@link #in}. */
    public final Quantity withUnit(Unit unit) {
        if (!isPureNumber()) {
            throw new InvalidValueException(MESSAGES.get("unit-of-quantity", unit.symbol(), kind()));
        }
        UnitScale scale = unit.scale;
        return (scale.zero() == 0 ? this : plus(scale.zero()))
                .times(constant(scale.numerator() / scale.denominator(), scale.dimension()));
    }

    public final Quantity plus(Quantity other) {
        return binary(Operation.ADD, other, shared(other, Operation.ADD));
    }

    public final Quantity plus(double number) {
        return plus(constant(number));
    }

    public final Quantity minus(Quantity other) {
        return binary(Operation.SUBTRACT, other, shared(other, Operation.SUBTRACT));
    }

    public final Quantity minus(double number) {
        return minus(constant(number));
    }

    public final Quantity times(Quantity other) {
        return binary(Operation.MULTIPLY, other, dimension.times(other.dimension, 1));
    }

    public final Quantity times(double number) {
        return times(constant(number));
    }

    public final Quantity dividedBy(Quantity other) {
        return binary(Operation.DIVIDE, other, dimension.times(other.dimension, -1));
    }

    public final Quantity dividedBy(double number) {
        return dividedBy(constant(number));
    }

    public final Quantity reciprocal() {
        return constant(1).dividedBy(this);
    }

    public final Quantity negate() {
        return unary(Operation.NEGATE, dimension);
    }

    public final Quantity abs() {
        return unary(Operation.ABS, dimension);
    }

    public final Quantity min(Quantity other) {
        return binary(Operation.MIN, other, shared(other, Operation.MIN));
    }

    public final Quantity max(Quantity other) {
        return binary(Operation.MAX, other, shared(other, Operation.MAX));
    }

    public final Quantity sqrt() {
        return unary(Operation.SQRT, Dimension.ONE.times(dimension, 0.5));
    }

    public final Quantity pow(double exponent) {
        return exponent == 2
                ? times(this)
                : binary(Operation.POWER, constant(exponent), Dimension.ONE.times(dimension, exponent));
    }

    public final Quantity pow(Quantity exponent) {
        if (!exponent.isPureNumber()) {
            throw new InvalidValueException(MESSAGES.get("exponent-with-unit", exponent.kind()));
        }
        if (!isPureNumber()) {
            throw new InvalidValueException(MESSAGES.get("base-with-unit", kind()));
        }
        return binary(Operation.POWER, exponent, Dimension.ONE);
    }

    /** c0 + c1·x + c2·x² + …, for this pure number x. */
    public final Quantity polynomial(double... coefficients) {
        if (!isPureNumber()) {
            throw new InvalidValueException(MESSAGES.get("polynomial-of-quantity", kind()));
        }
        Quantity sum = constant(coefficients[coefficients.length - 1]);
        for (int i = coefficients.length - 2; i >= 0; i--) {
            sum = sum.times(this).plus(coefficients[i]);
        }
        return sum;
    }

    public final Quantity exp() {
        return function(Operation.EXP);
    }

    public final Quantity ln() {
        return function(Operation.LN);
    }

    public final Quantity log10() {
        return ln().dividedBy(Math.log(10));
    }

    public final Quantity sin() {
        return function(Operation.SIN);
    }

    public final Quantity cos() {
        return function(Operation.COS);
    }

    public final Quantity tan() {
        return function(Operation.TAN);
    }

    public final Quantity asin() {
        return function(Operation.ASIN);
    }

    public final Quantity acos() {
        return function(Operation.ACOS);
    }

    public final Quantity atan() {
        return function(Operation.ATAN);
    }

    /** The angle of the point (x, this). */
    public final Quantity atan2(Quantity x) {
        shared(x, Operation.ATAN2);
        return binary(Operation.ATAN2, x, Dimension.ONE);
    }

    public final Quantity sinh() {
        return function(Operation.SINH);
    }

    public final Quantity cosh() {
        return function(Operation.COSH);
    }

    public final Quantity tanh() {
        return function(Operation.TANH);
    }

    /** The value with its standard uncertainty. */
    @Override
    public final String toString() {
        return Rounded.of(value, standardUncertainty(), unit()).concise();
    }

    private Quantity function(Operation function) {
        if (!isPureNumber()) {
            throw new InvalidValueException(MESSAGES.get("function-of-quantity", name(function), kind()));
        }
        return unary(function, Dimension.ONE);
    }

    private Quantity unary(Operation unary, Dimension of) {
        return new Quantity(unary, List.of(this), null, unary.apply(value, 0), of);
    }

    private Quantity binary(Operation binary, Quantity other, Dimension of) {
        return new Quantity(binary, List.of(this, other), null, binary.apply(value, other.value), of);
    }

    private Dimension shared(Quantity other, Operation wanted) {
        if (!dimension.equals(other.dimension)) {
            throw new InvalidValueException(
                    switch (wanted) {
                        case ADD -> MESSAGES.get("cannot-add", kindAsSubject(), other.kind());
                        case SUBTRACT -> MESSAGES.get("cannot-subtract", kindAsSubject(), other.kind());
                        default -> MESSAGES.get("cannot-compare", kindAsSubject(), other.kind());
                    });
        }
        return dimension;
    }

    private boolean isPureNumber() {
        return dimension.equals(Dimension.ONE);
    }

    private Message kindAsSubject() {
        return isPureNumber()
                ? MESSAGES.get("pure-number-as-subject")
                : MESSAGES.get("quantity-as-subject", Unit.coherent(dimension));
    }

    private Message kind() {
        return dimension.equals(Dimension.ONE)
                ? MESSAGES.get("pure-number")
                : MESSAGES.get("quantity-in", Unit.coherent(dimension));
    }

    private Message whyNotFinite() {
        if (operands.isEmpty()) {
            return MESSAGES.get("not-finite");
        }
        if (operation == Operation.DIVIDE && operands.get(1).value == 0) {
            return MESSAGES.get("division-by-zero");
        }
        List<Double> arguments = operands.stream().map(Quantity::value).toList();
        return MESSAGES.get(
                "undefined-operation", name(operation), arguments.toString().replaceAll("[\\[\\]]", ""));
    }

    private static String name(Operation operation) {
        return operation.name().toLowerCase(Locale.ROOT);
    }
}
