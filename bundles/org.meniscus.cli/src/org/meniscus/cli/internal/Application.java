package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.meniscus.lab.Labs;
import org.meniscus.plugins.PluginException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** What the launcher calls: from the user's arguments to an exit status. */
public final class Application implements ToIntFunction<String[]> {
    private final BundleContext context =
            FrameworkUtil.getBundle(Application.class).getBundleContext();

    @Override
    public int applyAsInt(String[] arguments) {
        Streams streams = Streams.of(
                Path.of(""),
                System.getenv(),
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
        return execute(streams, CtrlC.ofProcess(), arguments);
    }

    /** Runs a command without a process of its own, as tests do. Interrupting the thread stands for Ctrl-C. */
    public int run(
            String[] arguments,
            Path workingFolder,
            Map<String, String> environment,
            InputStream in,
            OutputStream out,
            OutputStream err) {
        return execute(Streams.of(workingFolder, environment, in, out, err), CtrlC.ofThread(), arguments);
    }

    private int execute(Streams streams, CtrlC ctrlC, String[] arguments) {
        return new Meniscus(this::labs, context.getBundle().getVersion().toString(), streams, ctrlC).execute(arguments);
    }

    private Labs labs() {
        ServiceReference<Labs> reference = context.getServiceReference(Labs.class);
        if (reference == null) {
            throw new PluginException(MESSAGES.get("no-lab-service"));
        }
        return context.getService(reference);
    }
}
