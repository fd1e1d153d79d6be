package org.meniscus.testkit.internal;

import static org.meniscus.testkit.internal.TestkitMessages.MESSAGES;

import java.util.List;
import org.meniscus.api.InputException;
import org.meniscus.api.Plugin;
import org.meniscus.api.report.Statement;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;

/** A fixed set of plug-ins, in place of the service registry. */
public record ListedPlugins(List<Object> plugins) implements Plugins {
    public static String idOf(Object plugin) {
        if (!plugin.getClass().isAnnotationPresent(Plugin.class)) {
            throw new IllegalArgumentException(plugin.getClass().getName() + " lacks its @Plugin annotation");
        }
        return plugin.getClass().getAnnotationsByType(Plugin.class)[0].value();
    }

    @Override
    public List<Installed> installed(PluginKind<?> kind) {
        return plugins.stream()
                .filter(kind.type()::isInstance)
                .map(plugin -> new Installed(
                        kind.name(), idOf(plugin), plugin.getClass().getPackageName(), "0"))
                .toList();
    }

    @Override
    public <T> T get(PluginKind<T> kind, String id) {
        return plugins.stream()
                .filter(plugin -> kind.type().isInstance(plugin) && idOf(plugin).equals(id))
                .map(kind.type()::cast)
                .findFirst()
                .orElseThrow(() -> new InputException(MESSAGES.get("not-on-bench", kind.noun(), id)));
    }

    @Override
    public List<Statement> software(Object plugin) {
        return List.of(new Statement(plugin.getClass().getName(), "under test"));
    }

    @Override
    public Runnable onChange(Runnable listener) {
        return () -> {};
    }
}
