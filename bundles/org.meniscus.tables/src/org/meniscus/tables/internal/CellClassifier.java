package org.meniscus.tables.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meniscus.api.table.WrittenDate;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;

/** Says what kind of thing a cell holds. It remembers the units that it has looked up. */
final class CellClassifier {
    private static final int MOST_REMEMBERED = 1000;
    private static final int LONGEST_UNIT = 30;
    private static final Set<String> FAILURES = Set.of(
            "n/a", "na", "n.a.", "nan", "inf", "infinity", "null", "err", "error", "overload", "underload", "ol");

    private final Map<String, Optional<Unit>> units = new HashMap<>();

    /** Labels such as A1 and A2 are not taken for powers of the ampere, nor a number for a unit. */
    Optional<Unit> unit(String text) {
        if (text.isEmpty() || text.length() > LONGEST_UNIT || isLabel(text)) {
            return Optional.empty();
        }
        if (units.containsKey(text)) {
            return units.get(text);
        }
        Optional<Unit> unit;
        try {
            unit = Optional.of(Unit.of(text));
        } catch (InvalidValueException e) {
            unit = Optional.empty();
        }
        if (units.size() < MOST_REMEMBERED) {
            units.put(text, unit);
        }
        return unit;
    }

    boolean isUnit(String text) {
        return unit(text).isPresent();
    }

    /** The number in a cell that holds nothing else but perhaps a unit. 1A and 2d are labels. */
    Optional<Numeral> number(String cell, char decimal) {
        Optional<Numeral> read = Numeral.read(cell, decimal);
        if (read.isEmpty() || read.get().suffix().isEmpty()) {
            return read;
        }
        String suffix = read.get().suffix();
        boolean label = !read.get().spaced() && suffix.length() == 1 && "g%‰°℃℉".indexOf(suffix.charAt(0)) < 0;
        return !label && isUnit(suffix) ? read : Optional.empty();
    }

    /** With either decimal separator. */
    boolean isNumber(String cell) {
        return Numeral.isPlain(cell)
                || number(cell, '.').isPresent()
                || number(cell, ',').isPresent();
    }

    /** A number, a date or a time of day. */
    boolean isValue(String cell) {
        return isNumber(cell)
                || DateColumn.couldBe(cell) && (WrittenDate.read(cell).isPresent() || WrittenDate.isTime(cell));
    }

    /** What stands where a reading should: a mistyped number, a dash, or a spreadsheet's or an instrument's error. */
    static boolean isBrokenReading(String cell) {
        int digits = 0;
        int letters = 0;
        for (int i = 0; i < cell.length(); i++) {
            digits += Character.isDigit(cell.charAt(i)) ? 1 : 0;
            letters += Character.isLetter(cell.charAt(i)) ? 1 : 0;
        }
        boolean mistyped =
                digits > letters && letters <= 2 || Numeral.couldBe(cell) && letters <= 2 && cell.length() < 12;
        boolean error = cell.length() > 1 && cell.startsWith("#") && cell.indexOf(' ') < 0;
        return mistyped || error || FAILURES.contains(cell.toLowerCase(Locale.ROOT));
    }

    private static boolean isLabel(String text) {
        char first = text.charAt(0);
        return (first >= 'A' && first <= 'Z' && text.length() > 1 || Numeral.isDigit(first))
                && Numeral.digitsEnd(text, 1) == text.length();
    }
}
