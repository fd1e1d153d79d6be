package org.meniscus.importer.cary.internal;

import static org.meniscus.importer.cary.internal.CaryImporterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.meniscus.api.Plugin;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Sheet;
import org.osgi.service.component.annotations.Component;

/** Reads scans and kinetics from Cary WinUV, in which each sample has its own pair of columns. */
@Component
@Plugin("cary")
public final class CaryImporter implements Importer {
    private static final String AXIS = "(?:Wavelength|Wavenumber|Time) \\([^()\\r\\n]{1,12}\\)";
    private static final String ORDINATE = "(?:Abs|%T|%R|F\\(R\\)|Log\\(1/R\\)|Absolute %R)";
    /** A line of names with an empty cell after each, then nothing but pairs of headings. */
    private static final Pattern HEADER = Pattern.compile("(?m)([,;\\t])[ \"]*+\\R\\s{0,20}+(?:\"?" + AXIS
            + "\"? *\\1 *\"?" + ORDINATE + "\"? *\\1? *)++(?:\\1|[ \"])*+$");

    @Override
    public Match match(DataFile file) {
        String start = file.start();
        return (start.contains("Abs") || start.contains("%") || start.contains("R)"))
                        && HEADER.matcher(start).find()
                ? Match.CERTAIN
                : Match.NONE;
    }

    @Override
    public void read(DataFile file, Sheet sheet) {
        ExportedText text = ExportedText.open(file, HEADER, sheet);
        Samples samples = new Samples(text, sheet, namesAboveHeader(text));
        boolean apart = false;
        boolean ended = false;
        int stray = 0;
        while (text.next()) {
            // The method's log follows an empty line, and starts with a sample's name, which may be a number.
            ended |= apart && text.width() > 0 && !hasPoint(text);
            apart = text.width() == 0;
            if (!ended && !apart) {
                samples.add();
            } else if (ended && hasPoint(text) && stray++ == 0) {
                sheet.warn(MESSAGES.get("numbers-in-log").at(text.where()));
            }
        }
        samples.finish();
    }

    private static List<String> namesAboveHeader(ExportedText text) {
        List<String> names = new ArrayList<>();
        while (text.next()) {
            if (text.cell(0).matches(AXIS) && text.cell(1).matches(ORDINATE)) {
                return names;
            }
            if (text.width() > 0) {
                names.clear();
            }
            for (int column = 0; column < text.width(); column += 2) {
                names.add(text.cell(column));
            }
        }
        throw text.problem(MESSAGES.get("no-header"));
    }

    private static boolean hasPoint(ExportedText text) {
        for (int column = 0; column < text.width(); column += 2) {
            if (text.isNumber(column) && text.isNumber(column + 1)) {
                return true;
            }
        }
        return false;
    }
}
