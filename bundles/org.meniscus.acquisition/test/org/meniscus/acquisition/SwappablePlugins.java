package org.meniscus.acquisition;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.meniscus.api.InputException;
import org.meniscus.api.Plugin;
import org.meniscus.api.report.Statement;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;

/** Drivers and transports that a test installs and removes. */
final class SwappablePlugins implements Plugins {
    /** How often a plug-in was handed out, which in the product reads the lab's approvals. */
    final AtomicInteger admissions = new AtomicInteger();

    private final List<Object> installed = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    SwappablePlugins(Object... plugins) {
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
        return installed.stream()
                .filter(kind.type()::isInstance)
                .map(plugin -> new Installed(kind.name(), idOf(plugin), "test", "0"))
                .toList();
    }

    @Override
    public <T> T get(PluginKind<T> kind, String id) {
        admissions.incrementAndGet();
        return installed.stream()
                .filter(plugin -> kind.type().isInstance(plugin) && idOf(plugin).equals(id))
                .map(kind.type()::cast)
                .findFirst()
                .orElseThrow(() -> new InputException("No " + kind.name() + " named '" + id + "' is installed."));
    }

    @Override
    public List<Statement> software(Object plugin) {
        return List.of();
    }

    @Override
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private static String idOf(Object plugin) {
        return plugin.getClass().getAnnotationsByType(Plugin.class)[0].value();
    }
}
