package org.meniscus.procedure.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.CarriedInput;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.InputLink;
import org.meniscus.job.Provenance;
import org.meniscus.job.ValueText;
import org.meniscus.uncertainty.Unit;

/** Puts values in place of their names in a job. */
final class Substitution {
    private static final String VALUE = "value";
    private static final String UNIT = "unit";
    private static final String COMPONENTS = "components";

    /** @param entry shows the input to whoever reads the job */
    record Filled(YamlNode entry, CarriedInput carried) {}

    private final NamedValues values;
    private final List<Provenance> sources = new ArrayList<>();

    private Substitution(NamedValues values) {
        this.values = values;
    }

    static YamlNode texts(String name, YamlNode entry, NamedValues values) {
        return new Substitution(values).texts(name, entry);
    }

    /** A reading, a mean or a result goes in as a quantity, beside any terms that the input states itself. */
    static Filled input(String name, YamlNode entry, NamedValues values) {
        Substitution substitution = new Substitution(values);
        Fields stated = CarriedInput.mapping(entry);
        Optional<NamedValue> value = stated.get(VALUE)
                .filter(reference -> NamedValues.isReference(reference) && !InputLink.isLink(entry))
                .map(reference -> values.value(name, reference));
        if (value.isPresent() && value.get() instanceof NamedValue.Measured measured) {
            return substitution.quantity(name, entry, measured);
        }
        YamlNode filled = substitution.texts(name, entry);
        Provenance provenance = Provenance.of(substitution.sources);
        return new Filled(
                filled,
                CarriedValues.of(Fields.EMPTY.with(name, filled), List.of(), provenance)
                        .inputs()
                        .get(name));
    }

    private Filled quantity(String name, YamlNode entry, NamedValue.Measured measured) {
        Fields stated = CarriedInput.mapping(entry);
        Fields further = texts(name, stated.without(VALUE)).asFields(name);
        CarriedQuantity quantity = inStatedUnit(name, measured.quantity(), further);
        Unit unit = quantity.unit();
        Fields written = Fields.EMPTY.with(VALUE, text(ValueText.quantity(quantity.value(), unit), entry));
        if (!quantity.points().isEmpty()) {
            List<YamlNode> points = quantity.points().stream()
                    .map(point -> text(ValueText.number(point, unit), entry))
                    .toList();
            written = Fields.EMPTY
                    .with("readings", new YamlNode.Items(points, entry.position()))
                    .with(UNIT, text(unit.symbol(), entry));
        }
        Map<String, YamlNode> keys = new LinkedHashMap<>(written.fields());
        further.fields().forEach(keys::putIfAbsent);
        Fields filled = new Fields(keys, entry.position());
        if (measured.uncertain() && quantity.points().isEmpty()) {
            String label =
                    "calculated " + stated.get(VALUE).orElseThrow().asText(name).substring(1);
            written = withComponent(written, label, size(quantity, entry));
            filled = withComponent(filled, label, size(quantity, entry));
        }
        sources.add(measured.provenance());
        boolean alone = !(entry instanceof Fields) && !measured.uncertain();
        return new Filled(
                alone ? filled.get(VALUE).orElseThrow() : filled,
                new CarriedInput(written, Optional.of(quantity), Provenance.of(sources)));
    }

    /** A pure number takes the unit that the input states beside it. */
    private static CarriedQuantity inStatedUnit(String name, CarriedQuantity number, Fields further) {
        if (!number.unit().equals(Unit.ONE) || !further.has(UNIT)) {
            return number;
        }
        YamlNode stated = further.get(UNIT).orElseThrow();
        Unit unit = stated.checked(name, () -> Unit.of(stated.asText(name)));
        double factor = unit.difference().toSi(1);
        Map<InputLink, Double> slopes = new LinkedHashMap<>();
        number.slopes().forEach((link, slope) -> slopes.put(link, slope * factor));
        return new CarriedQuantity(
                unit.toSi(number.value()),
                unit,
                number.terms().stream().map(term -> term.times(factor)).toList(),
                number.points().stream()
                        .map(point -> unit.toSi(point.doubleValue()))
                        .toList(),
                slopes);
    }

    private static Fields size(CarriedQuantity quantity, YamlNode at) {
        String u = ValueText.quantity(
                quantity.standardUncertainty(), quantity.unit().difference());
        Fields term = Fields.EMPTY.with("u", text(u, at));
        double dof = quantity.degreesOfFreedom();
        return Double.isFinite(dof) ? term.with("dof", text(Double.toString(dof), at)) : term;
    }

    private static Fields withComponent(Fields input, String label, Fields term) {
        if (input.get(COMPONENTS).orElse(Fields.EMPTY) instanceof YamlNode.Items list) {
            List<YamlNode> terms = new ArrayList<>(list.items());
            terms.add(term.with("name", text(label, list)));
            return input.with(COMPONENTS, new YamlNode.Items(terms, list.position()));
        }
        return input.with(COMPONENTS, input.section(COMPONENTS).with(label, term));
    }

    private YamlNode texts(String name, YamlNode entry) {
        if (entry instanceof YamlNode.Items list) {
            return new YamlNode.Items(
                    list.items().stream().map(item -> texts(name, item)).toList(), entry.position());
        }
        if (entry instanceof Fields fields) {
            Map<String, YamlNode> filled = new LinkedHashMap<>();
            fields.fields().forEach((key, value) -> filled.put(key, texts(key, value)));
            return new Fields(filled, entry.position());
        }
        sources.add(values.value(name, entry).asText());
        return text(values.text(name, entry), entry);
    }

    private static YamlNode text(String text, YamlNode at) {
        return new YamlNode.Text(text, at.position());
    }
}
