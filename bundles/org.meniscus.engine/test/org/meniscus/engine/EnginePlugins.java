package org.meniscus.engine;

import java.util.List;
import org.meniscus.api.InputException;
import org.meniscus.api.Plugin;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Sheet;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;

/** The plug-ins that a test of the engine lists. */
record EnginePlugins(List<Object> plugins) implements Plugins {
    @Override
    public List<Installed> installed(PluginKind<?> kind) {
        return plugins.stream()
                .filter(kind.type()::isInstance)
                .map(plugin -> new Installed(kind.name(), idOf(plugin), "test", "0"))
                .toList();
    }

    @Override
    public <T> T get(PluginKind<T> kind, String id) {
        return plugins.stream()
                .filter(plugin -> kind.type().isInstance(plugin) && idOf(plugin).equals(id))
                .map(kind.type()::cast)
                .findFirst()
                .orElseThrow(() -> new InputException("No " + kind.name() + " named '" + id + "' is installed."));
    }

    @Override
    public List<Statement> software(Object plugin) {
        return List.of(new Statement(idOf(plugin), "under test"));
    }

    static String idOf(Object plugin) {
        return plugin.getClass().getAnnotation(Plugin.class).value();
    }

    @Override
    public Runnable onChange(Runnable listener) {
        return () -> {};
    }

    /** Splits lines at commas. */
    @Plugin("commas")
    static final class CommaLines implements Importer {
        @Override
        public Match match(DataFile file) {
            return Match.POSSIBLE;
        }

        @Override
        public void read(DataFile file, Sheet sheet) {
            sheet.decimalSeparator('.');
            List<String> lines = file.text().lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                if (!lines.get(i).startsWith("#")) {
                    sheet.row(i + 1, List.of(lines.get(i).split(",", -1)));
                }
            }
        }
    }
}
