package org.meniscus.lab.internal;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.install.Approvals;
import org.meniscus.install.Installer;
import org.meniscus.install.PluginAudit;
import org.meniscus.lab.Actor;
import org.meniscus.lab.Labs;
import org.meniscus.lab.ShownFailure;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.BundleContext;

/** The side of an open lab that needs OSGi: its folder of jars, and the audit of what comes and goes there. */
public final class PluginFramework {
    private final BundleContext context;
    private final PluginFolder jars;
    private volatile Actor changing = Actor.UNNAMED;
    private volatile Optional<Message> unaudited = Optional.empty();
    private @Nullable Approvals approvals;

    PluginFramework(BundleContext context, PluginFolder jars) {
        this.context = context;
        this.jars = jars;
    }

    public BundleContext context() {
        return context;
    }

    public PluginFolder jars() {
        return jars;
    }

    void load(OpenLab lab, Labs.PluginLoading loading) {
        switch (loading) {
            case ONCE -> {
                jars.load(lab.folder().plugins());
                audit(lab);
            }
            case FOLLOW -> follow(lab);
            case FOLLOW_LATER -> {
                Thread thread = new Thread(() -> follow(lab), "plug-in folder");
                thread.setDaemon(true);
                thread.start();
            }
        }
    }

    private void follow(OpenLab lab) {
        lab.onClose(jars.onChange(() -> audit(lab)));
        lab.onClose(jars.watch(lab.folder().plugins()));
        audit(lab);
    }

    /** Why jars in the folder are not running, and why a change is not in the audit trail. */
    public List<Message> problems() {
        List<Message> problems = new ArrayList<>(jars.problems().values());
        unaudited.ifPresent(problems::add);
        return problems;
    }

    public synchronized Approvals approvals(OpenLab lab) {
        Approvals made = approvals;
        if (made == null) {
            made = new Approvals(
                    context, lab.pluginsBeforeApproval(), () -> lab.archive().auditTrail());
            approvals = made;
        }
        return made;
    }

    public Installer installer(OpenLab lab) {
        return new Installer(context, lab.pluginsBeforeApproval(), jars, lab.folder());
    }

    /** Whichever thread sees the change first notes it in this actor's name. */
    public void change(OpenLab lab, Actor actor, Consumer<Installer> change) {
        changing = actor;
        try {
            change.accept(installer(lab));
            note(lab);
        } finally {
            changing = Actor.UNNAMED;
        }
    }

    /** A lab that cannot be written can still be read, and the next change or start tries again. */
    private void audit(OpenLab lab) {
        try {
            if (Files.isDirectory(lab.folder().plugins())) {
                note(lab);
            }
        } catch (RuntimeException e) {
            unaudited =
                    Optional.of(MESSAGES.get("not-audited", ShownFailure.of(e).message()));
        }
    }

    private void note(OpenLab lab) {
        new PluginAudit(context, jars, lab.folder(), () -> lab.archive().auditTrail()).noteChanges(changing.name());
        unaudited = Optional.empty();
    }
}
