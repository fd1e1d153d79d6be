package org.meniscus.importer.tektronix.internal;

import static org.meniscus.importer.tektronix.internal.TektronixImporterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Sheet;

/** Which columns of a file hold times and which hold channels. */
final class TraceColumns {
    private final ExportedText text;
    private final List<Integer> times = new ArrayList<>();
    private final List<Integer> channels = new ArrayList<>();
    private int rows;

    TraceColumns(ExportedText text) {
        this.text = text;
    }

    void addTime(int column) {
        times.add(column);
    }

    void addChannel(int column) {
        channels.add(column);
    }

    List<Integer> channels() {
        return channels;
    }

    /** The time and the channels of the text's present line. */
    List<String> row() {
        text.requireAtMost(channels.isEmpty() ? 1 : channels.get(channels.size() - 1) + 1);
        List<String> row = new ArrayList<>(channels.size() + 1);
        row.add(text.number(times.get(0)));
        for (int other : times.subList(1, times.size())) {
            if (!text.isNumber(other) || Double.parseDouble(text.number(other)) != Double.parseDouble(row.get(0))) {
                throw text.problem(MESSAGES.get("unequal-times", times.get(0) + 1, other + 1));
            }
        }
        for (int column : channels) {
            row.add(text.reading(column));
        }
        rows++;
        return row;
    }

    /** @param length the record length that the file announces; empty if it does not */
    void expect(String length, Sheet sheet) {
        if (!length.isEmpty() && Double.parseDouble(length) != rows) {
            sheet.warn(MESSAGES.get("cut-short", rows, Math.round(Double.parseDouble(length)))
                    .at(text.where()));
        }
    }

    /** Some models write S for the second, which would be the siemens. */
    static String symbol(String unit) {
        return switch (unit) {
            case "S" -> "s";
            case "Volts", "Volt" -> "V";
            case "Amps" -> "A";
            default -> unit;
        };
    }

    static String axis(String unit) {
        return unit.equals("s") ? "time" : unit.equals("Hz") ? "frequency" : "x";
    }
}
