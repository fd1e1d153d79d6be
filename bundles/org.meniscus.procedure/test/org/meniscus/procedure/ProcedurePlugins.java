package org.meniscus.procedure;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.meniscus.api.InputException;
import org.meniscus.api.Plugin;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Sheet;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;

/** Plug-ins that a test can remove during a run. */
final class ProcedurePlugins implements Plugins {
    private final List<Object> plugins = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    ProcedurePlugins(Object... installed) {
        plugins.addAll(List.of(installed));
    }

    void install(Object plugin) {
        plugins.add(plugin);
    }

    void remove(Object plugin) {
        plugins.remove(plugin);
        listeners.forEach(Runnable::run);
    }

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
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Splits lines at commas. */
    @Plugin("commas")
    static final class RowsFile implements Importer {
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
