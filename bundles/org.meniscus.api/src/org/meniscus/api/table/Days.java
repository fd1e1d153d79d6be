package org.meniscus.api.table;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.InputException;

/**
 * One day or a range of days, read in every spelling that a table's dates can have. A time of day is passed over.
 *
 * @param start as it was written, so it may lie after the end
 */
public record Days(LocalDate start, LocalDate end) {
    private static final int LONGEST = 120;
    private static final List<String> ORDERS = List.of("dmy", "mdy", "ymd");
    private static final Pattern BETWEEN = Pattern.compile("(?i) (?:to|until) |\\.\\.+|--|[-/–—]");

    /** XML writes a date with its zone, as in 2026-03-14+01:00. */
    private static final Pattern ZONED = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:Z|[-+]\\d\\d:\\d\\d)");

    /** Such as 14–16 March 2026 and 14.–16.03.2026. */
    private static final Pattern SHORT_START = Pattern.compile("(\\d\\d?)\\.? ?(?:to|[-–—]) ?\\d\\d?([. ].+)");

    /** Such as 2026-03-14/16. */
    private static final Pattern SHORT_END = Pattern.compile("((\\d{4}-\\d\\d-)\\d\\d) ?(?:to|[/–—]) ?(\\d\\d)");

    public static Days of(LocalDate day) {
        return new Days(day, day);
    }

    /**
     * Reads 2026-03-14, 14.03.2026 or 14 March 2026, or two such days with "to", a slash or a dash between them.
     *
     * @throws InputException if it is no date, or could be several, as 03/04/2026 could
     */
    public static Days parse(String typed) {
        List<Days> readings = readings(typed);
        if (readings.isEmpty()) {
            throw new InputException(MESSAGES.get("not-a-date", typed));
        }
        if (readings.size() > 1) {
            throw new InputException(MESSAGES.get(
                    "ambiguous-date",
                    typed,
                    readings.get(0).toString(),
                    readings.get(1).toString()));
        }
        return readings.get(0);
    }

    /** Empty where {@link #parse} would refuse it. */
    public static Optional<Days> read(String typed) {
        List<Days> readings = readings(typed);
        return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
    }

    /** @throws InputException as {@link #parse} does, and for a range */
    public static LocalDate day(String typed) {
        Days days = parse(typed);
        if (!days.start.equals(days.end)) {
            throw new InputException(MESSAGES.get("several-days", typed));
        }
        return days.start;
    }

    public boolean runsBackwards() {
        return start.isAfter(end);
    }

    /** The earliest day, whichever way the range runs. */
    public LocalDate first() {
        return runsBackwards() ? end : start;
    }

    public LocalDate last() {
        return runsBackwards() ? start : end;
    }

    /** Of two days in the middle, the later. */
    public LocalDate middle() {
        return last().minusDays(ChronoUnit.DAYS.between(first(), last()) / 2);
    }

    /** In ISO 8601. */
    @Override
    public String toString() {
        return start.equals(end) ? start.toString() : start + "/" + end;
    }

    private static List<Days> readings(String typed) {
        if (typed.length() > LONGEST) {
            return List.of();
        }
        String text = typed.replaceAll("[\\h\\s]+", " ").strip();
        Set<Days> found = new LinkedHashSet<>(between(text, text));
        Matcher mark = BETWEEN.matcher(text);
        while (mark.find()) {
            found.addAll(between(text.substring(0, mark.start()), text.substring(mark.end())));
        }
        Matcher shortStart = SHORT_START.matcher(text);
        if (shortStart.matches()) {
            String second = text.substring(0, shortStart.start(2)).replaceFirst(".*\\D", "");
            found.addAll(
                    between(shortStart.group(1) + shortStart.group(2), second + shortStart.group(2), List.of("dmy")));
        }
        Matcher shortEnd = SHORT_END.matcher(text);
        if (shortEnd.matches()) {
            found.addAll(between(shortEnd.group(1), shortEnd.group(2) + shortEnd.group(3)));
        }
        return List.copyOf(found);
    }

    private static List<Days> between(String start, String end) {
        return between(start, end, ORDERS);
    }

    /** As in a table's column, one order of day and month has to fit both. */
    private static List<Days> between(String start, String end, List<String> orders) {
        return orders.stream()
                .flatMap(order ->
                        inOrder(start, order)
                                .flatMap(from -> inOrder(end, order).map(to -> new Days(from, to)))
                                .stream())
                .toList();
    }

    private static Optional<LocalDate> inOrder(String text, String order) {
        Matcher zoned = ZONED.matcher(text.strip());
        return WrittenDate.read(zoned.matches() ? zoned.group(1) : text.strip())
                .filter(date -> !order.equals("ymd")
                        || date.shortYear()
                        || !date.order().isEmpty())
                .map(date -> date.iso(order).replaceFirst("T.*", ""))
                .filter(iso -> iso.length() == "2026-03-14".length())
                .map(LocalDate::parse);
    }
}
