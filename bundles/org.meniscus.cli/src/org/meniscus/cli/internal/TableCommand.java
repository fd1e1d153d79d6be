package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.files.CsvCells;
import org.meniscus.files.DataFiles;
import org.meniscus.job.RunLink;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show a file of readings, or a saved run, as it was understood.")
final class TableCommand implements Action {
    private static final int BATCH = 8192;

    @Parameters(
            paramLabel = "FILE",
            description = "A file in any format that an installed importer reads, or a saved run as run:ID.")
    String file = "";

    @Option(names = "--csv", description = "Write it as plain CSV, with commas and decimal points.")
    boolean csv;

    @Mixin
    ReadOption read = new ReadOption();

    @Override
    public void run(CommandContext session) {
        if (csv && session.json) {
            throw new InputException(MESSAGES.get("csv-or-json"));
        }
        Optional<RunLink> run = ReadOption.run(file, session);
        TableFile understood = run.isPresent()
                ? session.lab.calculations().readTable(read.applyTo(run.get()))
                : session.lab.calculations().readTable(read.applyTo(DataFiles.read(session.path(file))));
        Table table = understood.table();
        if (session.json) {
            Json.write(session.out, json -> fields(json, understood));
        } else if (csv) {
            Message.texts(understood.warnings()).forEach(session::tell);
            csv(session.out, table);
        } else {
            TextTable.of(table).print(session.out, "");
            TextTable notes = new TextTable();
            Message.texts(understood.notes()).forEach(notes::row);
            Message.texts(understood.warnings()).forEach(notes::row);
            notes.row("Rows: " + table.rowCount() + ".");
            notes.section(
                    session.out,
                    run.isPresent() ? "Read from " + table.title() : "Read by the importer " + understood.importer());
        }
    }

    private static void fields(Json json, TableFile understood) {
        List<Column> columns = understood.table().columns();
        json.objects(
                "columns",
                columns,
                (out, column) -> out.put("name", column.name())
                        .put("unit", Optional.of(column.unit()).filter(unit -> !unit.isEmpty())));
        json.name("rows")
                .array(
                        rows(understood.table()),
                        row -> json.array(columns, column -> {
                            if (Double.isNaN(column.number(row))
                                    && !column.text(row).isEmpty()) {
                                json.value(column.text(row));
                            } else {
                                json.value(column.number(row));
                            }
                        }));
        json.texts("notes", Message.texts(understood.notes())).texts("warnings", Message.texts(understood.warnings()));
    }

    private static Iterable<Integer> rows(Table table) {
        return () -> IntStream.range(0, table.rowCount()).iterator();
    }

    private static void csv(PrintWriter out, Table table) {
        List<Column> columns = table.columns();
        out.println(String.join(
                ",",
                columns.stream().map(column -> CsvCells.inert(column.heading())).toList()));
        StringBuilder lines = new StringBuilder();
        for (int row = 0; row < table.rowCount(); row++) {
            for (int i = 0; i < columns.size(); i++) {
                lines.append(cell(columns.get(i), row)).append(i + 1 < columns.size() ? "," : System.lineSeparator());
            }
            if (lines.length() > BATCH) {
                out.append(lines);
                lines.setLength(0);
            }
        }
        out.append(lines);
    }

    private static String cell(Column column, int row) {
        return Double.isNaN(column.number(row)) ? CsvCells.inert(column.text(row)) : column.text(row);
    }
}
