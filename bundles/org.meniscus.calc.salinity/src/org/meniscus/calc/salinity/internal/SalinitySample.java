package org.meniscus.calc.salinity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/** The readings of one sample: some rows of the table, or the job's inputs where it has no table. */
final class SalinitySample {
    private final String name;
    private final Inputs inputs;
    private final Optional<Readings> table;
    private final int firstRow;

    private SalinitySample(String name, Inputs inputs, Optional<Readings> table) {
        this.name = name;
        this.inputs = inputs;
        this.table = table;
        firstRow = table.isPresent() ? table.get().number(0) - 1 : 0;
    }

    /** In the order of their first rows. */
    static Stream<SalinitySample> all(Inputs inputs, Optional<Readings> table) {
        if (table.isEmpty()) {
            return Stream.of(new SalinitySample("", inputs, table));
        }
        Readings readings = table.get();
        if (!readings.has(SalinityParameters.SAMPLE)) {
            return IntStream.range(0, readings.rowCount())
                    .mapToObj(row -> new SalinitySample("", inputs, Optional.of(readings.only(row))));
        }
        return readings.groups(SalinityParameters.SAMPLE).stream()
                .map(group -> new SalinitySample(group.name(), inputs, Optional.of(group.readings())));
    }

    /** What is worked out from each repeat's own readings. They are the same at every call, so the routes share them. */
    List<Quantity> eachRepeat(Function<Function<Parameter, Quantity>, Quantity> conversion) {
        List<Quantity> converted = new ArrayList<>();
        for (int row = 0; row < table.map(Readings::rowCount).orElse(1); row++) {
            int own = row;
            try {
                converted.add(conversion.apply(parameter ->
                        table.isPresent() ? table.get().quantities(parameter).get(own) : inputs.converted(parameter)));
            } catch (InvalidValueException refusal) {
                throw placed(refusal, row);
            }
        }
        return converted;
    }

    /** Its name, or else its row; empty without a table. */
    String title() {
        return name.isEmpty() && table.isPresent() ? "row " + (firstRow + 1) : name;
    }

    Result report(Outputs outputs, Parameter result, Quantity value) {
        Parameter named = name.isEmpty() ? result : result.renamed(result.name(), result.label() + ", " + name);
        return table.isPresent() ? outputs.result(named, firstRow, value) : outputs.result(named, value);
    }

    MessageSink warnings(Outputs outputs) {
        return table.isPresent() ? outputs.warnings(firstRow) : outputs.warnings();
    }

    /** A refusal that names the repeat's line, unless it names its place already. */
    private InvalidValueException placed(InvalidValueException refusal, int row) {
        if (table.isEmpty() || refusal instanceof InputException) {
            return refusal;
        }
        Message line = table.get().where(row);
        return new InputException(Message.of(refusal)
                .at(name.isEmpty() ? line : Message.join(" ", List.of(line, Message.plain("(" + name + ")")))));
    }
}
