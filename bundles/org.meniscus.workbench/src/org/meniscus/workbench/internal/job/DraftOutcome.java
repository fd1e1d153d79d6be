package org.meniscus.workbench.internal.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.engine.FinishedCalculation;

/**
 * What came of a draft.
 *
 * @param message why there is no calculation
 * @param blamed the key of the form's row or table that the message is about; empty if there is none
 * @param place where in that table
 */
public record DraftOutcome(
        State state,
        Optional<FinishedCalculation> calculation,
        String message,
        String blamed,
        Optional<ParsedTable.Place> place) {
    /** How far a job has got. */
    public enum State {
        CALCULATING,
        /** Nothing is wrong, but something is still to be filled in. */
        INCOMPLETE,
        FAILED,
        /** The calculation is that of first order. Monte Carlo is still running. */
        SAMPLING,
        DONE
    }

    static final DraftOutcome CALCULATING = without(State.CALCULATING, "Calculating…", "");

    static DraftOutcome of(State state, FinishedCalculation calculation) {
        return new DraftOutcome(state, Optional.of(calculation), "", "", Optional.empty());
    }

    static DraftOutcome without(State state, String message, String blamed) {
        return new DraftOutcome(state, Optional.empty(), message, blamed, Optional.empty());
    }

    /** Words the engine's complaint in the form's labels, and finds what it is about. */
    static DraftOutcome refused(Draft draft, Map<String, ParsedTable> readings, RuntimeException complaint) {
        String input = complaint instanceof InputException named ? named.input().orElse("") : "";
        String message = String.valueOf(complaint.getMessage());
        String blamed = draft.blamed(input, message);
        for (TableDeclaration table : draft.tables()) {
            if (blamed.equals(Draft.tableKey(table.name()))) {
                return draft.tablesGiven().contains(table.name())
                        ? inTable(
                                draft.readings().get(table.name()),
                                Optional.ofNullable(readings.get(table.name())),
                                message,
                                blamed)
                        : without(
                                State.INCOMPLETE,
                                "To get a result, enter the readings: " + table.label() + ".",
                                blamed);
            }
        }
        Optional<Field> field = draft.field(blamed);
        if (field.isPresent()
                && field.get().stated().isBlank()
                && message.matches("The inputs? .* missing\\. Give .*")) {
            List<String> names = List.of(message.replaceFirst("The inputs? (.*?) (is|are) missing.*", "$1")
                    .split(", "));
            String labels = draft.fields().stream()
                    .filter(each -> names.contains(each.name()))
                    .map(Field::label)
                    .collect(Collectors.joining("; "));
            return without(State.INCOMPLETE, "To get a result, fill in: " + labels + ".", blamed);
        }
        return without(State.FAILED, field.map(at -> labelled(at, message)).orElse(message), blamed);
    }

    /** Whether it is complete, and so can go into a certificate or a record. */
    public boolean isDone() {
        return state == State.DONE;
    }

    public boolean isRunning() {
        return state == State.CALCULATING || state == State.SAMPLING;
    }

    public boolean faults(String key) {
        return state == State.FAILED && blamed.equals(key);
    }

    private static String labelled(Field field, String message) {
        String lead = field.name() + ": ";
        return message.startsWith(lead) ? field.label() + ": " + message.substring(lead.length()) : message;
    }

    private static DraftOutcome inTable(TableSource source, Optional<ParsedTable> read, String message, String blamed) {
        Optional<ParsedTable.Place> place = read.flatMap(table -> table.place(message));
        String words = message.startsWith(source.name())
                ? source.shortName() + message.substring(source.name().length())
                : message;
        if (place.isPresent()) {
            ParsedTable.Place at = place.get();
            String column = at.column() < 0
                    ? ""
                    : read.orElseThrow().cells().headings().get(at.column()).name();
            String row = "Row " + (at.row() + 1) + (column.isEmpty() ? "" : ", ");
            words = (at.row() < 0 ? "Column " : row) + column + ": " + at.words();
        }
        return new DraftOutcome(State.FAILED, Optional.empty(), inWindow(words), blamed, place);
    }

    /** The reader says where its options go on the command line. */
    public static String inWindow(String message) {
        return message.replaceAll(" \\(after --read[^)]*\\)", " (under Columns…)");
    }
}
