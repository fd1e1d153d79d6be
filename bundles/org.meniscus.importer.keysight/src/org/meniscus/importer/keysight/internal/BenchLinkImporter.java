package org.meniscus.importer.keysight.internal;

import static org.meniscus.importer.keysight.internal.KeysightImporterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.meniscus.api.Plugin;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Sheet;
import org.osgi.service.component.annotations.Component;

/** Reads the scans of a 34970A or its successors, as BenchLink Data Logger and BenchVue export them. */
@Component
@Plugin("benchlink")
public final class BenchLinkImporter implements Importer {
    private static final String FIRST_HEADING = "Scan(?: Sweep Time(?: \\(Sec\\))?)?";
    private static final Pattern HEADER =
            Pattern.compile("(?m)^\"?" + FIRST_HEADING + "\"? *([,;\\t])(?:.{0,80}?\\1)?[ \"]*+\\d{3,4} ?[<(]");

    @Override
    public Match match(DataFile file) {
        return HEADER.matcher(file.start()).find() ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public void read(DataFile file, Sheet sheet) {
        ExportedText text = ExportedText.open(file, HEADER, sheet);
        do {
            if (!text.next()) {
                throw text.problem(MESSAGES.get("no-scan-header"));
            }
        } while (!text.cell(0).matches(FIRST_HEADING));
        ScanColumns columns = new ScanColumns(text, sheet);
        ScanTimes times = new ScanTimes(file, sheet);
        List<List<String>> rows = new ArrayList<>();
        while (text.next()) {
            if (text.width() > 0) {
                times.add(text, columns.stamp());
                rows.add(columns.readings());
            }
        }
        List<String> elapsed = times.elapsed();
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = new ArrayList<>(List.of(elapsed.get(i)));
            row.addAll(rows.get(i));
            sheet.row(times.line(i), row);
        }
    }
}
