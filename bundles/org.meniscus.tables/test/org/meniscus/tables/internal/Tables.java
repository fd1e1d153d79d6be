package org.meniscus.tables.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Sheet;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.tables.TableFile;

/** Reads fixtures whose cells are separated by bars, with an importer that says nothing about their numbers. */
final class Tables implements Plugins, Importer {
    /** @param options each as key=value */
    static TableFile read(String text, String... options) {
        DataFile file = DataFile.of("t.txt", text.getBytes(StandardCharsets.UTF_8));
        for (String option : options) {
            file = file.withOption(option.split("=")[0], option.split("=")[1]);
        }
        return TableFile.read(new Tables(), file);
    }

    static String refusal(String text, String... options) {
        return assertThrows(InputException.class, () -> read(text, options)).getMessage();
    }

    static List<String> headings(TableFile file) {
        return file.table().columns().stream().map(Column::heading).toList();
    }

    static List<String> texts(TableFile file, int column) {
        Column cells = file.table().columns().get(column);
        return IntStream.range(0, cells.size()).mapToObj(cells::text).toList();
    }

    static void assertSays(Object message, String... parts) {
        for (String part : parts) {
            assertTrue(message.toString().contains(part), () -> message + " lacks " + part);
        }
    }

    @Override
    public Match match(DataFile file) {
        return file.text().startsWith("PK") ? Match.NONE : Match.POSSIBLE;
    }

    @Override
    public List<String> options() {
        return List.of("channel");
    }

    @Override
    public void read(DataFile file, Sheet sheet) {
        List<String> lines = file.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            sheet.row(i + 1, List.of(lines.get(i).split("\\|", -1)));
        }
    }

    @Override
    public List<Installed> installed(PluginKind<?> kind) {
        return List.of(new Installed(kind.name(), "bars", "test", "0"));
    }

    @Override
    public <T> T get(PluginKind<T> kind, String id) {
        return kind.type().cast(this);
    }

    @Override
    public List<Statement> software(Object plugin) {
        return List.of();
    }

    @Override
    public Runnable onChange(Runnable listener) {
        return () -> {};
    }
}
