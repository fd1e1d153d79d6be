package org.meniscus.importer.tektronix.internal;

import static org.meniscus.importer.tektronix.internal.TektronixImporterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Sheet;

/** The layout of the MSO, DPO and MDO series: settings, then a header such as {@code TIME,CH1,CH2}. */
final class SettingsAbove {
    private static final String VERTICAL = "Vertical Units";

    private SettingsAbove() {}

    static void read(ExportedText text, Sheet sheet) {
        List<String> vertical = new ArrayList<>();
        String horizontal = "";
        String length = "";
        while (!isAxis(text.cell(0))) {
            if (text.cell(0).equals(VERTICAL)) {
                for (int column = 0; column < text.width(); column++) {
                    vertical.add(text.cell(column).equals(VERTICAL) ? "" : TraceColumns.symbol(text.cell(column)));
                }
            }
            horizontal = text.cell(0).equals("Horizontal Units") ? TraceColumns.symbol(text.cell(1)) : horizontal;
            length = text.cell(0).equals("Record Length") && text.isNumber(1) ? text.number(1) : length;
            if (!text.next()) {
                throw text.problem(MESSAGES.get("no-readings"));
            }
        }
        TraceColumns trace = header(text, sheet, horizontal, vertical);
        while (text.next()) {
            if (text.width() > 0) {
                sheet.row(text.line(), trace.row());
            }
        }
        trace.expect(length, sheet);
    }

    private static TraceColumns header(ExportedText text, Sheet sheet, String horizontal, List<String> vertical) {
        TraceColumns trace = new TraceColumns(text);
        for (int column = 0; column < text.width(); column++) {
            if (isAxis(text.cell(column))) {
                trace.addTime(column);
            } else if (!text.cell(column).isEmpty()) {
                trace.addChannel(column);
            }
        }
        String axis = !horizontal.isEmpty() ? horizontal : text.cell(0).equals("TIME") ? "s" : "Hz";
        List<String> names = new ArrayList<>(List.of(TraceColumns.axis(axis)));
        trace.channels().forEach(column -> names.add(text.cell(column)));
        List<String> units = new ArrayList<>(List.of(axis));
        units.addAll(units(names.subList(1, names.size()), vertical));
        if (units.contains("")) {
            sheet.warn(MESSAGES.get("no-units").at(text.where()));
        }
        sheet.header(text.line(), names, units);
        return trace;
    }

    /** The file has one unit for each channel, in their order, or one for all. Peak detection has its channel's. */
    private static List<String> units(List<String> channels, List<String> vertical) {
        List<String> stated = vertical.stream().filter(unit -> !unit.isEmpty()).toList();
        if (stated.size() == channels.size()) {
            return stated;
        }
        long own =
                channels.stream().filter(name -> !name.endsWith("Peak Detect")).count();
        boolean alike = stated.stream().distinct().count() == 1;
        List<String> units = new ArrayList<>();
        int index = -1;
        for (String name : channels) {
            index += name.endsWith("Peak Detect") ? 0 : 1;
            units.add(alike ? stated.get(0) : own == stated.size() && index >= 0 ? stated.get(index) : "");
        }
        return units;
    }

    private static boolean isAxis(String heading) {
        return heading.equals("TIME") || heading.equals("FREQUENCY");
    }
}
