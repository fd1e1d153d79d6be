package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.GRAM_PER_KILOGRAM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meniscus.equations.internal.Interpolation;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/**
 * A table of a solution's property against its mass fraction, read by linear interpolation. Each entry has its own
 * error, which is one effect in all the results that use that entry. Immutable.
 */
public final class ConcentrationTable {
    /** How far beyond its ends a table is still read, as a mass fraction: readings of pure water scatter about zero. */
    private static final double MARGIN = 2e-3;

    private final String property;

    /** The property as a sentence names it. */
    private final Supplier<Message> words;

    private final Unit unit;
    private final Interpolation lines;
    private final double fractionLimit;
    private final double propertyLimit;

    /** Names the error of each row's mass fraction. */
    private final List<String> fractionIds;

    private final List<Input> fractionErrors = new ArrayList<>();
    private final List<Input> propertyErrors = new ArrayList<>();

    private ConcentrationTable(
            String property,
            Supplier<Message> words,
            Unit unit,
            Interpolation lines,
            List<String> fractionIds,
            double fractionLimit,
            double propertyLimit) {
        this.property = property;
        this.words = words;
        this.unit = unit;
        this.lines = lines;
        this.fractionLimit = fractionLimit;
        this.propertyLimit = propertyLimit;
        this.fractionIds = fractionIds;
        for (int i = 0; i < lines.x().length; i++) {
            double fraction = lines.y()[i];
            String row = " at "
                    + GRAM_PER_KILOGRAM.append(
                            Rounded.of(fraction, 0, GRAM_PER_KILOGRAM).value());
            // Pure water has no salt to be uncertain about.
            Term ofFraction =
                    Term.rectangular(fraction == 0 ? 0 : fractionLimit).withId(fractionIds.get(i));
            Term ofProperty = Term.rectangular(propertyLimit).withId(id(property, fraction, lines.x()[i]));
            fractionErrors.add(
                    Input.ofSi(property + " table: fraction" + row, 0, GRAM_PER_KILOGRAM, List.of(ofFraction)));
            propertyErrors.add(Input.ofSi(property + " table: value" + row, 0, unit, List.of(ofProperty)));
        }
    }

    /**
     * A table whose entries are exact. Both columns are in SI units, and both must rise from row to row.
     *
     * @param property such as "density"
     */
    public static ConcentrationTable of(String property, Unit unit, double[] massFractions, double[] values) {
        return of(property, () -> Message.plain(property), unit, massFractions, values);
    }

    /** @param words the property as a sentence names it, from a message catalogue */
    public static ConcentrationTable of(
            String property, Supplier<Message> words, Unit unit, double[] massFractions, double[] values) {
        if (values.length < 2 || values.length != massFractions.length) {
            throw new InvalidValueException(MESSAGES.get("table-too-short", words.get()));
        }
        for (int i = 1; i < values.length; i++) {
            if (!(values[i] > values[i - 1] && massFractions[i] > massFractions[i - 1])) {
                throw new InvalidValueException(MESSAGES.get("table-not-rising", words.get(), i + 1));
            }
        }
        List<String> ids = IntStream.range(0, values.length)
                .mapToObj(i -> id(property, massFractions[i], values[i]) + ":fraction")
                .toList();
        return new ConcentrationTable(
                property, words, unit, new Interpolation(values.clone(), massFractions.clone()), ids, 0, 0);
    }

    /**
     * This table as a further column of another. The rows are the same solutions, so an error of a mass fraction is
     * one effect in both.
     *
     * @throws IllegalArgumentException if their mass fractions differ
     */
    public ConcentrationTable beside(ConcentrationTable other) {
        if (!Arrays.equals(lines.y(), other.lines.y())) {
            throw new IllegalArgumentException("The tables have different mass fractions");
        }
        return new ConcentrationTable(property, words, unit, lines, other.fractionIds, fractionLimit, propertyLimit);
    }

    /** With these half-widths, in SI units, of a rectangular error on each mass fraction and on each value. */
    public ConcentrationTable withLimits(double ofMassFractions, double ofValues) {
        return new ConcentrationTable(property, words, unit, lines, fractionIds, ofMassFractions, ofValues);
    }

    /** The mass fraction for a value in SI units, without uncertainty and however far outside the table it is. */
    public double estimate(double value) {
        return lines.value(new double[] {value});
    }

    /** The errors are those of the two rows around the estimate, weighted as the rows are there. */
    public Quantity massFraction(Quantity measured, Consumer<String> warnings) {
        double value = measured.value();
        int i = lines.interval(value);
        double weight = (value - lines.x()[i]) / (lines.x()[i + 1] - lines.x()[i]);
        Quantity corrected = measured.minus(between(propertyErrors, i, weight));
        int last = lines.x().length - 1;
        double beyond = Math.max(lines.y()[0] - estimate(value), estimate(value) - lines.y()[last]);
        if (beyond > 1e-12) {
            String lowest = Rounded.exact(lines.x()[0], unit);
            String highest = Rounded.exact(lines.x()[last], unit);
            if (beyond > MARGIN) {
                throw new InvalidValueException(MESSAGES.get(
                        "outside-table", words.get(), unit.append(Rounded.digits(value, 7, unit)), lowest, highest));
            }
            MessageSink.send(warnings, MESSAGES.get("just-outside-table", words.get(), lowest, highest));
        }
        return Quantity.apply(lines, Unit.ONE, corrected).plus(between(fractionErrors, i, weight));
    }

    /** The same entry is the same effect in every job. */
    private static String id(String property, double fraction, double value) {
        return "table:" + property + ":" + (float) fraction + ":" + (float) value;
    }

    private static Quantity between(List<Input> errors, int i, double weight) {
        return errors.get(i).times(1 - weight).plus(errors.get(i + 1).times(weight));
    }
}
