package org.meniscus.calc.model.internal;

import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/** A quantity with what the equations must know of it besides. */
record ModelValue(Quantity quantity, Origin origin, Level level, Rotation rotation) {
    ModelValue(Quantity quantity, Origin origin, Level level) {
        this(quantity, origin, level, Rotation.NONE);
    }

    /** What it depends on, from least to most. */
    enum Origin {
        CONSTANTS,
        EXACT_INPUTS,
        UNCERTAIN_INPUTS;

        Origin and(Origin other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    static ModelValue of(Input input) {
        Origin origin = input.standardUncertainty() == 0 ? Origin.EXACT_INPUTS : Origin.UNCERTAIN_INPUTS;
        return new ModelValue(input, origin, Level.of(input, input.unit()), Rotation.of(input, input.unit()));
    }

    /** The outcome of anything but adding and scaling. */
    static ModelValue derived(Quantity quantity, Origin origin) {
        return new ModelValue(quantity, origin, Level.unknown(quantity));
    }

    /** A pure number as the numerical value in a unit. */
    ModelValue withUnit(Unit unit) {
        Quantity attached = quantity.withUnit(unit);
        return new ModelValue(attached, origin, Level.of(attached, unit), Rotation.of(attached, unit));
    }

    ModelValue negate() {
        return new ModelValue(quantity.negate(), origin, level.times(-1), rotation);
    }

    ModelValue with(Rotation changed) {
        return new ModelValue(quantity, origin, level, changed);
    }

    boolean isInKelvin() {
        return quantity.hasDimensionOf(Level.KELVIN);
    }

    Level.Kind kind() {
        return level.kind(quantity.value());
    }
}
