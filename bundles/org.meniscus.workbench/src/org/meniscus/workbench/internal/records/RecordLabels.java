package org.meniscus.workbench.internal.records;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.meniscus.records.RecordSummary;
import org.meniscus.workbench.internal.widgets.Colours;

/** How records are worded on the screen. */
public final class RecordLabels {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    private RecordLabels() {}

    /** By this computer's clock. */
    public static String time(Instant time) {
        return TIME.format(time.atZone(ZoneId.systemDefault()));
    }

    public static String status(RecordSummary record) {
        return capital(record.state());
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** For a cell of a table, in which a line break would make every row higher. */
    public static String line(String text) {
        return text.replaceAll("\\s*\\R\\s*", " ⏎ ");
    }

    static String subject(RecordSummary record) {
        if (record.item().isEmpty()) {
            return line(record.title());
        }
        return line(record.isRun() ? record.title() + ": " + record.item() : record.item());
    }

    static Color colour(RecordSummary record, Control on) {
        if (!record.marks().isEmpty()) {
            return Colours.red(on);
        }
        return switch (record.status()) {
            case APPROVED -> Colours.green(on);
            case DRAFT, STOPPED -> Colours.amber(on);
            case FAILED, INTERRUPTED -> Colours.red(on);
            case RUNNING -> Colours.blue(on);
            case COMPLETE, SUPERSEDED -> Colours.grey(on);
        };
    }
}
