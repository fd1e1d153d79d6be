package org.meniscus.job;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.uncertainty.Term;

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

    /**
     * As {@link #within}. If effects that a table's rows shared have gone with it, the files of unknown origin get a
     * warning as their provenance, and hand it on to any such file that replaces them.
     */
    CarriedValues notingLoss(Fields entries, Collection<DataFile> files) {
        CarriedValues kept = within(entries, files);
        Set<String> lost = new HashSet<>();
        List<CarriedTable> gone =
                tables.stream().filter(table -> !kept.tables.contains(table)).toList();
        gone.forEach(table -> lost.addAll(shared(table)));
        new CarriedValues(Map.of(), kept.tables).terms().forEach(term -> lost.remove(term.id()));
        boolean lostBefore = gone.stream()
                .flatMap(table -> table.provenance().warnings().stream())
                .anyMatch(warning -> warning.code().equals(MESSAGES.code("shared-effects-lost")));
        if (lost.isEmpty() && !lostBefore) {
            return kept;
        }
        List<DataFile> unknown =
                files.stream().filter(file -> table(file).isEmpty()).toList();
        return kept.or(
                of(Fields.EMPTY, unknown, Provenance.NONE.withWarnings(List.of(MESSAGES.get("shared-effects-lost")))));
    }

    /** The effects by which a cell is correlated with another cell, or with an input. */
    private Set<String> shared(CarriedTable table) {
        Set<String> seen = new HashSet<>();
        new CarriedValues(inputs, List.of()).terms().forEach(term -> seen.add(term.id()));
        Set<String> shared = new HashSet<>();
        new CarriedValues(Map.of(), List.of(table)).terms().forEach(term -> {
            if (!seen.add(term.id()) || term.group().isPresent()) {
                shared.add(term.id());
            }
        });
        return shared;
    }

    /** Of every input and every cell. */
    public Stream<Term> terms() {
        return quantities().flatMap(quantity -> quantity.terms().stream());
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
