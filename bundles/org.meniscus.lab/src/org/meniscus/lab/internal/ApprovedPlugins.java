package org.meniscus.lab.internal;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.meniscus.api.report.Statement;
import org.meniscus.engine.LabSettings;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;

/** The approval gate. Every use of a plug-in in an open lab passes through it. */
record ApprovedPlugins(Plugins all, OpenLab lab) implements Plugins {
    @Override
    public <T> T get(PluginKind<T> kind, String id) {
        if (PluginKind.ALL.contains(kind) && LabSettings.requiresApproval(lab.folder())) {
            for (Installed plugin : all.installed(kind)) {
                if (plugin.id().equals(id) && !lab.framework().approvals(lab).isApproved(plugin)) {
                    throw new PluginException(MESSAGES.get("not-approved", kind.noun(), id, plugin.version()));
                }
            }
        }
        return all.get(kind, id);
    }

    @Override
    public List<Installed> installed(PluginKind<?> kind) {
        return all.installed(kind);
    }

    @Override
    public List<Statement> software(Object plugin) {
        return all.software(plugin);
    }

    @Override
    public Supplier<Map<String, String>> checksums(List<Statement> software) {
        return all.checksums(software);
    }

    @Override
    public Runnable onChange(Runnable listener) {
        return all.onChange(listener);
    }

    @Override
    public List<Message> problems() {
        return all.problems();
    }
}
