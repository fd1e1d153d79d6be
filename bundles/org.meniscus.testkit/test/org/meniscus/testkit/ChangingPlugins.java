package org.meniscus.testkit;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.meniscus.api.report.Statement;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.testkit.internal.ListedPlugins;

/** Plug-ins that a test installs and removes. */
final class ChangingPlugins implements Plugins {
    private final List<Object> installed = new CopyOnWriteArrayList<>();
    private final Plugins listed = new ListedPlugins(installed);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    ChangingPlugins(Object... plugins) {
        installed.addAll(List.of(plugins));
    }

    void install(Object plugin) {
        installed.add(plugin);
        listeners.forEach(Runnable::run);
    }

    void remove(Object plugin) {
        installed.remove(plugin);
        listeners.forEach(Runnable::run);
    }

    @Override
    public List<Installed> installed(PluginKind<?> kind) {
        return listed.installed(kind);
    }

    @Override
    public <T> T get(PluginKind<T> kind, String id) {
        return listed.get(kind, id);
    }

    @Override
    public List<Statement> software(Object plugin) {
        return listed.software(plugin);
    }

    @Override
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }
}
