package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Table;
import org.meniscus.engine.LinkResolver;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.job.RunLink;
import org.meniscus.plugins.Plugins;
import org.meniscus.tables.TableFile;

/** A job's tables, whether they are files, a procedure's values or saved runs. */
public final class JobTables {
    public static final JobTables NONE = new JobTables();

    private final Map<String, TableFile> files = new LinkedHashMap<>();
    private final Map<String, CarriedTable> carried = new LinkedHashMap<>();
    private final List<Provenance> ofRuns = new ArrayList<>();

    private JobTables() {}

    /** @param job with its tables opened */
    public JobTables(Plugins plugins, Job job, LinkResolver register) {
        Map<String, DataFile> given = job.tables();
        CarriedValues values = job.carried();
        for (String name : job.tableNames()) {
            if (given.containsKey(name)) {
                Optional<CarriedTable> typed = values.table(given.get(name));
                typed.ifPresent(table -> carried.put(name, table));
                files.put(name, read(plugins, given.get(name), typed));
            } else {
                RunLink link = job.runTables().get(name);
                LinkResolver.RunReadings readings = register.readings(link);
                ofRuns.add(readings.provenance());
                files.put(name, understood(link, readings));
            }
        }
    }

    public static TableFile understood(RunLink link, LinkResolver.RunReadings readings) {
        Map<String, String> mapping = new HashMap<>(link.options());
        mapping.keySet().removeIf(RunLink::isChoice);
        return TableFile.of(readings.table(), mapping, 0, readings.notes());
    }

    /** By the tables' names. */
    public Map<String, TableFile> files() {
        return files;
    }

    public Provenance ofRuns() {
        return Provenance.of(ofRuns);
    }

    Optional<CarriedTable> carried(String name) {
        return carried.containsKey(name) ? Optional.of(carried.get(name)) : Optional.empty();
    }

    /** An option for reading the file's text means that the text is to be read. */
    private static TableFile read(Plugins plugins, DataFile file, Optional<CarriedTable> typed) {
        TableFile table = typed.flatMap(CarriedTable::values)
                .filter(values -> file.options().keySet().stream().allMatch(TableFile::isMapping))
                .map(values -> TableFile.of(Table.of(file.name(), values.columns()), file.options(), 1, List.of()))
                .orElseGet(() -> TableFile.read(plugins, file));
        typed.map(CarriedTable::cells).orElse(Map.of()).forEach((column, cells) -> {
            if (cells.size() != table.table().rowCount()
                    || IntStream.of(table.columnNumbers()).noneMatch(number -> number == column)) {
                throw new InputException(MESSAGES.get("terms-do-not-fit").at(file.name()));
            }
        });
        return table;
    }
}
