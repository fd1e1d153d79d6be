package org.meniscus.testkit.internal;

import static org.meniscus.testkit.internal.TestkitMessages.MESSAGES;

import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Plugin;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.uncertainty.Quantity;

/** Net mass as gross minus tare, with one of every kind of output. Each of its texts ends in the suffix. */
@Plugin("weighing")
public final class Weighing implements Calculator {
    private final String suffix;
    private final Parameter gross;
    private final Parameter tare;
    private final Parameter note;
    private final Parameter net;
    private final Parameter half;

    public Weighing(String suffix) {
        this.suffix = suffix;
        gross = Parameter.quantity("gross", "Gross" + suffix, "g");
        tare = Parameter.quantity("tare", "Tare" + suffix, "g");
        note = Parameter.lines("note", "Note" + suffix).optional();
        net = Parameter.quantity("net", "Net mass" + suffix, "g");
        half = Parameter.quantity("half", "Half" + suffix, "g").intermediate();
    }

    @Override
    public Declaration declaration() {
        return Declaration.builder("Weighing" + suffix, "Test", "Gross minus tare" + suffix)
                .sources("Handbook" + suffix)
                .inputs(gross, tare, note)
                .results(net, half)
                .build();
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity mass = inputs.quantity(gross).minus(inputs.quantity(tare));
        outputs.result(net, mass);
        outputs.result(half, mass.dividedBy(2));
        outputs.check("Not empty" + suffix, mass.value() > 0, "Must exceed zero" + suffix);
        if (mass.value() <= 0) {
            outputs.warn(MESSAGES.get("empty-vessel", suffix));
        }
        outputs.state("Kind" + suffix, inputs.has(note) ? inputs.text(note) : "Direct" + suffix);
        outputs.table(Table.of("Steps" + suffix, List.of(Column.ofTexts("Step" + suffix, List.of("Load" + suffix)))));
        double[] at = {1, 2};
        outputs.plot(Plot.of("Drift" + suffix, "x" + suffix, "y" + suffix)
                .with(Series.of("s" + suffix, Series.Style.POINTS, at, at))
                .withLevel("l" + suffix, 1.5)
                .withMarker("m" + suffix, 1.5));
    }
}
