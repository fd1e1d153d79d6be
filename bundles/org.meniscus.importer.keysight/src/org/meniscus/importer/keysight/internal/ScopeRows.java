package org.meniscus.importer.keysight.internal;

import static org.meniscus.importer.keysight.internal.KeysightImporterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.table.ExportedText;
import org.meniscus.api.table.Sheet;

/** Passes on a trace's rows, without those at its ends that have a time and nothing else. */
final class ScopeRows {
    private record Hole(int line, String time) {}

    private final ExportedText text;
    private final Sheet sheet;
    private final int channels;
    private final List<Hole> holes = new ArrayList<>();
    private int seen;
    private int passed;
    private boolean skipped;

    ScopeRows(ExportedText text, Sheet sheet, int channels) {
        this.text = text;
        this.sheet = sheet;
        this.channels = channels;
    }

    /** @param first the column of the first channel */
    void add(String time, int first) {
        text.requireAtMost(first + channels);
        if (skipped) {
            throw text.problem(MESSAGES.get("open-time"));
        }
        seen++;
        if (text.width() <= first) {
            if (passed > 0) {
                holes.add(new Hole(text.line(), time));
            }
            return;
        }
        holes.forEach(hole -> sheet.row(hole.line(), List.of(hole.time())));
        passed += holes.size() + 1;
        holes.clear();
        List<String> row = new ArrayList<>(channels + 1);
        row.add(time);
        for (int i = 0; i < channels; i++) {
            row.add(text.reading(first + i));
        }
        sheet.row(text.line(), row);
    }

    /** For an empty line where times are counted by lines. */
    void skip() {
        skipped = true;
    }

    void finish() {
        if (seen > passed) {
            sheet.note(MESSAGES.get("empty-ends", seen - passed));
        }
    }

    /** @param points the numbers of points that the file announces */
    void expect(List<String> points) {
        if (!points.isEmpty() && !points.contains(Integer.toString(seen))) {
            sheet.warn(MESSAGES.get("cut-short", seen, points.get(0)).at(text.where()));
        }
    }
}
