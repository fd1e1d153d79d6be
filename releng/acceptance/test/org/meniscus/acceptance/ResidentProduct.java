package org.meniscus.acceptance;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.logging.LogManager;

/**
 * Runs commands on the built product's own Equinox, which its launcher class starts once in this JVM. A process for
 * each command would spend most of its time on starting.
 */
final class ResidentProduct {
    /** Commands take turns, since a framework has one lab's plug-ins at a time, and a JVM has one log. */
    private static final ExecutorService MAIN = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "meniscus");
        thread.setDaemon(true);
        return thread;
    });

    /** By the folder of each installation. */
    private static final Map<Path, Object> COMMAND_LINES = new HashMap<>();

    private static ClassLoader launcher;

    private ResidentProduct() {}

    static Product.Run run(Path home, Path folder, Map<String, String> environment, String typed, String... arguments)
            throws InterruptedException {
        Future<Product.Run> command = MAIN.submit(() -> {
            Object commandLine = commandLine(home);
            InputStream in = new ByteArrayInputStream(typed.getBytes(StandardCharsets.UTF_8));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            try {
                int status = (int) commandLine
                        .getClass()
                        .getMethod(
                                "run",
                                String[].class,
                                Path.class,
                                Map.class,
                                InputStream.class,
                                OutputStream.class,
                                OutputStream.class)
                        .invoke(commandLine, arguments, folder, environment, in, out, err);
                return new Product.Run(
                        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
            } finally {
                // This closes the lab's log, as the end of a process does.
                LogManager.getLogManager().reset();
            }
        });
        try {
            return command.get();
        } catch (ExecutionException e) {
            throw new AssertionError("meniscus " + String.join(" ", arguments) + " crashed", e.getCause());
        } finally {
            // A test that has run out of time must not hold up the others. The interrupt acts as Ctrl-C.
            command.cancel(true);
        }
    }

    private static Object commandLine(Path home) throws IOException, ReflectiveOperationException {
        if (launcher == null) {
            URL[] jars = {
                Product.jar("org.meniscus.launcher").toUri().toURL(),
                Product.jar("org.eclipse.osgi").toUri().toURL()
            };
            launcher = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader());
        }
        if (!COMMAND_LINES.containsKey(home)) {
            Thread.currentThread().setContextClassLoader(launcher);
            Path state = Files.createTempDirectory(Path.of("target"), "equinox").toAbsolutePath();
            COMMAND_LINES.put(
                    home,
                    launcher.loadClass("org.meniscus.launcher.internal.Main")
                            .getMethod("commandLine", Path.class, String.class, String.class)
                            .invoke(
                                    null,
                                    home,
                                    state.toString(),
                                    state.resolve("equinox.log").toString()));
        }
        return COMMAND_LINES.get(home);
    }
}
