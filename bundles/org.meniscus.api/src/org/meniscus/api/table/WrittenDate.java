package org.meniscus.api.table;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A date as a cell or a job spells it: three fields, whose order may be open, and perhaps a time. {@link Days} reads one
 * that stands alone.
 *
 * @param order {@code dmy}, {@code mdy} or {@code ymd} where the spelling fixes it, and otherwise empty
 * @param time in ISO 8601 with its T; empty if there is none
 */
public record WrittenDate(int first, int second, int third, String order, boolean shortYear, String time) {
    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));

    /** As in POSIX, 69 is 1969 and 68 is 2068. */
    private static final int PIVOT = 69;

    /** Whether it is a time of day alone. */
    public static boolean isTime(String cell) {
        return !time(cell).isEmpty();
    }

    /** Empty unless it has the shape of a date. */
    public static Optional<WrittenDate> read(String cell) {
        String[] fields = new String[3];
        int at = 0;
        for (int i = 0; i < fields.length; i++) {
            int start = i == 0 ? 0 : skip(cell, at, "-/., ");
            at = fieldEnd(cell, start);
            if (at == start) {
                return Optional.empty();
            }
            fields[i] = cell.substring(start, at);
        }
        String time = at == cell.length() ? "" : time(cell.substring(skip(cell, at, "T, ")));
        return at < cell.length() && time.isEmpty() ? Optional.empty() : of(cell, fields, time);
    }

    /** In ISO 8601; empty if there is no such day. The order given counts only where the spelling leaves it open. */
    public String iso(String given) {
        String used = order.isEmpty() ? given : order;
        int[] fields = {first, second, third};
        int year = fields[used.indexOf('y')];
        int month = fields[used.indexOf('m')];
        int day = fields[used.indexOf('d')];
        year += !shortYear ? 0 : year < PIVOT ? 2000 : 1900;
        if (year < 1000 || month < 1 || month > 12 || !YearMonth.of(year, month).isValidDay(day)) {
            return "";
        }
        return year + "-" + padded(month) + "-" + padded(day) + time;
    }

    private static Optional<WrittenDate> of(String cell, String[] fields, String time) {
        String order = order(fields);
        boolean named = !isDigits(fields[0]) || !isDigits(fields[1]);
        String year = fields[order.equals("ymd") ? 0 : 2];
        boolean shaped = isDigits(fields[2]) && (year.length() == 2 || year.length() == 4);
        int[] values = {value(fields[0]), value(fields[1]), value(fields[2])};
        if (!shaped || values[0] < 0 || values[1] < 0 || values[2] < 0 || !named && !hasOneMark(cell, fields)) {
            return Optional.empty();
        }
        return Optional.of(new WrittenDate(values[0], values[1], values[2], order, year.length() == 2, time));
    }

    private static String order(String[] fields) {
        if (!isDigits(fields[0])) {
            return "mdy";
        }
        if (fields[0].length() == 4) {
            return "ymd";
        }
        return isDigits(fields[1]) ? "" : "dmy";
    }

    /** 1.013,25 and 1 234 56 are no dates. */
    private static boolean hasOneMark(String cell, String[] fields) {
        char mark = cell.charAt(fields[0].length());
        int second = skip(cell, fields[0].length(), "-/., ") + fields[1].length();
        return "-/.".indexOf(mark) >= 0 && cell.charAt(second) == mark && fields[1].length() <= 2;
    }

    /** A number of up to four digits or an English month; otherwise -1. */
    private static int value(String field) {
        if (isDigits(field)) {
            return field.length() <= 4 ? Integer.parseInt(field) : -1;
        }
        String name = field.toLowerCase(Locale.ROOT);
        for (int month = 0; month < MONTHS.size() && name.length() >= 3; month++) {
            if (MONTHS.get(month).startsWith(name)) {
                return month + 1;
            }
        }
        return -1;
    }

    /** Reads 9:05, 09:05:30.25, 9:05 PM or 09:05+01:00; empty if it is none of them. */
    private static String time(String text) {
        int colon = digitsEnd(text, 0);
        if (colon < 1 || colon > 2 || !isSixtieth(text, colon)) {
            return "";
        }
        int end = colon + 3;
        if (isSixtieth(text, end)) {
            end += 3;
            boolean fraction = text.startsWith(".", end) || text.startsWith(",", end);
            end = fraction ? digitsEnd(text, end + 1) : end;
        }
        return time(
                Integer.parseInt(text.substring(0, colon)),
                text.substring(colon, end).replace(',', '.'),
                text.substring(end).strip().toUpperCase(Locale.ROOT));
    }

    private static String time(int hour, String minutes, String rest) {
        if (rest.equals("AM") || rest.equals("PM")) {
            return hour < 1 || hour > 12 ? "" : "T" + padded(hour % 12 + (rest.equals("PM") ? 12 : 0)) + minutes;
        }
        return hour < 24 && (rest.isEmpty() || isZone(rest)) ? "T" + padded(hour) + minutes + rest : "";
    }

    private static boolean isZone(String text) {
        return text.equals("Z")
                || text.length() == 6
                        && "+-".indexOf(text.charAt(0)) >= 0
                        && digitsEnd(text, 1) == 3
                        && isSixtieth(text, 3);
    }

    private static boolean isSixtieth(String text, int colon) {
        return text.startsWith(":", colon) && digitsEnd(text, colon + 1) == colon + 3 && text.charAt(colon + 1) < '6';
    }

    private static int fieldEnd(String text, int from) {
        int at = digitsEnd(text, from);
        if (at == from) {
            while (at < text.length() && Character.isLetter(text.charAt(at))) {
                at++;
            }
        }
        return at;
    }

    private static int skip(String text, int from, String marks) {
        int at = from;
        while (at < text.length() && at < from + 2 && marks.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    private static boolean isDigits(String field) {
        return isDigit(field.charAt(0));
    }

    private static String padded(int number) {
        return number < 10 ? "0" + number : Integer.toString(number);
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    private static int digitsEnd(String text, int from) {
        int at = from;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
