package org.meniscus.files;

import java.util.regex.Pattern;

/** Writes text as a cell of a CSV file. */
public final class CsvCells {
    /** A sign alone is no formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-].", Pattern.DOTALL);

    private CsvCells() {}

    /** For a file that is read back, and must give the same text. */
    public static String quoted(String text) {
        return text.chars().allMatch(sign -> "\",;\t\r\n#".indexOf(sign) < 0)
                ? text
                : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** For a file that goes to a spreadsheet. An apostrophe keeps that from running the text as a formula. */
    public static String inert(String text) {
        return quoted(FORMULA.matcher(text).lookingAt() ? "'" + text : text);
    }
}
