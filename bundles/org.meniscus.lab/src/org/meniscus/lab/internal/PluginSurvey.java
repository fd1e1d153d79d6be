package org.meniscus.lab.internal;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.report.ReportFormat;
import org.meniscus.lab.PluginStatus;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.plugins.RemovedBundles;
import org.meniscus.uncertainty.message.Message;

/** Finds out which plug-ins can be used. It loads every one, since only that shows whether it starts. */
public record PluginSurvey(OpenLab lab) {
    public List<PluginStatus> statuses() {
        PluginFolder folder = lab.framework().jars();
        Map<String, Path> jars = new HashMap<>();
        folder.bundles().forEach((jar, bundle) -> jars.put(bundle.getSymbolicName() + " " + bundle.getVersion(), jar));
        List<PluginStatus> statuses = new ArrayList<>();
        folder.problems().forEach((file, problem) -> {
            String name = String.valueOf(file.getFileName());
            Optional<Path> jar = Optional.of(file).filter(any -> !name.equals(RemovedBundles.FILE));
            statuses.add(new PluginStatus("", name, name, "", "", jar, PluginStatus.State.NOT_RUNNING, problem.text()));
        });
        for (PluginKind<?> kind : PluginKind.ALL) {
            for (Plugins.Installed each : lab.plugins().installed(kind)) {
                statuses.add(status(kind, each, Optional.ofNullable(jars.get(each.bundle() + " " + each.version()))));
            }
        }
        return statuses;
    }

    private PluginStatus status(PluginKind<?> kind, Plugins.Installed plugin, Optional<Path> jar) {
        String title = plugin.id();
        String problem = "";
        PluginStatus.State state = PluginStatus.State.READY;
        try {
            title = PluginException.guard(kind, plugin.id(), () -> title(kind, plugin.id()));
        } catch (PluginException | InputException e) {
            problem = String.valueOf(e.getMessage());
            state = Message.of(e).code().equals(MESSAGES.code("not-approved"))
                    ? PluginStatus.State.NOT_APPROVED
                    : PluginStatus.State.NOT_RUNNING;
        }
        return new PluginStatus(
                plugin.kind(), plugin.id(), title, plugin.bundle(), plugin.version(), jar, state, problem);
    }

    private <T> String title(PluginKind<T> kind, String id) {
        T plugin = lab.plugins().get(kind, id);
        if (plugin instanceof Calculator calculator) {
            return calculator.declaration().title();
        }
        if (plugin instanceof Driver driver) {
            return driver.declaration().title();
        }
        return plugin instanceof ReportFormat format ? format.title() : id;
    }
}
