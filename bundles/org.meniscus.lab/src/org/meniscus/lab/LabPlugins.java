package org.meniscus.lab;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meniscus.api.InputException;
import org.meniscus.engine.LabSettings;
import org.meniscus.install.Installer;
import org.meniscus.install.NewProject;
import org.meniscus.install.PluginAudit;
import org.meniscus.install.ValidationReport;
import org.meniscus.lab.internal.LabLog;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.lab.internal.PluginSurvey;
import org.meniscus.plugins.Checksums;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.AuditTrail;
import org.meniscus.uncertainty.message.Message;

/** Which plug-ins the lab has, and their installation, validation and approval. Each change goes into the audit trail. */
public final class LabPlugins {
    private static final int PAGE = 1000;

    /** The plug-ins that came and went. */
    public record Change(List<Plugins.Installed> added, List<Plugins.Installed> removed) {}

    /** @param file where the report was written */
    public record Validated(ValidationReport report, Path file) {}

    private final OpenLab lab;
    private final Actor actor;

    LabPlugins(OpenLab lab, Actor actor) {
        this.lab = lab;
        this.actor = actor;
    }

    /** No plug-in is loaded for this. */
    public List<Plugins.Installed> installed() {
        return lab.plugins().installed();
    }

    /** Loads every plug-in, so it is slow. */
    public List<PluginStatus> statuses() {
        return new PluginSurvey(lab).statuses();
    }

    /** Why jars in the lab's folder are not running, or a change there is not in the audit trail. It costs nothing. */
    public List<Message> folderProblems() {
        return lab.hasFramework() ? lab.framework().problems() : List.of();
    }

    /** Why installed plug-ins cannot be used. It loads those that the lab added. */
    public List<Message> pluginProblems() {
        List<Message> problems = new ArrayList<>(lab.plugins().problems());
        if (LabSettings.requiresApproval(lab.folder())) {
            installed().stream()
                    .filter(plugin -> !lab.framework().approvals(lab).isApproved(plugin))
                    .forEach(plugin ->
                            problems.add(MESSAGES.get("lacks-approval", PluginKind.noun(plugin.kind()), plugin.id())));
        }
        return problems;
    }

    /** Calls the listener, on any thread, when a plug-in or a jar comes or goes. Run the result to stop that. */
    public Runnable onChange(Runnable listener) {
        Runnable stopPlugins = lab.plugins().onChange(listener);
        Runnable stopJars = lab.framework().jars().onChange(listener);
        return () -> {
            stopPlugins.run();
            stopJars.run();
        };
    }

    /** The features that the lab has or could have, by name. */
    public List<Installer.Offer> features(Optional<Path> site) {
        return lab.framework().installer(lab).catalogue(site);
    }

    /**
     * Installs or updates all of them with their libraries, or changes nothing.
     *
     * @param names features of the site or of the product, or paths of jars
     */
    public Change install(List<String> names, Optional<Path> site) {
        return change("installed " + names, installer -> installer.install(names, site));
    }

    /** @param names features, symbolic names of bundles, or names of jars in the lab's folder */
    public Change remove(List<String> names) {
        return change("removed " + names, installer -> installer.remove(names));
    }

    /**
     * Approves the bundles that hold the plug-ins, or takes that back.
     *
     * @param names ids of plug-ins or names of bundles
     * @return what was noted, which leaves out those that were so already
     */
    public List<AuditTrail.Event> approve(List<String> names, boolean approved, String reason) {
        List<AuditTrail.Event> events = lab.framework().approvals(lab).set(names, approved, reason, actor.name());
        events.forEach(
                event -> LabLog.done(actor, (approved ? "approved " : "revoked the approval of ") + event.subject()));
        return events;
    }

    /** The changes, approvals and validations, the oldest first. */
    public List<AuditTrail.Event> history() {
        AuditTrail trail = lab.archive().auditTrail();
        List<AuditTrail.Event> events = new ArrayList<>();
        List<AuditTrail.Event> page = trail.before(Long.MAX_VALUE, PAGE);
        while (!page.isEmpty()) {
            page.stream().filter(event -> event.kind().equals(PluginAudit.KIND)).forEach(events::add);
            page = trail.before(page.get(page.size() - 1).sequence(), PAGE);
        }
        Collections.reverse(events);
        return events;
    }

    /**
     * Runs calculators' examples against their expected values, whether they are approved or not.
     *
     * @param calculators empty for all
     * @param file for the report; if absent, a new one in the lab's folder
     */
    public Validated validate(List<String> calculators, Optional<Path> file) {
        Plugins plugins = lab.pluginsBeforeApproval();
        List<String> ids = calculators.isEmpty() ? plugins.ids(PluginKind.CALCULATOR) : calculators;
        if (ids.isEmpty()) {
            throw new InputException(MESSAGES.get("nothing-to-validate"));
        }
        file.ifPresent(named -> lab.guard().refuse(named, List.of()));
        ValidationReport report = ValidationReport.run(plugins, ids);
        Path target = file.orElseGet(() -> report.fileIn(lab.folder()));
        new LabOutputs(lab).write(target, report.text().getBytes(StandardCharsets.UTF_8));
        lab.archive()
                .auditTrail()
                .append(PluginAudit.KIND, "validation", report.event(Checksums.of(target)), actor.name());
        LabLog.done(actor, "validated: " + report.verdict());
        return new Validated(report, target);
    }

    /** Writes the Maven project of a new plug-in into a new folder of its name, and gives its source file. */
    public Path newProject(String kind, String name, Path parent) {
        NewProject project = new NewProject(lab.framework().context(), lab.plugins(), kind, name);
        Path folder = parent.resolve(name);
        lab.guard().refuseLabFile(folder);
        return project.write(folder);
    }

    private Change change(String done, Consumer<Installer> change) {
        List<Plugins.Installed> before = installed();
        lab.framework().change(lab, actor, change);
        LabLog.done(actor, done);
        List<Plugins.Installed> after = installed();
        return new Change(
                after.stream().filter(each -> !before.contains(each)).toList(),
                before.stream().filter(each -> !after.contains(each)).toList());
    }
}
