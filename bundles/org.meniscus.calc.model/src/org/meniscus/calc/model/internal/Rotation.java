package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.List;
import java.util.stream.Stream;
import org.meniscus.calc.model.internal.Temperatures.Factor;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/**
 * The powers of the radian and of the cycle in a value, which its dimension does not show: rad/s and Hz are both 1/s.
 * π counts as radians per cycle, so that 2π·f measures an angle and ω/2π counts cycles.
 */
record Rotation(double angles, double cycles) {
    static final Rotation NONE = new Rotation(0, 0);
    static final Rotation HALF_TURN = new Rotation(1, -1);
    static final Unit RADIAN = Unit.of("rad");

    private static final Unit HERTZ = Unit.of("Hz");
    private static final Unit RADIANS_PER_SECOND = Unit.of("rad/s");

    /** In any other product, such as ω·r, the rotation is used up. */
    private static final List<Unit> ROTARY =
            Stream.of("1", "s", "1/s", "1/s2").map(Unit::of).toList();

    /** That of a value as it was written. An exact number that is π or 2π to three digits stands for it. */
    static Rotation of(Quantity value, Unit unit) {
        double number = value.value();
        boolean constant = unit.equals(Unit.ONE) && value.standardUncertainty() == 0;
        if (constant && (isNear(number, Math.PI) || isNear(number, 2 * Math.PI))) {
            return HALF_TURN;
        }
        if (constant && isNear(number, 0.5 / Math.PI)) {
            return HALF_TURN.pow(-1);
        }
        // A whole turn, as in w/360 [°], converts as 2π does.
        boolean turn =
                unit.anglePower() == 1 && unit.hasDimensionOf(Unit.ONE) && Math.abs(number - 2 * Math.PI) < 1e-12;
        return turn ? HALF_TURN : new Rotation(unit.anglePower(), unit.cyclePower());
    }

    static Rotation ofProduct(List<Factor> factors, Quantity product) {
        double angles = 0;
        double cycles = 0;
        for (Factor factor : factors) {
            Rotation own = factor.value().rotation().pow(factor.link().inverse() ? -1 : 1);
            angles += own.angles;
            cycles += own.cycles;
        }
        if (angles == 0 && cycles == 0 || ROTARY.stream().noneMatch(product::hasDimensionOf)) {
            return NONE;
        }
        Rotation whole = new Rotation(angles, cycles);
        // A frequency times π alone, or times 2π/60, is neither one thing nor the other.
        double constants = Math.abs(Temperatures.constantPart(factors));
        boolean converted =
                factors.stream().anyMatch(factor -> factor.value().rotation().isAngle() || isTurn(factor))
                        || isNear(constants, 2 * Math.PI);
        return whole.isAngle() && !converted ? HALF_TURN : whole;
    }

    Rotation pow(double exponent) {
        return new Rotation(angles * exponent, cycles * exponent);
    }

    /** That of a sum. */
    Rotation plus(Rotation other) {
        if (isAngle() && other.isCycles() || isCycles() && other.isAngle()) {
            throw new InvalidValueException(MESSAGES.get("angle-added-to-cycles"));
        }
        return other.isAngle() || other.isCycles() ? other : this;
    }

    /** Refuses a unit in which the value would be wrong by 2π. */
    void require(Unit unit) {
        Rotation wanted = new Rotation(unit.anglePower(), unit.cyclePower());
        if (isAngle() && wanted.isCycles()) {
            throw new InvalidValueException(MESSAGES.get("angle-as-cycles", unit.symbol()));
        }
        if (isCycles() && wanted.isAngle()) {
            throw new InvalidValueException(MESSAGES.get("cycles-as-angle", unit.symbol()));
        }
    }

    /** Whether the value may be shown in a unit of its dimension without being asked. */
    boolean suits(Unit unit) {
        if (ROTARY.stream().noneMatch(unit::hasDimensionOf)) {
            return true;
        }
        return unit.anglePower() > 0 ? angles > 0 && cycles <= 0 : unit.cyclePower() <= 0 || angles <= 0;
    }

    /** The unit for a value whose equation has none that suits it. */
    Unit unit(Quantity value) {
        if (value.hasDimensionOf(HERTZ) && (isAngle() || isCycles())) {
            return isAngle() ? RADIANS_PER_SECOND : HERTZ;
        }
        return value.unit().coherent().cyclePower() == 0 ? value.unit() : Unit.of("1/s");
    }

    private static boolean isTurn(Factor factor) {
        double number = factor.value().quantity().value();
        return factor.value().quantity().hasDimensionOf(Unit.ONE)
                && isNear(factor.link().inverse() ? 1 / number : number, 2 * Math.PI);
    }

    private boolean isAngle() {
        return angles == 1 && cycles == 0;
    }

    private boolean isCycles() {
        return angles == 0 && cycles == 1;
    }

    private static boolean isNear(double number, double wanted) {
        return Math.abs(number / wanted - 1) < 1e-3;
    }
}
