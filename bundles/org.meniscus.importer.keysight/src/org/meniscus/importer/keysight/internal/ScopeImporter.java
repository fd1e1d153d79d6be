package org.meniscus.importer.keysight.internal;

import static org.meniscus.importer.keysight.internal.KeysightImporterMessages.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.meniscus.api.Plugin;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Sheet;
import org.osgi.service.component.annotations.Component;

/** Reads the traces that InfiniiVision and Infiniium oscilloscopes save as CSV. */
@Component
@Plugin("keysight-scope-csv")
public final class ScopeImporter implements Importer {
    private static final Pattern INFINIIVISION =
            Pattern.compile("(?im)^\"?x-axis\"? *([,;\\t]).*\\R[\\s,;]*+\"?(?:seconds?|hertz|s|hz)\"? *\\1");
    private static final Pattern INFINIIUM = Pattern.compile("(?m)^\"?XInc:?\"? *([,;\\t]).*\\R\"?XOrg");

    @Override
    public Match match(DataFile file) {
        String start = file.start();
        return INFINIIVISION.matcher(start).find() || INFINIIUM.matcher(start).find() ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public void read(DataFile file, Sheet sheet) {
        if (INFINIIUM.matcher(file.start()).find()) {
            infiniium(ExportedText.open(file, INFINIIUM, sheet), sheet);
        } else {
            infiniiVision(ExportedText.open(file, INFINIIVISION, sheet), sheet);
        }
    }

    private static void infiniiVision(ExportedText text, Sheet sheet) {
        do {
            advance(text);
        } while (!text.cell(0).equalsIgnoreCase("x-axis"));
        int header = text.line();
        List<String> names = cells(text);
        advance(text);
        List<String> units = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            units.add(KeysightUnits.symbol(text.cell(column)));
            names.set(column, column == 0 ? axis(units.get(0)) : channel(names.get(column)));
        }
        sheet.header(header, names, units);
        ScopeRows trace = new ScopeRows(text, sheet, names.size() - 1);
        while (text.next()) {
            if (text.width() > 0) {
                trace.add(text.number(0), 1);
            }
        }
        trace.finish();
    }

    /** Settings come first, with a value for each channel. The rows may lack their times. */
    private static void infiniium(ExportedText text, Sheet sheet) {
        Map<String, List<String>> settings = settings(text);
        int channels = settings.getOrDefault("xinc", List.of()).size();
        List<String> units = new ArrayList<>(List.of(KeysightUnits.symbol(common(text, settings, "XUnits"))));
        List<String> names = new ArrayList<>(List.of(axis(units.get(0))));
        List<String> titles = settings.getOrDefault("", List.of());
        List<String> stated = settings.getOrDefault("yunits", List.of());
        for (int i = 0; i < channels; i++) {
            names.add(titles.size() == channels ? channel(titles.get(i)) : "trace " + (i + 1));
            units.add(stated.size() == channels ? KeysightUnits.symbol(stated.get(i)) : "");
        }
        sheet.header(text.line() - 1, names, units);
        BigDecimal step = new BigDecimal(common(text, settings, "XInc"));
        BigDecimal time = new BigDecimal(common(text, settings, "XOrg"));
        boolean timed = text.isNumber(0) && text.width() > channels;
        int first = timed || text.cell(0).isEmpty() ? 1 : 0;
        sheet.note(timed ? MESSAGES.get("times-of-rows") : MESSAGES.get("times-from-settings"));
        ScopeRows trace = new ScopeRows(text, sheet, channels);
        do {
            if (text.width() > 0) {
                trace.add(timed ? text.number(0) : time.toString(), first);
            } else if (!timed) {
                trace.skip();
            }
            time = time.add(step);
        } while (text.next());
        trace.finish();
        trace.expect(settings.getOrDefault("points", List.of()));
    }

    /** Stops at the first row of numbers. */
    private static Map<String, List<String>> settings(ExportedText text) {
        Map<String, List<String>> settings = new HashMap<>();
        for (advance(text); !text.isNumber(0) && !(text.cell(0).isEmpty() && text.isNumber(1)); advance(text)) {
            String key = text.cell(0).replace(":", "").strip().toLowerCase(Locale.ROOT);
            List<String> values = new ArrayList<>();
            for (int column = 1; column < text.width(); column++) {
                values.add(key.equals("xinc") || key.equals("xorg") ? text.number(column) : text.cell(column));
            }
            settings.putIfAbsent(key, values);
        }
        return settings;
    }

    private static String common(ExportedText text, Map<String, List<String>> settings, String key) {
        List<String> values = settings.getOrDefault(key.toLowerCase(Locale.ROOT), List.of());
        if (values.stream().distinct().count() != 1) {
            throw text.problem(MESSAGES.get("unequal-settings", key));
        }
        return values.get(0);
    }

    private static void advance(ExportedText text) {
        do {
            if (!text.next()) {
                throw text.problem(MESSAGES.get("no-readings"));
            }
        } while (text.width() == 0);
    }

    private static List<String> cells(ExportedText text) {
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < text.width(); column++) {
            cells.add(text.cell(column));
        }
        return cells;
    }

    private static String axis(String unit) {
        return unit.equals("s") ? "time" : unit.equals("Hz") ? "frequency" : "x";
    }

    private static String channel(String name) {
        return name.replaceFirst("^(?:Channel )?(\\d+)$", "CH$1");
    }
}
