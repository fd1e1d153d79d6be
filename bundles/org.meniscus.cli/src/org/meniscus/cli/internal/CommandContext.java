package org.meniscus.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.InputException;
import org.meniscus.engine.Engine;
import org.meniscus.engine.LabSettings;
import org.meniscus.files.LabFolder;
import org.meniscus.install.Approvals;
import org.meniscus.install.PluginAudit;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.Archives;
import org.meniscus.records.LabArchive;
import org.meniscus.store.StoreException;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** What a command works with: the lab with its plug-ins loaded, and the two output streams. */
final class CommandContext implements AutoCloseable {
    final LabFolder lab;
    final boolean json;
    /** For the result alone. */
    final PrintWriter out;

    final PrintWriter err;
    final Plugins plugins;
    final BundleContext context;

    private @Nullable LabArchive archive;

    CommandContext(
            BundleContext context, LabFolder lab, Action action, boolean json, PrintWriter out, PrintWriter err) {
        this.context = context;
        this.lab = lab;
        this.json = json;
        this.out = out;
        this.err = err;
        if (Files.isRegularFile(lab.folder())) {
            throw new InputException(lab.folder() + ": This is a file. The lab has to be a folder.");
        }
        PluginFolder folder = service(PluginFolder.class);
        if (action.followsPlugins()) {
            folder.watch(lab.plugins());
        } else {
            folder.load(lab.plugins());
        }
        Message.texts(folder.problems()).forEach(this::tell);
        plugins = service(Plugins.class);
        if (Files.isDirectory(lab.plugins())) {
            notePluginChanges();
        }
        if (action.needsApproval() && Files.exists(LabSettings.file(lab))) {
            approvals().enforce();
        }
    }

    PluginAudit audit() {
        return new PluginAudit(
                context, service(PluginFolder.class), lab, () -> archive().auditTrail());
    }

    Approvals approvals() {
        return new Approvals(context, plugins, lab, () -> archive().auditTrail());
    }

    /** A lab that cannot be written can still be read, and the next command tries again. */
    private void notePluginChanges() {
        try {
            audit().noteChanges("");
        } catch (InputException | StoreException e) {
            tell("A change of plug-ins is not in the audit trail yet. " + e.getMessage());
        }
    }

    /** UTF-8 whatever the locale, so that µ and ± reach a file or a pipe unharmed. */
    static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8)));
    }

    /** Tells the user something that is not the result. */
    void tell(String message) {
        err.println("meniscus: " + TextTable.printable(message));
        err.flush();
    }

    /** The lab's records and standards. Nothing of the store is loaded before this is called. */
    synchronized LabArchive archive() {
        LabArchive open = archive;
        if (open == null) {
            open = service(Archives.class).open(lab);
            open.onNotice(notice -> tell(notice.text()));
            archive = open;
        }
        return open;
    }

    /** Runs jobs in the lab, and opens its archive only for one that names a standard or a record. */
    Engine engine() {
        return new Engine(
                plugins,
                LabSettings.read(lab),
                (link, input, measured) -> archive().register().supply(link, input, measured));
    }

    @Override
    public synchronized void close() {
        try (LabArchive open = archive) {
            archive = null;
        }
    }

    <T> T service(Class<T> type) {
        ServiceReference<T> reference = context.getServiceReference(type);
        if (reference == null) {
            throw new PluginException("The service " + type.getName() + " is not running. Install Meniscus again.");
        }
        return context.getService(reference);
    }
}
