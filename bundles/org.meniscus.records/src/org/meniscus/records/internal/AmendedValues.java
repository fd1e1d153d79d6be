package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.DataFile;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.plugins.Plugins;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Finds the terms and the provenance of an amendment's values: in any revision, or in a table that it corrects. */
public final class AmendedValues {
    private static final int MOST_CELLS_NAMED = 20;

    private AmendedValues() {}

    /** @param revisions the jobs of the record so far, the oldest first, since that is nearest to the run */
    public static Job traced(Plugins plugins, List<Job> revisions, Job amendment) {
        Job job = amendment.opened();
        Collection<DataFile> files = job.tables().values();
        Job basis = revisions.get(revisions.size() - 1);
        List<CarriedValues> known = revisions.stream().map(Job::carried).toList();
        CarriedValues own = job.carried();
        CarriedValues inputs = CarriedValues.NONE;
        for (CarriedValues earlier : known) {
            inputs = inputs.or(earlier.within(job.inputs(), List.of()));
        }
        List<String> given = files.stream().map(CarriedTable::checksum).toList();
        List<DataFile> replaced = basis.tables().values().stream()
                .filter(file -> !given.contains(CarriedTable.checksum(file)))
                .toList();
        CarriedValues had = known.get(known.size() - 1);
        List<CarriedTable> tables = new ArrayList<>();
        for (DataFile file : files) {
            known.stream()
                    .flatMap(earlier -> earlier.table(file).stream())
                    .findFirst()
                    .or(() -> own.table(file))
                    .or(() -> replaced.stream()
                            .flatMap(old ->
                                    had.table(old).flatMap(table -> corrected(plugins, table, old, file)).stream())
                            .findFirst())
                    .ifPresent(tables::add);
        }
        // From the tables that are gone, the engine learns which shared effects went with them.
        had.tables().stream().filter(table -> !given.contains(table.checksum())).forEach(tables::add);
        return job.withCarried(new CarriedValues(inputs.or(own).inputs(), tables));
    }

    private static Optional<CarriedTable> corrected(Plugins plugins, CarriedTable table, DataFile old, DataFile file) {
        try {
            return corrected(table, TableFile.read(plugins, old), TableFile.read(plugins, file), file);
        } catch (InvalidValueException unreadable) {
            // It then counts as another table, and the engine says what is wrong with it.
            return Optional.empty();
        }
    }

    /** Each column is judged alone, since new readings often have the old ones' set-points beside them. */
    private static Optional<CarriedTable> corrected(CarriedTable table, TableFile old, TableFile now, DataFile file) {
        int rows = old.table().rowCount();
        if (!haveOneShape(old, now)) {
            return Optional.empty();
        }
        Map<Integer, List<CarriedQuantity>> cells = new HashMap<>(table.cells());
        List<Message> changes = new ArrayList<>();
        for (int index = 0; index < old.columnNumbers().length; index++) {
            Column before = old.table().columns().get(index);
            Column after = now.table().columns().get(index);
            int number = old.columnNumbers()[index];
            int[] changed = IntStream.range(0, rows)
                    .filter(row -> before.number(row) != after.number(row)
                            && !before.text(row).equals(after.text(row)))
                    .toArray();
            // The terms stand for a column of uncertainties, so they would override a correction in it.
            boolean overridden = !cells.isEmpty() && before.name().matches("[uU][ _(-].*");
            if (2 * changed.length > rows || overridden && changed.length > 0) {
                return Optional.empty();
            }
            if (cells.containsKey(number)) {
                if (IntStream.of(changed).anyMatch(row -> Double.isNaN(before.number(row) + after.number(row)))) {
                    return Optional.empty();
                }
                cells.put(number, withValues(cells.get(number), after, changed));
            }
            for (int row : changed) {
                changes.add(
                        MESSAGES.get("corrected-cell", after.heading(), row + 1, before.text(row), after.text(row)));
            }
        }
        if (2 * changes.size() >= rows * old.columnNumbers().length) {
            return Optional.empty();
        }
        CarriedTable plain = CarriedTable.of(file, noting(changes, table.provenance()));
        return Optional.of(
                new CarriedTable(plain.name(), plain.checksum(), Optional.empty(), cells, plain.provenance()));
    }

    private static boolean haveOneShape(TableFile old, TableFile now) {
        return old.table().rowCount() == now.table().rowCount()
                && headings(old).equals(headings(now))
                && Arrays.equals(old.columnNumbers(), now.columnNumbers());
    }

    private static List<String> headings(TableFile file) {
        return file.table().columns().stream().map(Column::heading).toList();
    }

    /** A corrected cell keeps its terms too: the same standards are behind it, and its stated uncertainty is the same. */
    private static List<CarriedQuantity> withValues(List<CarriedQuantity> old, Column column, int[] changed) {
        Unit unit = column.unit().isEmpty() ? Unit.ONE : Unit.of(column.unit());
        List<CarriedQuantity> cells = new ArrayList<>(old);
        for (int row : changed) {
            cells.set(row, old.get(row).withValue(unit.toSi(column.number(row))));
        }
        return cells;
    }

    private static Provenance noting(List<Message> changes, Provenance provenance) {
        if (changes.isEmpty()) {
            return provenance;
        }
        List<Message> named = new ArrayList<>(changes.subList(0, Math.min(changes.size(), MOST_CELLS_NAMED)));
        if (named.size() < changes.size()) {
            named.add(MESSAGES.get("more-corrected-cells", changes.size() - named.size()));
        }
        return provenance.and(
                Provenance.NONE.withWarnings(List.of(MESSAGES.get("cells-corrected", Message.join("; ", named)))));
    }
}
