package org.meniscus.uncertainty.internal;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.uncertainty.InvalidValueException;

/** The powers of the SI base quantities, and of the decibel, so that a level is never taken for the ratio behind it. */
public final class Dimension {
    private static final String[] BASE_UNITS = {"kg", "m", "s", "A", "K", "mol", "dB"};
    /** Powers are kept in twelfths, so that square and cube roots stay exact. */
    private static final int PARTS = 12;

    private static final int LARGEST_POWER = 1000;

    public static final Dimension ONE = of();
    public static final Dimension TEMPERATURE = of(0, 0, 0, 0, 1);

    private final int[] powers;

    private Dimension(int[] powers) {
        this.powers = powers;
    }

    /** The powers of kg, m, s, A, K, mol and dB, in that order; those left off are zero. */
    public static Dimension of(int... powers) {
        int[] parts = Arrays.copyOf(powers, BASE_UNITS.length);
        for (int i = 0; i < parts.length; i++) {
            parts[i] *= PARTS;
        }
        return new Dimension(parts);
    }

    /** This dimension times a power of another. */
    public Dimension times(Dimension other, double exponent) {
        if (other == ONE) {
            return this;
        }
        int[] product = new int[powers.length];
        for (int i = 0; i < product.length; i++) {
            double power = powers[i] + other.powers[i] * exponent;
            if (Math.abs(power - Math.rint(power)) > 1e-9 || Math.abs(power) > LARGEST_POWER * PARTS) {
                throw new InvalidValueException(MESSAGES.get("bad-power", other, exponent));
            }
            product[i] = (int) Math.rint(power);
        }
        return new Dimension(product);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || other instanceof Dimension dimension && Arrays.equals(powers, dimension.powers);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(powers);
    }

    /** The coherent SI unit in ASCII, such as {@code Pa}, {@code kg/m3} or {@code 1}. */
    @Override
    public String toString() {
        return UnitSymbols.specialName(this).orElseGet(this::inBaseUnits);
    }

    private String inBaseUnits() {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] != 0) {
                (powers[i] > 0 ? above : below).add(BASE_UNITS[i] + exponent(Math.abs(powers[i])));
            }
        }
        String numerator = above.isEmpty() ? "1" : String.join(" ", above);
        return switch (below.size()) {
            case 0 -> numerator;
            case 1 -> numerator + "/" + below.get(0);
            default -> numerator + "/(" + String.join(" ", below) + ")";
        };
    }

    private static String exponent(int parts) {
        if (parts % PARTS != 0) {
            return "^" + (double) parts / PARTS;
        }
        return parts == PARTS ? "" : Integer.toString(parts / PARTS);
    }
}
