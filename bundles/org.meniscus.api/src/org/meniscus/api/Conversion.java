package org.meniscus.api;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/**
 * Turns a quantity of one kind into another. It is arithmetic on quantities, so its uncertainty enters the budget.
 *
 * @param data the names of the job's inputs that it needs. Without one of them the job is refused
 * @param formula is given the quantity and those inputs
 */
public record Conversion(
        String from, String to, List<String> data, BiFunction<Quantity, List<Quantity>, Quantity> formula) {

    public static final Conversion ERROR_TO_CORRECTION =
            of(QuantityKinds.ERROR, QuantityKinds.CORRECTION, Quantity::negate);

    private static final Quantity CONVENTIONAL_AIR = Quantity.constant(1.2, Unit.of("kg/m3"));
    private static final double UNBUOYED_STEEL = 1 - 1.2 / 8000;

    public Conversion {
        data = List.copyOf(data);
    }

    /** One that needs no other input. */
    public static Conversion of(String from, String to, UnaryOperator<Quantity> formula) {
        return new Conversion(from, to, List.of(), (given, none) -> formula.apply(given));
    }

    /** @param density the name of the input that is the body's density */
    public static Conversion toConventionalMass(String density) {
        return new Conversion(
                QuantityKinds.MASS,
                QuantityKinds.CONVENTIONAL_MASS,
                List.of(density),
                (mass, data) -> mass.times(unbuoyed(data.get(0))).dividedBy(UNBUOYED_STEEL));
    }

    /** @param density the name of the input that is the body's density */
    public static Conversion toMass(String density) {
        return new Conversion(
                QuantityKinds.CONVENTIONAL_MASS,
                QuantityKinds.MASS,
                List.of(density),
                (conventional, data) -> conventional.times(UNBUOYED_STEEL).dividedBy(unbuoyed(data.get(0))));
    }

    /** @param volume the name of the input that is the body's volume at 20 °C */
    public static Conversion toMassByVolume(String volume) {
        return new Conversion(
                QuantityKinds.CONVENTIONAL_MASS,
                QuantityKinds.MASS,
                List.of(volume),
                (conventional, data) -> conventional.times(UNBUOYED_STEEL).plus(CONVENTIONAL_AIR.times(data.get(0))));
    }

    private static Quantity unbuoyed(Quantity density) {
        return density.minus(CONVENTIONAL_AIR).dividedBy(density);
    }
}
