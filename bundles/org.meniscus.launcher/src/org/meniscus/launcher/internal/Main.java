package org.meniscus.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.function.ToIntFunction;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Starts Equinox for one command, from the class path. Eclipse's own launcher would also start its runtime, its
 * extension registry and parts of e4, which a command does not use and which would take longer than the command.
 */
public final class Main {
    private static final String COMMAND_LINE = "org.meniscus.cli";
    private static final String COMPONENT_RUNTIME = "org.apache.felix.scr";
    private static final int FAILURE = 3;

    private Main() {}

    /** @param arguments the installation, a folder for the framework's state, the log file, and then the user's */
    public static void main(String[] arguments) {
        int status = FAILURE;
        try {
            String[] command = Arrays.copyOfRange(arguments, 3, arguments.length);
            status = run(Path.of(arguments[0]), arguments[1], arguments[2], command);
        } catch (BundleException | IOException | ReflectiveOperationException | InterruptedException e) {
            System.err.println("meniscus: The installation is damaged. Unpack it again. " + e);
        }
        // Commands close what they open, and the state is thrown away, so an orderly stop would only cost time.
        System.exit(status);
    }

    /** Starts Equinox and leaves it running, for tests that give it one command after another. */
    public static ToIntFunction<String[]> commandLine(Path home, String state, String log)
            throws BundleException, IOException, ReflectiveOperationException {
        return commandLine(start(home, state, log).getBundleContext());
    }

    private static int run(Path home, String state, String log, String[] command)
            throws BundleException, IOException, ReflectiveOperationException, InterruptedException {
        Framework framework = start(home, state, log);
        int status = commandLine(framework.getBundleContext()).applyAsInt(command);
        if (Boolean.getBoolean("meniscus.keepState")) {
            framework.stop();
            framework.waitForStop(0);
        }
        return status;
    }

    private static Framework start(Path home, String state, String log) throws BundleException, IOException {
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .iterator()
                .next()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        state,
                        Constants.FRAMEWORK_BEGINNING_STARTLEVEL,
                        "2",
                        "osgi.logfile",
                        log,
                        "osgi.locking",
                        "none",
                        "osgi.compatibility.bootdelegation",
                        "true",
                        "ds.cache.metadata",
                        "true"));
        // No option is a date or a database, and picocli would load a converter for each such type.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        framework.init();
        boolean fresh = framework.getBundleContext().getBundles().length == 1;
        if (fresh) {
            install(framework, home);
        } else {
            EarlyLoading.start(framework.getBundleContext());
        }
        framework.start();
        return framework;
    }

    /** Every bundle that p2 lists, but for Eclipse's own and the workbench. */
    private static void install(Framework framework, Path home) throws IOException, BundleException {
        Path list = home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
        for (String line : Files.readAllLines(list)) {
            if (line.matches("#.*|org\\.eclipse\\..*|org\\.meniscus\\.(workbench|launcher),.*")) {
                continue;
            }
            String jar = line.split(",")[2];
            Bundle bundle = framework
                    .getBundleContext()
                    .installBundle("reference:" + home.resolve(jar).toUri());
            boolean runtime = COMPONENT_RUNTIME.equals(bundle.getSymbolicName());
            if (runtime || bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
                bundle.adapt(BundleStartLevel.class).setStartLevel(runtime ? 1 : 2);
                bundle.start(Bundle.START_ACTIVATION_POLICY);
            }
        }
        framework.adapt(FrameworkWiring.class).resolveBundles(null);
    }

    @SuppressWarnings("unchecked")
    private static ToIntFunction<String[]> commandLine(BundleContext context) throws ReflectiveOperationException {
        for (Bundle bundle : context.getBundles()) {
            if (COMMAND_LINE.equals(bundle.getSymbolicName())) {
                Class<?> application = bundle.loadClass(COMMAND_LINE + ".internal.Application");
                return (ToIntFunction<String[]>)
                        Objects.requireNonNull(application.getConstructor().newInstance());
            }
        }
        throw new ClassNotFoundException(COMMAND_LINE);
    }
}
