package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Table;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/** Has an importer split a file into cells, and makes a table of them in the same way for every format. */
public final class TableReader {
    private TableReader() {}

    public static TableFile read(Plugins plugins, DataFile file) {
        RawRows grid = new RawRows(file.name());
        String id = importerOf(plugins, file, grid);
        Importer importer = plugins.get(PluginKind.IMPORTER, id);
        ReadOptions options = PluginException.guard(PluginKind.IMPORTER, id, () -> {
            ReadOptions checked = new ReadOptions(file, importer.options());
            importer.read(file, grid);
            return checked;
        });
        if (grid.rows() == 0) {
            throw new InputException(MESSAGES.get("empty").at(file.name()));
        }
        return table(grid, id, options);
    }

    /** See {@link TableFile#of}. */
    public static TableFile of(Table values, Map<String, String> options, int headerLine, List<Message> notes) {
        RawRows grid = new RawRows(values.title());
        notes.forEach(grid::note);
        DataFile named = DataFile.of(values.title(), new byte[0]);
        for (Map.Entry<String, String> option : options.entrySet()) {
            named = named.withOption(option.getKey(), option.getValue());
        }
        List<Column> columns = ColumnMapping.mapped(grid, new ReadOptions(named, List.of()), values.columns());
        return new TableFile(
                Table.of(values.title(), columns),
                "",
                headerLine,
                IntStream.rangeClosed(headerLine + 1, headerLine + values.rowCount())
                        .toArray(),
                IntStream.rangeClosed(1, columns.size()).toArray(),
                grid.notes(),
                grid.warnings());
    }

    private static String importerOf(Plugins plugins, DataFile file, RawRows grid) {
        if (file.option("importer").isPresent()) {
            return file.option("importer").get().strip();
        }
        record Offer(String id, Importer.Match match) {}
        Offer best = new Offer("", Importer.Match.NONE);
        for (Offer offer :
                plugins.askEach(PluginKind.IMPORTER, (id, each) -> new Offer(id, each.match(file)), grid::warn)) {
            best = offer.match().compareTo(best.match()) > 0 ? offer : best;
        }
        if (best.match() == Importer.Match.NONE) {
            throw new InputException(MESSAGES.get("no-importer").at(file.name()));
        }
        return best.id();
    }

    private static TableFile table(RawRows grid, String importer, ReadOptions options) {
        CellClassifier cells = new CellClassifier();
        Header header = new Header(grid, cells, options.header());
        int[] rows = BodyRows.readings(grid, cells, header);
        if (rows.length == 0) {
            throw new InputException(MESSAGES.get("no-readings").at(grid.place(Math.max(0, header.row()))));
        }
        List<Integer> used = ColumnExtent.columns(grid, cells, header, rows);
        List<Heading> headings = ColumnMapping.headings(grid, cells, options, header, used);
        char decimal = DecimalMark.of(grid, cells, rows, used, options.decimal());
        String dates = options.dates();
        List<Column> columns = new ArrayList<>();
        int[] numbers = new int[used.size()];
        for (int i = 0; i < numbers.length; i++) {
            int column = used.get(i);
            numbers[i] = column + 1;
            Heading heading = headings.get(i);
            List<String> texts = PackedTexts.view(rows.length, row -> grid.cell(rows[row], column));
            if (DateColumn.is(texts)) {
                texts = DateColumn.normalised(grid, heading.name(), texts, dates);
            }
            columns.add(NumberColumn.read(grid, cells, decimal, heading, texts));
        }
        int[] lines = new int[rows.length];
        Arrays.setAll(lines, i -> grid.line(rows[i]));
        int headerLine = grid.line(Math.max(0, header.row()));
        return new TableFile(
                Table.of(grid.name(), columns), importer, headerLine, lines, numbers, grid.notes(), grid.warnings());
    }
}
