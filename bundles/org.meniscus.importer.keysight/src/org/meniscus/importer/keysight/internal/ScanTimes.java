package org.meniscus.importer.keysight.internal;

import static org.meniscus.importer.keysight.internal.KeysightImporterMessages.MESSAGES;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Places;
import org.meniscus.api.table.Sheet;

/** Turns time stamps into seconds since the first scan. The order of day and month matters only after midnight. */
final class ScanTimes {
    private record Stamp(int line, int[] date, long millisecond) {}

    /** Milliseconds follow a colon. */
    private static final Pattern FORM = Pattern.compile("(\\d{1,4})[-/.](\\d\\d?)[-/.](\\d{1,4})\\.?[ T]+"
            + "(\\d\\d?)[:.]([0-5]\\d)[:.]([0-5]\\d)(?::(\\d{3})|[.,](\\d{1,3}))? ?([AaPp][Mm])?");

    private static final long DAY = 86_400_000;
    /** Days and months taken for each other make a step of one day at least 27 days long. */
    private static final long LONGEST_PAUSE = 20 * DAY;

    private final DataFile file;
    private final Sheet sheet;
    private final List<Stamp> stamps = new ArrayList<>();

    ScanTimes(DataFile file, Sheet sheet) {
        this.file = file;
        this.sheet = sheet;
    }

    void add(ExportedText text, String stamp) {
        Matcher form = FORM.matcher(stamp);
        if (!form.matches() || field(form, 4) > (form.start(9) < 0 ? 23 : 12)) {
            throw text.problem(MESSAGES.get("bad-time-stamp", stamp));
        }
        int hour = field(form, 4);
        if (form.start(9) >= 0) {
            hour = hour % 12 + (form.group(9).equalsIgnoreCase("PM") ? 12 : 0);
        }
        String fraction = form.start(7) >= 0 ? form.group(7) : form.start(8) >= 0 ? form.group(8) : "0";
        long second = (hour * 60L + field(form, 5)) * 60 + field(form, 6);
        int[] date = {field(form, 1), field(form, 2), field(form, 3)};
        if (stamps.isEmpty()) {
            sheet.note(MESSAGES.get("first-scan", stamp));
        }
        stamps.add(new Stamp(text.line(), date, second * 1000 + Long.parseLong((fraction + "00").substring(0, 3))));
    }

    int line(int scan) {
        return stamps.get(scan).line();
    }

    List<String> elapsed() {
        if (stamps.isEmpty()) {
            return List.of();
        }
        List<Long> times = settled();
        int back = firstStep(times, 0, Long.MAX_VALUE);
        if (back > 0) {
            sheet.warn(MESSAGES.get("time-backwards").at(Places.line(file.name(), line(back))));
        }
        return times.stream()
                .map(time -> BigDecimal.valueOf(time, 3).toPlainString())
                .toList();
    }

    private List<Long> settled() {
        Set<List<Long>> possible = new HashSet<>();
        for (String order : file.option("dates")
                .map(given -> List.of(given.strip().toLowerCase(Locale.ROOT)))
                .orElse(List.of("dmy", "mdy", "ymd"))) {
            possible.add(inOrder(order));
        }
        possible.remove(List.of());
        if (possible.isEmpty()) {
            throw new InputException(MESSAGES.get("impossible-dates").at(file.name()));
        }
        if (possible.size() > 1) {
            possible.removeIf(times -> firstStep(times, -DAY, LONGEST_PAUSE) > 0);
            sheet.note(MESSAGES.get("date-order"));
        }
        if (possible.size() != 1) {
            throw new InputException(
                    MESSAGES.get("open-date-order", Places.ofReadOptions()).at(file.name()));
        }
        return possible.iterator().next();
    }

    /** In milliseconds; empty if a date does not exist in this order. */
    private List<Long> inOrder(String order) {
        List<Long> times = new ArrayList<>(stamps.size());
        long start = 0;
        for (Stamp stamp : stamps) {
            int year = stamp.date()[order.indexOf('y')];
            try {
                LocalDate day = LocalDate.of(
                        year < 100 ? 2000 + year : year,
                        stamp.date()[order.indexOf('m')],
                        stamp.date()[order.indexOf('d')]);
                long time = day.toEpochDay() * DAY + stamp.millisecond();
                start = times.isEmpty() ? time : start;
                times.add(time - start);
            } catch (DateTimeException e) {
                return List.of();
            }
        }
        return times;
    }

    /** The first scan that follows the one before by less or more than this; zero if there is none. */
    private static int firstStep(List<Long> times, long least, long most) {
        for (int i = 1; i < times.size(); i++) {
            long step = times.get(i) - times.get(i - 1);
            if (step < least || step > most) {
                return i;
            }
        }
        return 0;
    }

    private static int field(Matcher form, int group) {
        return Integer.parseInt(form.group(group));
    }
}
