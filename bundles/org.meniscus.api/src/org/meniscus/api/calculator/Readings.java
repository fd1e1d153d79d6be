package org.meniscus.api.calculator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A table of readings with at least one row. A column need not be declared to be read. A missing column, an empty
 * cell or a wrong unit throws an {@link InputException} that names the file, line and column. Rows count from zero.
 * Implemented by the platform only.
 */
@ProviderType
public interface Readings {
    int rowCount();

    /** As spelt in the file, without their units. */
    List<String> columnNames();

    /** Whether the file has this column. */
    boolean has(Parameter column);

    /** Whether the file has this column, with something in this row's cell. An instrument's overload is an empty cell. */
    boolean has(int row, Parameter column);

    /** The names of the columns whose unit has this dimension, as a logger's channels do; without u and U columns. */
    List<String> columnNames(Unit like);

    /** The unit that the column, or the input that stands in for it, was given in. */
    Unit unit(Parameter column);

    /** The column's numbers in SI units, without any uncertainty. */
    double[] values(Parameter column);

    /** The same, with NaN for an empty cell, as an instrument leaves one where it was overloaded. */
    double[] valuesWithGaps(Parameter column);

    /**
     * The column with its uncertainties. One from a {@code u} or {@code U} column belongs to its row alone, unless the
     * parameter is systematic; one from an input without a value is shared by all rows. If the job gives a value in
     * place of the column, every row is that one input.
     */
    List<Quantity> quantities(Parameter column);

    /**
     * The mean of rows that repeat one reading, as a new input: with a Type A term if there are several, and with
     * the column's own uncertainties. If the job gives a value in place of the column, it is that input.
     */
    Input mean(Parameter column);

    /** The column's cells as they are written. */
    List<String> texts(Parameter column);

    /**
     * These rows as a table of their own, for a result that rests on them alone. Its budget then shows their values,
     * not the means of whole columns. An uncertainty that all rows share is still the same effect.
     */
    Readings only(int... rows);

    /** The rows that have each text in a column, in the order in which the texts first occur; without it, all rows. */
    default List<RowGroup> groups(Parameter column) {
        if (!has(column)) {
            return List.of(new RowGroup("", this));
        }
        List<String> texts = texts(column);
        Map<String, IntStream.Builder> byText = new LinkedHashMap<>();
        for (int row = 0; row < texts.size(); row++) {
            byText.computeIfAbsent(texts.get(row), text -> IntStream.builder()).add(row);
        }
        List<RowGroup> groups = new ArrayList<>();
        byText.forEach(
                (text, rows) -> groups.add(new RowGroup(text, only(rows.build().toArray()))));
        return groups;
    }

    /** Works out something for each row. If an equation or the arithmetic refuses one, the error names its line. */
    default <T> List<T> eachRow(IntFunction<T> step) {
        List<T> values = new ArrayList<>();
        for (int row = 0; row < rowCount(); row++) {
            try {
                values.add(step.apply(row));
            } catch (InvalidValueException e) {
                throw e instanceof InputException
                        ? e
                        : new InputException(Message.of(e).at(where(row)));
            }
        }
        return values;
    }

    /** What to call a row in a table, a plot or a warning: its number from one, counting the rows that the job excludes. */
    int number(int row);

    /** Such as "readings.csv, line 7", for a warning about one row. */
    String place(int row);

    /** The {@link #place}, for {@link Message#at}. */
    default Message where(int row) {
        return Message.plain(place(row));
    }

    /** An exception to throw, which names the file. */
    InputException problem(String message);

    default InputException problem(Message message) {
        return problem(message.text());
    }

    /** An exception to throw, which names the file, the line and the column. */
    InputException problem(int row, Parameter column, String message);

    default InputException problem(int row, Parameter column, Message message) {
        return problem(row, column, message.text());
    }
}
