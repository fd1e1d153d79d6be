package org.meniscus.testkit;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.tables.TableFile;
import org.meniscus.testkit.internal.ListedPlugins;

/** Reads files with one importer, as the product does. */
public final class ImporterBench {
    private static final List<String> SLIPS =
            List.of("\n~\r~,~;~\t~ ~\"~.~-~:~/~0~99999~e~E+37~e999~(~)~\0~µ~😀".split("~"));

    private final Importer importer;

    private ImporterBench(Importer importer) {
        this.importer = importer;
    }

    public static ImporterBench of(Importer importer) {
        return new ImporterBench(importer);
    }

    /** The text in UTF-8, as the file {@code t.csv}. */
    public static DataFile file(String text) {
        return DataFile.of("t.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    /** A line of headings and one for each row, with a bar between cells; then a line for each warning. */
    public String shown(DataFile file) {
        TableFile read = TableFile.read(new ListedPlugins(List.of(importer)), file);
        List<Column> columns = read.table().columns();
        StringBuilder text =
                new StringBuilder(columns.stream().map(Column::heading).collect(Collectors.joining("|")));
        for (int i = 0; i < read.table().rowCount(); i++) {
            int row = i;
            text.append(columns.stream().map(column -> column.text(row)).collect(Collectors.joining("|", "\n", "")));
        }
        read.warnings().forEach(warning -> text.append('\n').append(warning));
        return text.toString();
    }

    /** @param parts what the message must say */
    public void assertRefused(DataFile file, String... parts) {
        try {
            throw new AssertionError("The file was read as " + shown(file));
        } catch (InputException e) {
            if (!List.of(parts).stream().allMatch(String.valueOf(e.getMessage())::contains)) {
                throw new AssertionError("The message lacks one of " + List.of(parts) + ": " + e.getMessage(), e);
            }
        }
    }

    /** Damages a text in a thousand seeded ways. Each must give a table, or an error that names the file. */
    public void assertSurvivesDamage(String sample) {
        Random random = new Random(1);
        int read = 0;
        for (int trial = 0; trial < 1000; trial++) {
            StringBuilder text = new StringBuilder(sample);
            for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
                int at = random.nextInt(text.length() + 1);
                int length = random.nextInt(8) == 0 ? random.nextInt(sample.length()) : random.nextInt(3);
                text.replace(at, at + length, random.nextBoolean() ? "" : SLIPS.get(random.nextInt(SLIPS.size())));
            }
            try {
                shown(file(text.toString()));
                read++;
            } catch (RuntimeException e) {
                if (!(e instanceof InputException)
                        || !String.valueOf(e.getMessage()).startsWith("t.csv")) {
                    throw new AssertionError("No clear error for:\n" + text, e);
                }
            }
        }
        if (read == 0) {
            throw new AssertionError("The importer does not read the sample");
        }
    }
}
