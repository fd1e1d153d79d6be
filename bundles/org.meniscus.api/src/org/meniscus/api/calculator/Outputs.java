package org.meniscus.api.calculator;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.util.List;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.internal.NormalisedError;
import org.meniscus.api.internal.RowLabels;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.Table;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;
import org.osgi.annotation.versioning.ProviderType;

/** Takes what a calculator finds; reports keep the order. Implemented by the platform only. */
@ProviderType
public interface Outputs {
    /**
     * Gives a result, shown in the parameter's unit unless the job asks for another.
     *
     * @return the result with its budget and expanded uncertainty, for use in a check
     */
    Result result(Parameter parameter, Quantity value);

    /** Gives a result that belongs to one row of a table: its {@link Readings#number} less one. */
    Result result(Parameter parameter, int row, Quantity value);

    /**
     * Says at which nominal value, in SI units, the lab's capability is chosen for the next result that is this quantity. For
     * a deviation or an error it is the point at which that was found.
     */
    default void nominal(Quantity value, double nominal) {}

    /**
     * Lets the next result that is this quantity take the capability of the first of these results that has one, unless the lab
     * declares one under its own name.
     */
    default void capabilityAs(Quantity value, Parameter... declared) {}

    /** A verdict with its reason. A failed check is still a result. */
    void check(String name, boolean passed, String message);

    /** The same from a message catalogue, so that programs can tell it and reports can word it in another language. */
    default void check(Message name, boolean passed, Message reason) {
        check(name.text(), passed, reason.text());
    }

    /** A verdict on one row, counted as for a result. Reports gather the rows of a requirement in a table. */
    default void check(int row, Message name, boolean passed, Message reason) {
        check(RowLabels.of(name, row + 1), passed, reason);
    }

    /** Something that the reader of the report must know. A repeated message is kept once. */
    void warn(String message);

    /** The same from a message catalogue. */
    default void warn(Message message) {
        warn(message.text());
    }

    /** A warning about one row, counted as for a result. Rows with the same message are listed together. */
    void warn(int row, String message);

    /** The same from a message catalogue. */
    default void warn(int row, Message message) {
        warn(row, message.text());
    }

    /** Where a reference equation puts its warnings, so that they keep their codes. */
    default MessageSink warnings() {
        return this::warn;
    }

    /** The same for one row. */
    default MessageSink warnings(int row) {
        return message -> warn(row, message);
    }

    /**
     * Warns of those among these inputs that are in a result's budget without an uncertainty, and that the job does
     * not declare exact. {@link Parameter#measured} does the same without a call.
     */
    default void warnIfExact(Result result, Parameter... needed) {
        List<String> exact = Stream.of(needed)
                .map(Parameter::name)
                .filter(name -> result.budget().lines().stream()
                        .anyMatch(line ->
                                line.input().name().equals(name) && line.input().standardUncertainty() == 0))
                .toList();
        if (!exact.isEmpty()) {
            warn(MESSAGES.get("no-uncertainty-given", String.join(", ", exact)));
        }
    }

    /** Gives the result {@code En}, a difference over twice its standard uncertainty, and checks that |En| ≤ 1. */
    default void checkEn(String name, Result difference) {
        checkEn(Message.plain(name), difference);
    }

    /** The same with a name from a message catalogue. */
    default void checkEn(Message name, Result difference) {
        NormalisedError.give(this, difference, (passed, reason) -> check(name, passed, reason));
    }

    /** The same as a verdict on one row, counted as for a result. */
    default void checkEn(int row, Message name, Result difference) {
        NormalisedError.give(this, difference, (passed, reason) -> check(row, name, passed, reason));
    }

    /** Gives the result {@code En} of an instrument's error, and a finding on whether it is significant. Nothing can fail. */
    default void stateEn(Message label, Result error) {
        NormalisedError.state(this, label, error);
    }

    /** A finding that has no uncertainty, such as the kind of weighing cycle or a standard deviation. */
    void state(String label, String text);

    /** The same from a message catalogue. */
    default void state(Message label, Message text) {
        state(label.text(), text.text());
    }

    /** A finding whose text needs no translation, such as a number with its unit. */
    default void state(Message label, String text) {
        state(label, Message.plain(text));
    }

    /** Asks reports to print the correlation matrix of the results. */
    void showCorrelations();

    /** Adds a plot, which each face and report format draws in its own way. */
    void plot(Plot plot);

    /**
     * Adds a result, with its expanded uncertainty, to the plot that gathers all the points of that title, even from a
     * job that runs row by row. A plot with a single point is left out.
     *
     * @param title such as "Density against temperature"; what precedes "against" labels the vertical axis
     * @param position along {@code axis}, in SI units
     */
    void point(String title, Parameter axis, double position, String series, Result result);

    /**
     * The same with the label of the vertical axis given, so that the title can be worded freely.
     *
     * @param plotted such as "Density"
     */
    default void point(String title, String plotted, Parameter axis, double position, String series, Result result) {
        point(title, axis, position, series, result);
    }

    /** A table worked out from the readings. */
    void table(Table table);
}
