package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.report.Calculation;
import org.meniscus.engine.Engine;
import org.meniscus.files.LabFolder;
import org.meniscus.job.Job;
import org.meniscus.plugins.Plugins;
import org.meniscus.workbench.Dialogs;
import org.osgi.framework.FrameworkUtil;

/** The base of the tests. All share one window, since SWT allows a process one UI thread. It quits after the last. */
@ExtendWith(InWindow.Quitting.class)
abstract class InWindow {
    static final ScriptedDialogs DIALOGS = new ScriptedDialogs();
    static final LabFolder LAB = LabFolder.byDefault();
    static final String WEIGHT = "weight-200g";

    private static Optional<WindowDriver> shared = Optional.empty();

    final WindowDriver window;
    /** Empty at the start of each test. */
    Path folder = Path.of("");

    /** JUnit closes what is in its root store once all tests have run. */
    static final class Quitting implements BeforeEachCallback {
        @Override
        public void beforeEach(@Nullable ExtensionContext context) {
            AutoCloseable quit = () -> {
                DIALOGS.reset();
                shared.orElseThrow().menu("Quit", "Ctrl+Q");
                assertEquals(IApplication.EXIT_OK, shared.orElseThrow().exitCode());
                assertTrue(Files.readString(LAB.folder().resolve("workbench/window.properties"))
                        .contains("layout.window="));
                assertFalse(Files.exists(LAB.folder().resolve("workbench/unsaved-1.properties")));
            };
            Objects.requireNonNull(context)
                    .getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .put(Quitting.class, quit);
        }
    }

    InWindow() {
        try {
            Screen.require();
            assertNotNull(System.getenv("MENISCUS_LAB"), "The tests must not use a real lab");
            if (shared.isEmpty()) {
                Files.createDirectories(LAB.plugins());
                FrameworkUtil.getBundle(InWindow.class)
                        .getBundleContext()
                        .registerService(Dialogs.class, DIALOGS, null);
                shared = Optional.of(new WindowDriver());
            }
        } catch (IOException | ReflectiveOperationException | CoreException e) {
            throw new AssertionError("The window did not start", e);
        }
        window = shared.get();
    }

    @BeforeEach
    final void startAfresh(@TempDir Path temporary) {
        folder = temporary;
        DIALOGS.reset();
        window.ask(() -> window.find("dialog")).ifPresent(left -> window.with("dialog", Shell.class, Shell::close));
    }

    /** The next file dialog chooses this file of the test's folder. */
    final Path choosing(String name) {
        DIALOGS.file = Optional.of(folder.resolve(name));
        return folder.resolve(name);
    }

    final String saveCertificate(String name) throws IOException {
        Path file = choosing(name);
        window.click("certificate");
        window.shows("status", file.toString());
        return Files.readString(file);
    }

    final Path saveJob(String name) {
        Path file = choosing(name);
        window.menu("Save job as…", "Shift+Ctrl+S");
        window.shows("status", file.toString());
        return file;
    }

    final void openJob(String yaml) throws IOException {
        Files.writeString(choosing("job.yaml"), yaml);
        window.openingJob(() -> window.menu("Open job…", "Ctrl+O"));
    }

    /** Runs a job file as the command line does. */
    static Calculation run(Path job) {
        return new Engine(service(Plugins.class)).run(Job.read(job));
    }

    static <T> T service(Class<T> type) {
        var context = FrameworkUtil.getBundle(InWindow.class).getBundleContext();
        return context.getService(context.getServiceReference(type));
    }
}
