package org.meniscus.procedure.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;

/** Puts values in place of their names in a job. */
final class Substitution {
    static final String CALCULATED = "calculated ";

    private static final String VALUE = "value";
    private static final String COMPONENTS = "components";

    private Substitution() {}

    /** A mean or a result brings its uncertainty and degrees of freedom, beside any that the input states itself. */
    static YamlNode input(String name, YamlNode entry, NamedValues values) {
        Optional<NamedValue.Measured> value = uncertain(name, entry, values);
        if (value.isEmpty()) {
            return texts(name, entry, values);
        }
        NamedValue.Measured measured = value.get();
        Fields stated = stated(entry);
        String place = entry.place();
        Fields filled = texts(name, stated, values).asFields(name);
        if (!measured.points().isEmpty()) {
            List<YamlNode> points = measured.points().stream()
                    .<YamlNode>map(
                            point -> new YamlNode.Text(NamedValue.Measured.number(point, measured.unit()), place))
                    .toList();
            return filled.without(VALUE)
                    .with("readings", new YamlNode.Items(points, place))
                    .with("unit", new YamlNode.Text(measured.unit().symbol(), place));
        }
        Fields term = new Fields(
                Map.of(
                        "u",
                        new YamlNode.Text(
                                NamedValue.Measured.text(
                                        measured.u().getAsDouble(),
                                        measured.unit().difference()),
                                place)),
                place);
        if (Double.isFinite(measured.dof())) {
            term = term.with("dof", new YamlNode.Text(Double.toString(measured.dof()), place));
        }
        String label = CALCULATED + stated.get(VALUE).orElseThrow().asText(name).substring(1);
        if (filled.get(COMPONENTS).orElse(Fields.EMPTY) instanceof YamlNode.Items list) {
            List<YamlNode> terms = new ArrayList<>(list.items());
            terms.add(term.with("name", new YamlNode.Text(label, place)));
            return filled.with(COMPONENTS, new YamlNode.Items(terms, place));
        }
        return filled.with(COMPONENTS, filled.section(COMPONENTS).with(label, term));
    }

    /** The mean or the result that an input has for its value. */
    static Optional<NamedValue.Measured> uncertain(String name, YamlNode entry, NamedValues values) {
        return stated(entry)
                .get(VALUE)
                .filter(NamedValues::isReference)
                .map(reference -> values.value(name, reference))
                .filter(value -> value instanceof NamedValue.Measured measured
                        && measured.u().isPresent())
                .map(NamedValue.Measured.class::cast);
    }

    private static Fields stated(YamlNode entry) {
        return entry instanceof Fields fields ? fields : new Fields(Map.of(VALUE, entry), entry.place());
    }

    static YamlNode texts(String name, YamlNode entry, NamedValues values) {
        if (entry instanceof YamlNode.Items list) {
            return new YamlNode.Items(
                    list.items().stream().map(item -> texts(name, item, values)).toList(), entry.place());
        }
        if (entry instanceof Fields fields) {
            Map<String, YamlNode> filled = new LinkedHashMap<>();
            fields.fields().forEach((key, value) -> filled.put(key, texts(key, value, values)));
            return new Fields(filled, entry.place());
        }
        return new YamlNode.Text(values.text(name, entry), entry.place());
    }
}
