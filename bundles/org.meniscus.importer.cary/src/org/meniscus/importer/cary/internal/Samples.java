package org.meniscus.importer.cary.internal;

import static org.meniscus.importer.cary.internal.CaryImporterMessages.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Sheet;
import org.meniscus.uncertainty.message.Message;

/** Puts the samples' points on one axis. Nothing is interpolated, so a sample is empty where only others have one. */
final class Samples {
    private record Point(int line, int sample, double at, String axis, String value) {}

    private static final String TRANSMITTANCE = "%T";
    /** WinUV writes ten digits. */
    private static final int DECIMALS = 10;

    private final ExportedText text;
    private final Sheet sheet;
    private final List<String> ordinates = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private int opaque;
    private Message firstOpaque = Message.EMPTY;

    /** Reads the header, which is the text's present line. */
    Samples(ExportedText text, Sheet sheet, List<String> given) {
        this.text = text;
        this.sheet = sheet;
        String axis = text.cell(0);
        int bracket = axis.indexOf('(');
        String unit = axis.substring(bracket + 1, axis.length() - 1);
        List<String> names =
                new ArrayList<>(List.of(axis.substring(0, bracket - 1).toLowerCase(Locale.ROOT)));
        List<String> units = new ArrayList<>(List.of(unit.equals("sec") ? "s" : unit));
        for (int sample = 0; 2 * sample < text.width(); sample++) {
            if (!text.cell(2 * sample).equals(axis)) {
                throw text.problem(MESSAGES.get("two-axes", axis, text.cell(2 * sample)));
            }
            String ordinate = text.cell(2 * sample + 1);
            String name = sample < given.size() ? given.get(sample) : "";
            ordinates.add(ordinate);
            names.add(name.isEmpty() ? "sample " + (sample + 1) : name);
            // Any other ordinate stays as a unit that is not known, so that it cannot pass for an absorbance.
            units.add(ordinate.equals("Abs") || ordinate.equals(TRANSMITTANCE) ? "" : ordinate);
            if (ordinate.equals(TRANSMITTANCE)) {
                sheet.note(MESSAGES.get("transmittance", names.get(sample + 1)));
            }
        }
        sheet.header(text.line(), names, units);
    }

    void add() {
        text.requireAtMost(2 * ordinates.size());
        for (int sample = 0; sample < ordinates.size(); sample++) {
            if (!text.cell(2 * sample).isEmpty() || !text.cell(2 * sample + 1).isEmpty()) {
                String axis = text.number(2 * sample);
                String value = text.reading(2 * sample + 1);
                boolean convert = ordinates.get(sample).equals(TRANSMITTANCE) && !value.isEmpty();
                points.add(new Point(
                        text.line(), sample, Double.parseDouble(axis), axis, convert ? absorbance(value) : value));
            }
        }
    }

    void finish() {
        if (opaque > 0) {
            sheet.warn(MESSAGES.get("opaque", opaque).at(firstOpaque));
        }
        Comparator<Point> rising = Comparator.comparingDouble(Point::at);
        points.sort(falls() ? rising.reversed() : rising);
        int rows = 0;
        for (int next = 0; next < points.size(); rows++) {
            next = passRow(next);
        }
        if ((long) rows * ordinates.size() > points.size()) {
            sheet.note(MESSAGES.get("unshared-points"));
        }
    }

    /** @return the first point of the next row */
    private int passRow(int from) {
        Point first = points.get(from);
        String[] row = new String[ordinates.size() + 1];
        Arrays.fill(row, "");
        row[0] = first.axis();
        int next = from;
        for (; next < points.size() && points.get(next).at() == first.at(); next++) {
            Point point = points.get(next);
            if (!row[point.sample() + 1].isEmpty()) {
                break;
            }
            row[point.sample() + 1] = point.value();
        }
        sheet.row(first.line(), Arrays.asList(row));
        return next;
    }

    /** Whether the first sample runs downwards, as a scan does. */
    private boolean falls() {
        List<Point> first = points.stream().filter(point -> point.sample() == 0).toList();
        return !first.isEmpty()
                && first.get(0).at() > first.get(first.size() - 1).at();
    }

    private String absorbance(String percent) {
        double absorbance = 2 - StrictMath.log10(Double.parseDouble(percent));
        if (!Double.isFinite(absorbance)) {
            firstOpaque = opaque++ == 0 ? text.where() : firstOpaque;
            return "";
        }
        return new BigDecimal(absorbance)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .toPlainString();
    }
}
