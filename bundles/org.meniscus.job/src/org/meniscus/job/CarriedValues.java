package org.meniscus.job;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;

/**
 * The typed values of a job, each with its provenance. Each is tied to the content of its input or table, and not to
 * the job, so that a changed job can be given them again and keeps exactly those that still hold.
 *
 * @param inputs by their names
 */
public record CarriedValues(Map<String, CarriedInput> inputs, List<CarriedTable> tables) {
    public static final CarriedValues NONE = new CarriedValues(Map.of(), List.of());

    /** Gives one provenance to some inputs and tables that have no typed values. */
    public static CarriedValues of(Fields inputs, Collection<DataFile> files, Provenance provenance) {
        Map<String, CarriedInput> named = new LinkedHashMap<>();
        inputs.fields().forEach((name, entry) -> {
            Fields whole = CarriedInput.mapping(entry);
            Fields value = whole;
            if (whole.has("value") || whole.has("readings")) {
                Map<String, YamlNode> keys = new LinkedHashMap<>(whole.fields());
                keys.keySet().retainAll(List.of("value", "readings", "unit"));
                value = new Fields(keys, "");
            }
            named.put(name, new CarriedInput(value, Optional.empty(), provenance));
        });
        return new CarriedValues(
                named,
                files.stream().map(file -> CarriedTable.of(file, provenance)).toList());
    }

    public boolean isEmpty() {
        return inputs.isEmpty() && tables.isEmpty();
    }

    /** Of all of them together. */
    public Provenance provenance() {
        return Provenance.of(Stream.concat(
                        inputs.values().stream().map(CarriedInput::provenance),
                        tables.stream().map(CarriedTable::provenance))
                .toList());
    }

    /** Every input's and every cell's. */
    public Stream<CarriedQuantity> quantities() {
        return Stream.concat(
                inputs.values().stream().flatMap(input -> input.quantity().stream()),
                tables.stream()
                        .flatMap(table -> table.cells().values().stream())
                        .flatMap(List::stream));
    }

    public Optional<CarriedTable> table(DataFile file) {
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        String checksum = CarriedTable.checksum(file);
        // Two tables of one run can read alike and still have different terms.
        return tables.stream()
                .filter(table -> table.checksum().equals(checksum))
                .min(Comparator.comparing(
                        table -> !file.name().replaceFirst(".*[/\\\\]", "").equals(table.name())));
    }

    /** Those that hold for these inputs and files, under these inputs' names. */
    public CarriedValues within(Fields entries, Collection<DataFile> files) {
        Map<String, CarriedInput> kept = new LinkedHashMap<>();
        entries.fields()
                .forEach((name, entry) -> inputs.keySet().stream()
                        .filter(own -> own.equals(name)
                                || !inputs.containsKey(name)
                                        && !entries.has(own)
                                        && Names.key(own).equals(Names.key(name)))
                        .findFirst()
                        .flatMap(own -> inputs.get(own).within(entry))
                        .ifPresent(input -> kept.put(name, input)));
        return new CarriedValues(
                kept, files.stream().flatMap(file -> table(file).stream()).toList());
    }

    /** These, and those of the others that these do not have. */
    public CarriedValues or(CarriedValues others) {
        Map<String, CarriedInput> named = new LinkedHashMap<>(inputs);
        others.inputs.forEach(named::putIfAbsent);
        return new CarriedValues(
                named, Stream.concat(tables.stream(), others.tables.stream()).toList());
    }

    public CarriedValues withEachProvenance(UnaryOperator<Provenance> change) {
        Map<String, CarriedInput> named = new LinkedHashMap<>();
        inputs.forEach((name, input) -> named.put(name, input.with(change.apply(input.provenance()))));
        return new CarriedValues(
                named,
                tables.stream()
                        .map(table -> table.with(change.apply(table.provenance())))
                        .toList());
    }
}
