package org.meniscus.importer.tektronix.internal;

import static org.meniscus.importer.tektronix.internal.TektronixImporterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Sheet;

/** The layout of the TDS and TBS1000 series: for each channel three columns of settings, a time and a reading. */
final class SettingsBeside {
    private record Row(int line, List<String> cells) {}

    private static final String LENGTH = "Record Length";
    private static final int TIME = 3;
    private static final int READING = 4;
    /** The settings end within so many rows, which wait until the header is known. */
    private static final int ROWS_WITH_SETTINGS = 30;

    private final ExportedText text;
    private final Sheet sheet;
    private final TraceColumns trace;
    private final List<Map<String, String>> settings = new ArrayList<>();

    private SettingsBeside(ExportedText text, Sheet sheet) {
        this.text = text;
        this.sheet = sheet;
        trace = new TraceColumns(text);
    }

    static void read(ExportedText text, Sheet sheet) {
        while (!text.cell(0).equals(LENGTH)) {
            if (!text.next()) {
                throw text.problem(MESSAGES.get("no-record-length"));
            }
        }
        new SettingsBeside(text, sheet).read();
    }

    private void read() {
        for (int column = 0; column < text.width(); column++) {
            if (text.cell(column).equals(LENGTH)) {
                trace.addTime(column + TIME);
                trace.addChannel(column + READING);
                settings.add(new HashMap<>());
            }
        }
        String length = text.number(1);
        int header = text.line();
        List<Row> first = new ArrayList<>();
        boolean more = true;
        for (; more && first.size() < ROWS_WITH_SETTINGS; more = text.next()) {
            keepSettings();
            if (text.width() > TIME) {
                first.add(new Row(text.line(), trace.row()));
            }
        }
        header(header);
        first.forEach(row -> sheet.row(row.line(), row.cells()));
        for (; more; more = text.next()) {
            if (text.width() > 0) {
                sheet.row(text.line(), trace.row());
            }
        }
        trace.expect(length, sheet);
    }

    private void keepSettings() {
        for (int i = 0; i < settings.size(); i++) {
            int key = trace.channels().get(i) - READING;
            settings.get(i).putIfAbsent(text.cell(key), text.cell(key + 1));
        }
    }

    private void header(int line) {
        String axis = TraceColumns.symbol(settings.get(0).getOrDefault("Horizontal Units", "s"));
        List<String> names = new ArrayList<>(List.of(TraceColumns.axis(axis)));
        List<String> units = new ArrayList<>(List.of(axis));
        for (Map<String, String> channel : settings) {
            String name = channel.getOrDefault("Source", "trace " + names.size());
            names.add(name);
            units.add(TraceColumns.symbol(channel.getOrDefault("Vertical Units", "V")));
            if (!channel.containsKey("Vertical Units")) {
                sheet.note(MESSAGES.get("assumed-volts", name));
            }
        }
        sheet.header(line, names, units);
    }
}
