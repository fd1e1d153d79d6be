package org.meniscus.uncertainty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.uncertainty.internal.Dimension;
import org.meniscus.uncertainty.internal.UnitParser;
import org.meniscus.uncertainty.internal.UnitScale;
import org.meniscus.uncertainty.internal.UnitSymbols;
import org.meniscus.uncertainty.internal.UnitSymbols.Symbol;

/**
 * A measurement unit. {@code °C} and {@code °F} measure temperatures; {@code Δ°C}, {@code Δ°F} and {@code ΔK}
 * (also spelt {@code delta_degC} and so on) measure temperature differences and have no zero point.
 */
public final class Unit {
    /** The unit of a pure number. */
    public static final Unit ONE = new Unit("1", UnitScale.ONE, false, 0, 0);

    private static final List<String> DIFFERENCE_MARKS = List.of("Δ", "∆", "delta_");

    private final String symbol;
    final UnitScale scale;
    private final boolean difference;
    private final double angles;
    private final double cycles;

    // Kept once worked out, since every row of a long table asks. Threads that race here find the same values.
    private @Nullable Unit coherent;
    private @Nullable String ascii;

    private Unit(String symbol, UnitScale scale, boolean difference, double angles, double cycles) {
        this.symbol = symbol;
        this.scale = scale;
        this.difference = difference;
        this.angles = angles;
        this.cycles = cycles;
    }

    /**
     * Reads a unit such as {@code ug}, {@code kg/m³}, {@code mPa s}, {@code degC} or {@code J/(mol K)}.
     *
     * @throws InvalidValueException if it is not a known unit
     */
    public static Unit of(String text) {
        for (String mark : DIFFERENCE_MARKS) {
            if (text.startsWith(mark)) {
                return parse(text.substring(mark.length())).difference();
            }
        }
        return parse(text);
    }

    private static Unit parse(String text) {
        UnitParser.Parsed parsed = UnitParser.parse(text);
        return new Unit(parsed.symbol(), parsed.scale(), false, parsed.angles(), parsed.cycles());
    }

    static Unit coherent(Dimension dimension) {
        return new Unit(UnitParser.respelt(dimension.toString()), new UnitScale(dimension, 1, 1, 0), false, 0, 0);
    }

    /** The symbol as it is printed after a number, such as {@code kg/m³}; {@code 1} for a pure number. */
    public String symbol() {
        return symbol;
    }

    /** The symbol for programs to read, such as {@code kg/m3}, {@code ug} or {@code degC}. */
    public String asciiSymbol() {
        String known = ascii;
        if (known == null) {
            known = UnitParser.lowered(symbol)
                    .replace("µ", "u")
                    .replace("Ω", "ohm")
                    .replace("°", "deg");
            ascii = known;
        }
        return known;
    }

    /** Writes a number with this unit after it. */
    public String append(String number) {
        return symbol.equals("1") ? number : number + " " + symbol;
    }

    /** The coherent SI unit of the same dimension. */
    public Unit coherent() {
        Unit known = coherent;
        if (known == null) {
            known = simple().filter(Symbol::takesPrefix)
                    .map(Symbol::name)
                    .map(Unit::parse)
                    .filter(base -> base.scale.equals(new UnitScale(scale.dimension(), 1, 1, 0)))
                    .orElseGet(() -> coherent(scale.dimension()));
            coherent = known;
        }
        return known;
    }

    public boolean hasDimensionOf(Unit other) {
        return scale.dimension().equals(other.scale.dimension());
    }

    /** The power of the units of angle in it: 1 for rad/s. The dimension does not show it. */
    public double anglePower() {
        return angles;
    }

    /** The power of the units in it that count cycles or revolutions: 1 for Hz and rpm, and 0 for 1/s. */
    public double cyclePower() {
        return cycles;
    }

    /** The unit for a difference or a spread of values in this unit. Only temperature units change. */
    public Unit difference() {
        return scale.dimension().equals(Dimension.TEMPERATURE)
                ? new Unit(symbol, scale.withoutZero(), true, angles, cycles)
                : this;
    }

    /** Whether this unit is marked as that of a temperature difference. */
    public boolean isDifference() {
        return difference;
    }

    /** Whether this unit's zero is not that of the SI unit, as with °C. */
    public boolean hasOffset() {
        return scale.zero() != 0;
    }

    /** A number in this unit as a value in the coherent SI unit, with the offset of °C or °F. */
    public double toSi(double number) {
        return (number + scale.zero()) * scale.numerator() / scale.denominator();
    }

    /** The inverse of {@link #toSi}. For an uncertainty, call it on the {@link #difference} unit. */
    public double fromSi(double value) {
        return value * scale.denominator() / scale.numerator() - scale.zero();
    }

    public double[] fromSi(double[] values) {
        return Arrays.stream(values).map(this::fromSi).toArray();
    }

    /** This unit divided by another, as the unit of a slope or a sensitivity coefficient. */
    public Unit per(Unit other) {
        if (other.symbol.equals("1")) {
            return difference();
        }
        return new Unit(
                bracketed("/") + "/" + other.bracketed("/ "),
                scale.times(other.scale, -1),
                false,
                angles - other.angles,
                cycles - other.cycles);
    }

    public Unit times(Unit other) {
        if (symbol.equals("1") || other.symbol.equals("1")) {
            return (symbol.equals("1") ? other : this).difference();
        }
        return new Unit(
                bracketed("/") + " " + other.bracketed("/"),
                scale.times(other.scale, 1),
                false,
                angles + other.angles,
                cycles + other.cycles);
    }

    /** The unit for a small difference, with a prefix that spares leading zeros: µg for 0.000 017 g. */
    public Unit fitting(double differenceInSi) {
        Unit fitted = difference();
        Optional<Symbol> simple = simple().filter(Symbol::takesPrefix);
        double size = Math.abs(differenceInSi);
        if (simple.isEmpty() || size == 0 || fitted.fromSi(size) >= 0.01) {
            return fitted;
        }
        for (String prefix : List.of("", "m", "µ", "n", "p")) {
            fitted = parse(prefix + simple.get().name()).difference();
            if (fitted.fromSi(size) >= 0.1) {
                break;
            }
        }
        return fitted;
    }

    private Optional<Symbol> simple() {
        return UnitSymbols.find(symbol);
    }

    private String bracketed(String separators) {
        boolean compound = symbol.chars().anyMatch(letter -> separators.indexOf(letter) >= 0);
        return compound && !symbol.matches("\\([^()]*\\)[⁰¹²³⁴-⁹]+") ? "(" + symbol + ")" : symbol;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && symbol.equals(unit.symbol) && difference == unit.difference;
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    /** Text from which {@link #of} gives this unit again. */
    @Override
    public String toString() {
        return difference ? "Δ" + symbol : symbol;
    }
}
