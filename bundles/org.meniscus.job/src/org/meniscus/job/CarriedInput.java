package org.meniscus.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;

/**
 * What a procedure has put into one input of a job. It holds for as long as the input keeps that value.
 *
 * @param written the keys of the input that came from the run. A component among them is the quantity's standard
 *     uncertainty, for whoever reads the job
 * @param quantity empty if the run gave only a text, or a part of one
 */
public record CarriedInput(Fields written, Optional<CarriedQuantity> quantity, Provenance provenance) {
    private static final String COMPONENTS = "components";
    private static final String VALUE = "value";

    /** An input's entry as a mapping, also where it is a value alone. */
    public static Fields mapping(YamlNode entry) {
        return entry instanceof Fields fields ? fields : new Fields(Map.of(VALUE, entry), entry.position());
    }

    /** The entry without the quantity: the terms that the input states beside those that it brings. */
    public Fields furtherTerms(YamlNode entry) {
        Fields further = mapping(entry).without(VALUE).without("readings");
        if (!written.has(COMPONENTS)) {
            return further;
        }
        List<YamlNode> components = new ArrayList<>(components(further));
        components.removeIf(component -> components(written).stream().anyMatch(own -> same(own, component)));
        return further.with(COMPONENTS, new YamlNode.Items(components, entry.position()));
    }

    CarriedInput with(Provenance changed) {
        return new CarriedInput(written, quantity, changed);
    }

    /** What still holds of it for an entry that may have been edited. */
    Optional<CarriedInput> within(YamlNode entry) {
        Fields now = mapping(entry);
        Fields value = written.without(COMPONENTS);
        boolean kept = value.fields().entrySet().stream()
                .allMatch(own -> now.get(own.getKey())
                        .filter(given -> same(own.getValue(), given))
                        .isPresent());
        if (!kept) {
            return Optional.empty();
        }
        boolean whole = components(written).stream()
                .allMatch(own -> components(now).stream().anyMatch(given -> same(own, given)));
        return Optional.of(
                whole ? this : new CarriedInput(value, quantity.map(CarriedQuantity::withoutUncertainty), provenance));
    }

    /** As a list of mappings with their names, however the entry writes them. */
    private static List<YamlNode> components(Fields entry) {
        YamlNode listed = entry.get(COMPONENTS).orElse(Fields.EMPTY);
        if (!(listed instanceof Fields byName)) {
            return listed instanceof YamlNode.Items list ? list.items() : List.of(listed);
        }
        List<YamlNode> named = new ArrayList<>();
        byName.fields()
                .forEach((name, term) ->
                        named.add(term instanceof Fields keys ? keys.with("name", new YamlNode.Text(name, "")) : term));
        return named;
    }

    /** A form gives an entry back with its keys in another order, and without spaces at the ends of a text. */
    private static boolean same(YamlNode first, YamlNode second) {
        if (first instanceof Fields one && second instanceof Fields other) {
            return one.fields().keySet().equals(other.fields().keySet())
                    && one.fields().entrySet().stream()
                            .allMatch(key ->
                                    same(key.getValue(), other.get(key.getKey()).orElseThrow()));
        }
        return first instanceof YamlNode.Text one && second instanceof YamlNode.Text other
                ? one.text().strip().equals(other.text().strip())
                : first.flow().equals(second.flow());
    }
}
