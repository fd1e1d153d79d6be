package org.meniscus.importer.keysight.internal;

import static org.meniscus.importer.keysight.internal.KeysightImporterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Sheet;

/** Tells a data logger's channels from its columns of times and alarms. */
final class ScanColumns {
    /** {@code 101 <name> (VDC)} in BenchLink, {@code 101 (Vdc)- name} in BenchVue. */
    private static final Pattern CHANNEL = Pattern.compile("(\\d{3,4}) ?(?:<(.*)>)? ?\\(([^()]*)\\)(?: ?- ?(.*))?");

    private static final int LONGEST_HEADING = 200;

    private final ExportedText text;
    private final Sheet sheet;
    private final int width;
    private final List<String> names = new ArrayList<>(List.of("time"));
    private final List<String> units = new ArrayList<>(List.of("s"));
    private final List<Integer> channels = new ArrayList<>();
    private final List<Integer> times = new ArrayList<>();
    /** By column, until one has been reported. */
    private final Map<Integer, String> alarms = new LinkedHashMap<>();

    private int date = -1;

    /** Reads the header, which is the text's present line. */
    ScanColumns(ExportedText text, Sheet sheet) {
        this.text = text;
        this.sheet = sheet;
        width = text.width();
        for (int column = 0; column < width; column++) {
            if (text.cell(column).length() > LONGEST_HEADING) {
                throw text.problem(MESSAGES.get("heading-too-long", LONGEST_HEADING));
            }
            sort(column, text.cell(column));
        }
        if (times.isEmpty()) {
            throw text.problem(MESSAGES.get("no-time"));
        }
        if (times.size() > 1) {
            sheet.note(MESSAGES.get("several-times", times.get(0) + 1));
        }
        sheet.header(text.line(), names, units);
    }

    /** The date and time of the present line. */
    String stamp() {
        text.requireAtMost(width);
        return (date < 0 ? "" : text.cell(date) + " ") + text.cell(times.get(0));
    }

    List<String> readings() {
        alarms.entrySet().removeIf(alarm -> {
            boolean raised = text.cell(alarm.getKey()).matches("[1-9]|(?i:hi|lo).*");
            if (raised) {
                sheet.warn(MESSAGES.get("alarm", alarm.getValue()).at(text.where()));
            }
            return raised;
        });
        return channels.stream().map(text::reading).toList();
    }

    private void sort(int column, String heading) {
        Matcher channel = CHANNEL.matcher(heading);
        // The user's name for a channel may have any of these words in it.
        String kind = (channel.matches() ? channel.group(3) : heading).toLowerCase(Locale.ROOT);
        if (kind.contains("alarm")) {
            alarms.put(column, heading);
        } else if (kind.equals("date")) {
            date = column;
        } else if (kind.contains("time") && !kind.contains("elapsed")) {
            times.add(column);
        } else if (!kind.matches("|scan|scan number|seconds|.*elapsed.*")) {
            channels.add(column);
            names.add(channel.matches() ? name(channel) : heading);
            units.add(channel.matches() ? KeysightUnits.symbol(channel.group(3).strip()) : "");
        }
    }

    private String name(Matcher channel) {
        String given =
                (channel.start(2) >= 0 ? channel.group(2) : channel.start(4) >= 0 ? channel.group(4) : "").strip();
        if (given.chars().noneMatch(Character::isLetter) || names.stream().anyMatch(given::equalsIgnoreCase)) {
            return channel.group(1);
        }
        sheet.note(MESSAGES.get("channel-name", channel.group(1), given));
        return given;
    }
}
