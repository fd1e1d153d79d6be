package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.Job;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/** A job's {@code exclude} key: rows that the calculator does not see, but that records and reports keep. */
public final class Exclusions {
    public static final String KEY = "exclude";

    private final Map<String, TableFile> files;
    /** By the table's name, the reason for each row, counted from one. */
    private final Map<String, SortedMap<Integer, String>> reasons = new HashMap<>();

    public Exclusions(Job job, Declaration declaration, Map<String, TableFile> files) {
        this.files = files;
        String main = declaration.tables().isEmpty()
                ? Job.MAIN_TABLE
                : declaration.tables().get(0).name();
        for (YamlNode entry :
                job.settings().get(KEY).map(list -> list.asList(KEY)).orElse(List.of())) {
            Fields fields = entry.asFields(KEY).allowing(KEY, List.of("table", "row", "reason"));
            entry.checked(KEY, () -> add(fields, text(fields, "table", main)));
        }
    }

    /** One for each row, so that a certificate says so beside its results. */
    public List<Statement> findings() {
        List<Statement> findings = new ArrayList<>();
        files.forEach((name, file) -> of(name).forEach((row, reason) ->
                findings.add(new Statement(MESSAGES.get("excluded-row", row, title(file)), Message.plain(reason)))));
        return findings;
    }

    /** A table with all its rows and, if any is excluded, a column of the reasons. It is named without its folder. */
    public Table marked(String name) {
        Table table = files.get(name).table();
        List<Column> columns = new ArrayList<>(table.columns());
        if (!of(name).isEmpty()) {
            columns.add(Column.ofTexts(
                    "Excluded because",
                    IntStream.rangeClosed(1, table.rowCount())
                            .mapToObj(row -> of(name).getOrDefault(row, ""))
                            .toList()));
        }
        return Table.of(title(files.get(name)), columns);
    }

    /** The rows that count. */
    Columns kept(String name, Optional<CarriedTable> carried, EffectIds ids) {
        TableFile file = files.get(name);
        SortedMap<Integer, String> left = of(name);
        int[] rows = IntStream.range(0, file.table().rowCount())
                .filter(row -> !left.containsKey(row + 1))
                .toArray();
        return new Columns(
                left.isEmpty() ? file : file.withRows(rows),
                rows,
                carried,
                carried.isPresent() ? EffectIds.NEW : ids.within("table " + name));
    }

    private SortedMap<Integer, String> add(Fields fields, String table) {
        if (!files.containsKey(table)) {
            throw new InputException(
                    fields.has("table")
                            ? MESSAGES.get("no-such-table", table, Names.suggestion(table, files.keySet()))
                            : MESSAGES.get("no-table-to-exclude-from"));
        }
        if (!fields.has("row") || text(fields, "reason", "").isEmpty()) {
            throw new InputException(MESSAGES.get("exclusion-incomplete"));
        }
        TableFile file = files.get(table);
        int count = file.table().rowCount();
        long row = Amount.parseWhole(text(fields, "row", ""));
        if (row < 1 || row > count) {
            throw new InputException(MESSAGES.get("no-such-row", title(file), row, count));
        }
        SortedMap<Integer, String> rows = reasons.computeIfAbsent(table, key -> new TreeMap<>());
        if (rows.containsKey((int) row)) {
            throw new InputException(MESSAGES.get("row-excluded-twice", row));
        }
        rows.put((int) row, text(fields, "reason", ""));
        if (rows.size() == count) {
            throw new InputException(MESSAGES.get("all-excluded", title(file)));
        }
        return rows;
    }

    private SortedMap<Integer, String> of(String table) {
        return reasons.getOrDefault(table, Collections.emptySortedMap());
    }

    /** A certificate names the file of readings, but not where it lay on the operator's computer. */
    private static String title(TableFile file) {
        return file.table().title().replaceFirst(".*[/\\\\]", "");
    }

    private static String text(Fields fields, String key, String absent) {
        return fields.get(key).map(entry -> entry.asText(KEY).strip()).orElse(absent);
    }
}
