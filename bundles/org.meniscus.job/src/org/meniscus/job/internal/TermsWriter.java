package org.meniscus.job.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.MeasurandEntry;
import org.meniscus.uncertainty.Correlations;
import org.meniscus.uncertainty.Term;

/** Lists carried values. An effect or a group of effects comes just before the first entry that names it. */
public final class TermsWriter {
    private final boolean withSlopes;
    private final List<Fields> entries = new ArrayList<>();
    private final Map<List<Object>, Integer> effects = new HashMap<>();
    private final Map<Correlations.Group, Integer> groups = new HashMap<>();

    public TermsWriter(boolean withSlopes) {
        this.withSlopes = withSlopes;
    }

    public List<Fields> write(CarriedValues values) {
        values.inputs().forEach((name, input) -> {
            Fields entry = Fields.EMPTY.with("input", text(name)).with("written", input.written());
            entries.add(
                    input.quantity().map(quantity -> quantity(entry, quantity)).orElse(entry));
        });
        for (CarriedTable table : values.tables()) {
            entries.add(Fields.EMPTY.with("table", text(table.name())).with("sha256", text(table.checksum())));
            new TreeMap<>(table.cells())
                    .forEach((column, cells) -> cells.forEach(
                            cell -> entries.add(quantity(Fields.EMPTY.with("column", text(column)), cell))));
        }
        return entries;
    }

    private Fields quantity(Fields start, CarriedQuantity quantity) {
        Fields entry = MeasurandEntry.writtenInto(start, quantity.measurand())
                .with("si", text(quantity.value()))
                .with("unit", text(quantity.unit()))
                .with("terms", list(quantity.terms(), this::term));
        if (!quantity.points().isEmpty()) {
            entry = entry.with("points", list(quantity.points(), TermsWriter::text));
        }
        return withSlopes
                ? entry.with(
                        "slopes",
                        list(
                                quantity.slopes().entrySet(),
                                slope -> new YamlNode.Items(
                                        List.of(slope.getKey().entry(), text(slope.getValue())), "")))
                : entry;
    }

    /** The effect's number and its signed contribution. */
    private YamlNode term(Term term) {
        int effect = effects.computeIfAbsent(List.of(term.id(), term.name(), term.group()), key -> {
            Fields entry = Fields.EMPTY
                    .with("effect", text(effects.size()))
                    .with("name", text(term.name()))
                    .with("id", text(term.id()))
                    .with("type", text(term.isTypeA() ? "A" : "B"))
                    .with("distribution", text(term.distribution().name()))
                    .with("shape", text(term.shape()))
                    .with("dof", text(term.degreesOfFreedom()));
            entries.add(term.group()
                    .map(group -> entry.with("in", text(group(group))))
                    .orElse(entry));
            return effects.size();
        });
        return new YamlNode.Items(List.of(text(effect), text(term.sign() * term.standardUncertainty())), "");
    }

    private int group(Correlations.Group group) {
        return groups.computeIfAbsent(group, key -> {
            entries.add(Fields.EMPTY
                    .with("group", text(groups.size()))
                    .with("ids", list(group.ids(), TermsWriter::text))
                    .with("matrix", list(group.matrix(), row -> list(row, TermsWriter::text)))
                    .with("joint", text(group.joint())));
            return groups.size();
        });
    }

    private static <T> YamlNode list(Collection<T> items, Function<T, YamlNode> writer) {
        return new YamlNode.Items(items.stream().map(writer).toList(), "");
    }

    private static YamlNode text(Object value) {
        return new YamlNode.Text(String.valueOf(value), "");
    }
}
