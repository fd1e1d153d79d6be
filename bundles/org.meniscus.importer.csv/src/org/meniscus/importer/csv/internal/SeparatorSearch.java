package org.meniscus.importer.csv.internal;

import static org.meniscus.importer.csv.internal.CsvImporterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.meniscus.api.table.Places;

/** Finds the separator from a file's first lines. Each line votes for the first one that gives it a number. */
final class SeparatorSearch {
    /** Commas and single spaces come last, because numbers can have them inside. */
    private static final List<Separator> CANDIDATES =
            List.of(Separator.TAB, Separator.SEMICOLON, Separator.ALIGNED, Separator.COMMA, Separator.SPACE);

    private static final String GROUPED = "[-+−]?(\\d{1,3}( \\d{3})+|\\d+)([.,](\\d{3} )*\\d+)?";

    private final Text text;
    private final List<String> lines = new ArrayList<>();
    /** The lines that start with a word and have a number below them. The header is among them. */
    private final List<String> headers = new ArrayList<>();

    private SeparatorSearch(Text text) {
        this.text = text;
        for (String line : text.sample()) {
            if (!line.startsWith("# ") && !line.equals("#")) {
                lines.add(line);
            }
        }
    }

    static Separator in(Text text) {
        return new SeparatorSearch(text).find(CANDIDATES);
    }

    private Separator find(List<Separator> candidates) {
        int[] votes = new int[candidates.size()];
        List<String> readings = count(candidates, votes);
        int best = 0;
        for (int i = 1; i < votes.length; i++) {
            best = votes[i] > votes[best] ? i : best;
        }
        Separator winner = candidates.get(best);
        if (votes[best] == 0) {
            return readings.isEmpty() ? commonest() : Separator.NONE;
        }
        if (winner.is(Separator.COMMA) && !splitsHeader(winner) && couldBeDecimalCommas(readings)) {
            return find(List.of(Separator.ALIGNED, Separator.SPACE));
        }
        return winner.isSpaces() ? spaces(winner, votes[best], readings) : winner;
    }

    /** @return the lines that hold a number */
    private List<String> count(List<Separator> candidates, int[] votes) {
        List<String> readings = new ArrayList<>();
        List<String> words = new ArrayList<>();
        headers.clear();
        for (String line : lines) {
            int vote = 0;
            while (vote < votes.length && !givesNumber(line, candidates.get(vote))) {
                vote++;
            }
            if (vote < votes.length) {
                votes[vote]++;
            }
            if (vote < votes.length || Text.isNumeric(line)) {
                readings.add(line);
                headers.addAll(words);
                words.clear();
            } else {
                words.add(line);
            }
        }
        return readings;
    }

    private Separator spaces(Separator winner, int votes, List<String> readings) {
        if (!splitsHeader(winner) || 2 * votes <= readings.size() && winner.is(Separator.SPACE)) {
            return winner.is(Separator.ALIGNED) && splitsHeader(Separator.SPACE) ? Separator.SPACE : Separator.NONE;
        }
        if (winner.is(Separator.SPACE)) {
            Pattern grouped = Pattern.compile(GROUPED);
            if (readings.stream()
                    .allMatch(line ->
                            line.length() < 100 && grouped.matcher(line.strip()).matches())) {
                throw text.problem(
                        MESSAGES.get("one-number-or-several", readings.get(0).strip(), Places.ofReadOptions()));
            }
        }
        return winner;
    }

    /** True as well where there is no header to go by. */
    private boolean splitsHeader(Separator separator) {
        for (String line : headers) {
            if (cells(line, separator).size() > 1) {
                return true;
            }
        }
        return headers.isEmpty();
    }

    private static boolean couldBeDecimalCommas(List<String> readings) {
        Pattern separating = Pattern.compile("(?<!\\d),|,(?!\\d)|,\\d++[.,]|\\.\\d{1,2},|\\.\\d{4,}+,");
        return readings.stream().noneMatch(line -> separating.matcher(line).find());
    }

    /** For a file without numbers. */
    private Separator commonest() {
        Separator best = Separator.NONE;
        long most = 0;
        for (Separator candidate : CANDIDATES.subList(0, CANDIDATES.size() - 1)) {
            long count = lines.stream()
                    .filter(line -> cells(line, candidate).size() > 1)
                    .count();
            best = count > most ? candidate : best;
            most = Math.max(count, most);
        }
        return best;
    }

    private static boolean givesNumber(String line, Separator separator) {
        List<String> cells = cells(line, separator);
        boolean number = false;
        for (int i = 0; i < cells.size() && cells.size() > 1; i++) {
            String cell = cells.get(i).strip();
            // Tabs and spaces next to a comma or a semicolon are padding.
            if (separator.mark() <= ' ' && (isMark(cell, 0) || isMark(cell, cell.length() - 1))) {
                return false;
            }
            number |= Text.isNumeric(cell);
        }
        return number;
    }

    private static boolean isMark(String cell, int at) {
        return cell.startsWith(",", at) || cell.startsWith(";", at);
    }

    private static List<String> cells(String line, Separator separator) {
        if (!separator.isSpaces()) {
            return List.of(line.strip().split(String.valueOf(separator.mark()), -1));
        }
        boolean aligned = separator.is(Separator.ALIGNED);
        return line.contains(aligned ? "  " : " ") ? SpacedText.cells(line, aligned) : List.of(line);
    }
}
