package org.meniscus.api.table;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.InputException;
import org.meniscus.uncertainty.message.Message;

/**
 * The lines of a text file that an instrument wrote, one after another, for the importer that knows its layout. The
 * file may have been saved again by a spreadsheet, with another separator, quotes or decimal commas.
 */
public final class ExportedText {
    private static final int LONGEST_LINE = 100_000;
    private static final int LONGEST_NUMBER = 60;
    /** SCPI instruments write 9.9e37 for infinity and 9.91e37 for no number. */
    private static final double OVERLOAD = 9.89e37;

    private static final Set<String> NO_READING =
            Set.of("inf", "+inf", "-inf", "infinity", "-infinity", "nan", "ovld", "+ovld", "-ovld", "overload", "open");

    private final String name;
    private final Sheet sheet;
    private final char separator;
    private final Iterator<String> lines;
    private final List<String> cells = new ArrayList<>();
    private int line;
    private char decimal;
    private int overloads;
    private Message firstOverload = Message.EMPTY;

    private ExportedText(String name, Sheet sheet, char separator, String text) {
        this.name = name;
        this.sheet = sheet;
        this.separator = separator;
        lines = text.lines().iterator();
    }

    /** @param mark found in the file's {@link DataFile#start() start}; its first group is the separator */
    public static ExportedText open(DataFile file, Pattern mark, Sheet sheet) {
        Matcher found = mark.matcher(file.start());
        if (!found.find()) {
            throw new InputException(MESSAGES.get("other-layout").at(file.name()));
        }
        sheet.decimalSeparator('.');
        return new ExportedText(file.name(), sheet, found.group(1).charAt(0), text(file, sheet));
    }

    /** Moves to the next line. After the last it reports the overloads, and must not be called again. */
    public boolean next() {
        if (!lines.hasNext()) {
            if (overloads > 0) {
                sheet.warn(MESSAGES.get("overloads", overloads).at(firstOverload));
            }
            return false;
        }
        String text = lines.next();
        line++;
        if (text.length() > LONGEST_LINE) {
            throw problem(MESSAGES.get("line-too-long", LONGEST_LINE));
        }
        split(text);
        return true;
    }

    /** Counted from one. */
    public int line() {
        return line;
    }

    /** The number of cells up to the last that is not empty; zero for a blank line. */
    public int width() {
        return cells.size();
    }

    /** Without padding and quotes; empty beyond the line's end. Columns count from zero. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    public boolean isNumber(int column) {
        return isNumeral(cell(column));
    }

    /**
     * The cell with a decimal point, as the sheet expects it.
     *
     * @throws InputException unless it is a number
     */
    public String number(int column) {
        String cell = cell(column);
        if (!isNumeral(cell)) {
            throw problem(column, cell.isEmpty() ? MESSAGES.get("empty-cell") : MESSAGES.get("not-a-number", cell));
        }
        char mark = cell.indexOf(',') >= 0 ? ',' : cell.indexOf('.') >= 0 ? '.' : decimal;
        if (decimal != 0 && mark != decimal) {
            throw problem(column, MESSAGES.get("two-decimal-marks"));
        }
        decimal = mark;
        return cell.replace(',', '.');
    }

    /** As {@link #number}, but empty for an empty cell or an overload. */
    public String reading(int column) {
        String cell = cell(column);
        if (cell.isEmpty()) {
            return cell;
        }
        if (!Character.isLetter(cell.charAt(cell.length() - 1))
                || !NO_READING.contains(cell.toLowerCase(Locale.ROOT))) {
            String number = number(column);
            if (isSurelySmall(number) || Math.abs(Double.parseDouble(number)) < OVERLOAD) {
                return number;
            }
        }
        firstOverload = overloads++ == 0 ? Places.cell(name, line, column + 1) : firstOverload;
        return "";
    }

    /** Refuses a line with more cells, which is what decimal commas between commas give. */
    public void requireAtMost(int columns) {
        if (width() > columns) {
            throw problem(columns, MESSAGES.get("too-many-cells"));
        }
    }

    /** Such as "trace.csv, line 3". */
    public String place() {
        return where().text();
    }

    /** The {@link #place}, for {@link Message#at}. */
    public Message where() {
        return Places.line(name, line);
    }

    /** An exception to throw, which names the file and the line. */
    public InputException problem(String message) {
        return problem(Message.plain(message));
    }

    public InputException problem(Message message) {
        return new InputException(message.at(where()));
    }

    private InputException problem(int column, Message message) {
        return new InputException(message.at(Places.cell(name, line, column + 1)));
    }

    /** The code page can change a name here, but no number. */
    private static String text(DataFile file, Sheet sheet) {
        try {
            return file.text();
        } catch (InputException e) {
            if (file.option("encoding").isPresent()) {
                throw e;
            }
            sheet.note(MESSAGES.get("read-as-latin-1"));
            return file.withOption("encoding", "ISO-8859-1").text();
        }
    }

    /** Free text may have a stray quote, so none reaches beyond its line. */
    private void split(String text) {
        cells.clear();
        boolean quoted = false;
        int from = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || text.charAt(at) == separator && !quoted) {
                cells.add(unquoted(text.substring(from, at).strip()));
                from = at + 1;
            } else if (text.charAt(at) == '"') {
                quoted = !quoted && text.indexOf('"', at + 1) >= 0;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
    }

    private static String unquoted(String cell) {
        return cell.length() > 1 && cell.charAt(0) == '"' && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
                : cell;
    }

    /** Spares most cells the parser, which is slow. */
    private static boolean isSurelySmall(String number) {
        int power = Math.max(number.indexOf('E'), number.indexOf('e'));
        return number.length() < 25
                && (power < 0 || number.charAt(power + 1) == '-' || Integer.parseInt(number.substring(power + 1)) < 10);
    }

    private static boolean isNumeral(String cell) {
        int start = after(cell, 0, "+-");
        int whole = digitsEnd(cell, start);
        int fraction = after(cell, whole, ".,");
        int end = digitsEnd(cell, fraction);
        if (whole == start && end == fraction || cell.length() > LONGEST_NUMBER) {
            return false;
        }
        if (end == cell.length()) {
            return true;
        }
        int power = after(cell, end + 1, "+-");
        int digits = cell.length() - power;
        return after(cell, end, "eE") > end && digits >= 1 && digits <= 3 && digitsEnd(cell, power) == cell.length();
    }

    private static int after(String text, int at, String signs) {
        return at < text.length() && signs.indexOf(text.charAt(at)) >= 0 ? at + 1 : at;
    }

    private static int digitsEnd(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
