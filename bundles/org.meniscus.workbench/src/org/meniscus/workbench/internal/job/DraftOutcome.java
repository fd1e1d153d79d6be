package org.meniscus.workbench.internal.job;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.uncertainty.message.Message;

/**
 * What came of a draft.
 *
 * @param message why there is no calculation
 * @param complaint the same without the name of the field that it is about
 * @param blamed the key of the form's row or table that the message is about; empty if there is none
 * @param place where in that table
 */
public record DraftOutcome(
        State state,
        Optional<FinishedCalculation> calculation,
        String message,
        Message complaint,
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
        return new DraftOutcome(state, Optional.of(calculation), "", Message.EMPTY, "", Optional.empty());
    }

    static DraftOutcome without(State state, String message, String blamed) {
        return new DraftOutcome(state, Optional.empty(), message, Message.plain(message), blamed, Optional.empty());
    }

    /** Words the engine's complaint in the form's labels, and finds what it is about. */
    static DraftOutcome refused(Draft draft, Map<String, ParsedTable> readings, RuntimeException complaint) {
        String input = complaint instanceof InputException named ? named.input().orElse("") : "";
        Message message = Message.of(complaint);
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
        List<String> names = Complaints.missingInputs(message);
        if (field.isPresent() && field.get().stated().isBlank() && !names.isEmpty()) {
            String labels = draft.fields().stream()
                    .filter(each -> names.contains(each.name()))
                    .map(Field::label)
                    .collect(Collectors.joining("; "));
            return without(State.INCOMPLETE, "To get a result, fill in: " + labels + ".", blamed);
        }
        Optional<Message> inField = field.flatMap(at -> Complaints.within(message, Message.plain(at.name())));
        Message labelled =
                inField.map(rest -> rest.at(field.orElseThrow().label())).orElse(message);
        return new DraftOutcome(
                State.FAILED, Optional.empty(), labelled.text(), inField.orElse(message), blamed, Optional.empty());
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

    private static DraftOutcome inTable(
            TableSource source, Optional<ParsedTable> read, Message message, String blamed) {
        Optional<ParsedTable.Place> place = read.flatMap(table -> table.place(message));
        String words = Complaints.inWindow(message).replace(source.name(), source.shortName());
        if (place.isPresent()) {
            ParsedTable.Place at = place.get();
            String column = at.column() < 0
                    ? ""
                    : read.orElseThrow().cells().headings().get(at.column()).name();
            String row = "Row " + (at.row() + 1) + (column.isEmpty() ? "" : ", ");
            words = (at.row() < 0 ? "Column " : row) + column + ": " + Complaints.inWindow(at.complaint());
        }
        return new DraftOutcome(State.FAILED, Optional.empty(), words, message, blamed, place);
    }
}
