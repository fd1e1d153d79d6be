package org.meniscus.importer.csv.internal;

import static org.meniscus.importer.csv.internal.CsvImporterMessages.MESSAGES;

import java.util.List;
import java.util.function.Function;
import org.meniscus.api.table.Sheet;
import org.meniscus.uncertainty.message.Message;

/** Passes rows on to the sheet, and tells comments from rows that only start with #. */
final class CommentFilter {
    private static final int MOST_REPORTED = 20;

    private final Text text;
    private final Sheet sheet;
    private final boolean hashesAreLabels;
    private List<String> lastComment = List.of();
    private int lastCommentLine;
    private boolean started;
    private boolean commaInNumber;
    private int comments;
    private int warnings;

    CommentFilter(Text text, Sheet sheet) {
        this.text = text;
        this.sheet = sheet;
        // Among rows that start with a number, #3 has been commented out. Otherwise it is a label.
        hashesAreLabels = text.body().indexOf('#') >= 0
                && text.sample().stream().noneMatch(line -> "0123456789-".indexOf(line.charAt(0)) >= 0);
    }

    void row(int line, List<String> cells) {
        if (!started && !String.join("", cells).isBlank()) {
            started = true;
            if (isHeader(lastComment, cells)) {
                comments--;
                sheet.row(lastCommentLine, lastComment);
            }
        }
        for (int i = 0; i < cells.size() && !commaInNumber; i++) {
            commaInNumber = cells.get(i).indexOf(',') >= 0
                    && startsAsNumber(cells.get(i).strip());
        }
        sheet.row(line, cells);
    }

    /** @param content a line that starts with # */
    void hashed(int line, String content, Function<String, List<String>> splitter) {
        List<String> cells = splitter.apply(content);
        if (isRow(cells.get(0).stripTrailing(), cells.size())) {
            row(line, cells);
            return;
        }
        comments++;
        if (!started) {
            lastComment = splitter.apply(content.substring(1));
            lastCommentLine = line;
        } else if (splitter.apply(content.substring(1)).stream().anyMatch(Text::isNumeric)) {
            warn(line, MESSAGES.get("comment-with-numbers"));
        }
    }

    void warn(int line, Message message) {
        if (++warnings <= MOST_REPORTED) {
            sheet.warn(message.at(text.place(line)));
        } else if (warnings == MOST_REPORTED + 1) {
            sheet.warn(MESSAGES.get("last-listed", message).at(text.place(line)));
        }
    }

    void finish() {
        if (comments > 0) {
            sheet.note(MESSAGES.later("comments", comments));
        }
    }

    boolean hasCommaInNumber() {
        return commaInNumber;
    }

    /** A spreadsheet's #N/A, #DIV/0! or ####, a label such as #3, or a column named #. */
    private boolean isRow(String first, int count) {
        if (first.indexOf(' ') >= 0) {
            return false;
        }
        if (first.equals("#")) {
            return !started && count > 1;
        }
        boolean error = first.endsWith("!")
                || first.endsWith("?")
                || List.of("#N/A", "#NV", "#N/D").contains(first);
        boolean overflow = count > 1 && first.replace("#", "").isEmpty();
        return started && (error || overflow) || hashesAreLabels && Text.isDigit(first.charAt(1));
    }

    /** NumPy and gnuplot put the header in a comment, straight above the numbers. */
    private static boolean isHeader(List<String> comment, List<String> first) {
        return comment.size() == first.size()
                && comment.stream().noneMatch(Text::isNumeric)
                && first.stream().anyMatch(Text::isNumeric);
    }

    private static boolean startsAsNumber(String cell) {
        return Character.isDigit(cell.charAt(0)) || "+-−–,".indexOf(cell.charAt(0)) >= 0;
    }
}
