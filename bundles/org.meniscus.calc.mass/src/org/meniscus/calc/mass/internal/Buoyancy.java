package org.meniscus.calc.mass.internal;

import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/** What follows from the definition of conventional mass. */
final class Buoyancy {
    static final Unit DENSITY = Unit.of("kg/m3");

    private static final Quantity CONVENTIONAL_AIR = Quantity.constant(1.2, DENSITY);
    private static final Quantity CONVENTIONAL_WEIGHT = Quantity.constant(8000, DENSITY);

    private Buoyancy() {}

    /** What to add to an indicated difference to make it one of conventional masses. It is linear in the air's density. */
    static Quantity correction(Quantity referenceMass, Quantity referenceDensity, Quantity testDensity, Quantity air) {
        return referenceMass
                .times(air.minus(CONVENTIONAL_AIR))
                .times(testDensity.reciprocal().minus(referenceDensity.reciprocal()));
    }

    /** How a conventional mass that was found in this air changes with the density that the weight was taken to have. */
    static double perDensity(double mass, double density, double air) {
        return -mass * (air - CONVENTIONAL_AIR.value()) / (density * density);
    }

    static Quantity mass(Quantity conventionalMass, Quantity density) {
        return conventionalMass.times(unbuoyed(CONVENTIONAL_WEIGHT)).dividedBy(unbuoyed(density));
    }

    /** The part of a body's weight that conventional air does not bear. */
    private static Quantity unbuoyed(Quantity density) {
        return density.minus(CONVENTIONAL_AIR).dividedBy(density);
    }
}
