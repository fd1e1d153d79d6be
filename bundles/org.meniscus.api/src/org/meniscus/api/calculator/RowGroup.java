package org.meniscus.api.calculator;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * The rows of a table that belong together, such as the runs on one sample.
 *
 * @param name empty if the table is not divided
 */
public record RowGroup(String name, Readings readings) {
    /** Gives a result of this group. It keeps its name, and is told from those of other groups by the first row. */
    public Result result(Outputs outputs, Parameter parameter, Quantity value) {
        return name.isEmpty()
                ? outputs.result(parameter, value)
                : outputs.result(
                        parameter.renamed(parameter.name(), parameter.label() + Result.BEFORE_GROUP + name),
                        readings.number(0) - 1,
                        value);
    }

    /** A label with the group's name after it. */
    public String own(String label) {
        return name.isEmpty() ? label : label + " (" + name + ")";
    }

    /** The same for a label from a message catalogue. */
    public Message own(Message label) {
        return name.isEmpty() ? label : Message.join(" ", List.of(label, Message.plain("(" + name + ")")));
    }

    /** One determination from each row against the row's number, with their mean as a level. */
    public Plot plot(String title, String measurand, Unit unit, List<Quantity> determinations) {
        double[] numbers = IntStream.range(0, readings.rowCount())
                .mapToDouble(readings::number)
                .toArray();
        return Plot.of(own(title), "Row", Plot.axis(measurand, unit))
                .with(Series.of(measurand, Series.Style.POINTS, numbers, unit.fromSi(Repeats.values(determinations))))
                .withLevel("Mean", unit.fromSi(Quantity.mean(determinations).value()));
    }

    /** The mean of one determination from each row, with their repeatability. One alone gets a warning. */
    public Quantity mean(Outputs outputs, List<Quantity> determinations, Unit unit) {
        if (determinations.size() == 1) {
            outputs.warn(MESSAGES.get("one-determination"));
        }
        return Repeats.mean(determinations, unit);
    }
}
