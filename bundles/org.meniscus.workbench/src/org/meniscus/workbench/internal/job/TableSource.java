package org.meniscus.workbench.internal.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.job.Job;
import org.meniscus.job.RunLink;
import org.meniscus.lab.LabCalculations;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/**
 * A table's readings: a file as it is, a saved run, or cells that were typed or changed.
 *
 * @param file without options; only its name counts once there are edited cells
 * @param run the id of the saved run that it is, whose file is then empty; otherwise empty
 * @param options how to read the file
 * @param problem why a file that a job names could not be opened; otherwise empty
 * @param excluded the reason for each row that does not count, by its number from one
 */
public record TableSource(
        DataFile file,
        String run,
        Map<String, String> options,
        Message problem,
        Optional<EditableTable> edited,
        SortedMap<Integer, String> excluded) {
    /** Ends the name of a file that the workbench made. */
    static final String EDITED = "-edited.csv";

    /** Leaves the reader nothing to work out about the file that is made of edited cells. */
    private static final Map<String, String> PLAIN = Map.of("decimal", "point", "separator", "comma", "header", "1");

    public static TableSource of(DataFile file) {
        return of(file, Message.EMPTY);
    }

    public static TableSource of(RunLink link) {
        return new TableSource(
                DataFile.of(link.title(), new byte[0]),
                link.id(),
                link.options(),
                Message.EMPTY,
                Optional.empty(),
                new TreeMap<>());
    }

    /** Before anything has been typed. */
    public static TableSource typed(EditableTable cells) {
        return new TableSource(
                DataFile.of("typed", new byte[0]), "", Map.of(), Message.EMPTY, Optional.of(cells), new TreeMap<>());
    }

    /** Takes the options off the file, so that the user can remove them. */
    static TableSource of(DataFile file, Message problem) {
        DataFile bare = file.options().isEmpty() ? file : DataFile.of(file.name(), bytes(file));
        return new TableSource(bare, "", file.options(), problem, Optional.empty(), new TreeMap<>());
    }

    static byte[] bytes(DataFile file) {
        try (InputStream in = file.open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public TableSource withOptions(Map<String, String> changed) {
        return new TableSource(file, run, Map.copyOf(changed), problem, edited, excluded);
    }

    /** @param reason empty to include the rows again */
    public TableSource withExcluded(Collection<Integer> numbers, String reason) {
        SortedMap<Integer, String> changed = new TreeMap<>(excluded);
        numbers.forEach(number -> changed.put(number, reason));
        changed.values().removeIf(String::isEmpty);
        return new TableSource(file, run, options, problem, edited, changed);
    }

    /** @param shown the cells as they stand now */
    public TableSource withBlock(EditableTable shown, int row, int column, List<List<String>> block) {
        return withCells(shown.with(row, column, block), Set.of());
    }

    /** Drops the given rows, counted from zero, and the empty ones. Each exclusion stays with its row. */
    public TableSource withCells(EditableTable cells, Set<Integer> dropped) {
        List<List<String>> rows = new ArrayList<>();
        SortedMap<Integer, String> moved = new TreeMap<>();
        for (int row = 0; row < cells.rows().size(); row++) {
            if (!dropped.contains(row) && !cells.rows().get(row).stream().allMatch(String::isEmpty)) {
                rows.add(cells.rows().get(row));
                if (excluded.containsKey(row + 1)) {
                    moved.put(rows.size(), excluded.get(row + 1));
                }
            }
        }
        return new TableSource(
                file, "", Map.of(), Message.EMPTY, Optional.of(new EditableTable(cells.headings(), rows)), moved);
    }

    /** A run's readings are evidence, so its cells cannot be changed. */
    public boolean isRun() {
        return !run.isEmpty();
    }

    /** The file with the names and units that it states itself. */
    public TableFile unmapped(LabCalculations tables) {
        Map<String, String> rest = new HashMap<>(options);
        rest.keySet().removeIf(TableFile::isMapping);
        return withOptions(rest).read(tables);
    }

    TableFile read(LabCalculations tables) {
        if (!isRun()) {
            return tables.readTable(open());
        }
        try {
            return tables.readTable(new RunLink(run, options));
        } catch (InputException e) {
            // The place ties the complaint to this table.
            throw e.problem().place().isEmpty() ? new InputException(e.problem().at(name())) : e;
        }
    }

    Job addedTo(Job job, String table) {
        return isRun() ? job.withRunTable(table, new RunLink(run, options)) : job.withTable(table, open());
    }

    /** Whether there are only headings, which is as good as no table. */
    public boolean isEmpty() {
        return edited.filter(cells -> cells.rows().isEmpty()).isPresent();
    }

    /** What messages and the certificate call it, so that they say if it was edited. */
    public String name() {
        return edited.isEmpty() ? file.name() : shorten(file.name()).replaceFirst("(-edited)?(\\.\\w+)?$", EDITED);
    }

    /** The name without its folder. */
    public String shortName() {
        return shorten(name());
    }

    /** Whether both give the same table. */
    boolean readsAs(TableSource other) {
        return file == other.file && options.equals(other.options) && edited.equals(other.edited);
    }

    /** The file with its options. A complaint has the file as its place, which ties it to this table. */
    DataFile open() {
        if (!problem.equals(Message.EMPTY)) {
            throw new InputException(problem);
        }
        return edited.isEmpty()
                ? with(file, options)
                : with(DataFile.of(name(), edited.get().csv()), PLAIN);
    }

    static DataFile with(DataFile file, Map<String, String> options) {
        DataFile opened = file;
        for (Map.Entry<String, String> option : options.entrySet()) {
            opened = opened.withOption(option.getKey(), option.getValue());
        }
        return opened;
    }

    private static String shorten(String name) {
        return name.replaceFirst(".*[/\\\\]", "");
    }
}
