package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.meniscus.api.table.WrittenDate;

/** Writes a column's dates in ISO 8601, with the order of day and month settled from all of them. */
final class DateColumn {
    private static final int ROWS_SAMPLED = 20;
    private static final int SHORTEST = 4;
    private static final int LONGEST = 50;

    private DateColumn() {}

    /** Rules out most text and all plain numbers at little cost. */
    static boolean couldBe(String cell) {
        int length = cell.length();
        return length >= SHORTEST
                && length <= LONGEST
                && (Numeral.isDigit(cell.charAt(length - 1)) || "MmZ".indexOf(cell.charAt(length - 1)) >= 0)
                && !Numeral.isPlain(cell);
    }

    /** Whether most of the first cells are dates. */
    static boolean is(List<String> texts) {
        int lead = 0;
        int seen = 0;
        for (int row = 0; row < texts.size() && seen < ROWS_SAMPLED; row++) {
            if (!texts.get(row).isEmpty()) {
                lead += couldBe(texts.get(row))
                                && WrittenDate.read(texts.get(row)).isPresent()
                        ? 1
                        : -1;
                seen++;
            }
        }
        return lead > 0;
    }

    /**
     * Dates whose order is open keep their text, so that they stop only a job that uses them.
     *
     * @param option the order that the user gave, or empty
     */
    static List<String> normalised(RawRows grid, String name, List<String> given, String option) {
        String[] texts = given.toArray(new String[0]);
        String order = option.isEmpty() ? order(texts) : option;
        String open = "";
        boolean changed = false;
        for (int row = 0; row < texts.length; row++) {
            Optional<WrittenDate> date = WrittenDate.read(texts[row]);
            if (date.isEmpty()) {
                continue;
            }
            String iso = order.isEmpty() && date.get().order().isEmpty()
                    ? ""
                    : date.get().iso(order);
            if (iso.isEmpty()) {
                open = open.isEmpty() ? texts[row] : open;
            } else {
                changed |= date.get().order().isEmpty();
                texts[row] = iso;
            }
        }
        report(grid, name, changed ? order : "", open);
        return List.of(texts);
    }

    private static void report(RawRows grid, String name, String order, String open) {
        if (!order.isEmpty()) {
            grid.note(MESSAGES.later("date-order", name, order));
        }
        if (!open.isEmpty()) {
            grid.note(MESSAGES.get(
                    "open-dates", name, RawRows.quote(open), ReadOptions.named(MESSAGES.get("date-orders"))));
        }
    }

    /** Empty if both orders fit, or neither. With a year of two digits, the year could come first as well. */
    private static String order(String[] texts) {
        boolean dayFirst = true;
        boolean monthFirst = true;
        boolean differs = false;
        for (String text : texts) {
            Optional<WrittenDate> read = WrittenDate.read(text);
            if (read.isPresent() && read.get().order().isEmpty()) {
                WrittenDate date = read.get();
                if (date.shortYear()) {
                    return "";
                }
                dayFirst &= date.second() <= 12;
                monthFirst &= date.first() <= 12;
                differs |= date.first() != date.second();
            }
        }
        if (dayFirst && monthFirst) {
            return differs ? "" : "dmy";
        }
        return dayFirst ? "dmy" : monthFirst ? "mdy" : "";
    }
}
