package org.meniscus.workbench.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Statement;
import org.meniscus.files.LabFolder;
import org.meniscus.job.Job;
import org.meniscus.lab.Actor;
import org.meniscus.lab.LabService;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.workbench.internal.frame.Background;

/** The test's thread plays the UI thread, so it decides when an outcome arrives. */
class OpenJobTest {
    private static final Parameter MASS = Parameter.quantity("mass", "Mass", "g");

    private final Echo echo = new Echo();
    private final BlockingQueue<Runnable> ui = new LinkedBlockingQueue<>();
    private final Background background = new Background(ui::add);
    private final LabService lab = LabService.standalone(
            new LabFolder(Path.of("target", "no-lab")),
            echo,
            plugins -> {
                throw new AssertionError("No job here needs a record");
            },
            Actor.UNNAMED);
    private final OpenJob job = new OpenJob(lab, background);

    @AfterEach
    void stop() {
        background.stop();
    }

    @Test
    void anOutcomeThatAnEditHasOvertakenIsNeverShown() throws InterruptedException {
        job.open(with(Drafts.blank("echo", echo.declaration()), "1 g"), true);
        List.of(next(), next(), next(), next()).forEach(Runnable::run);
        assertEquals(0.001, job.selectedResult().orElseThrow().value());

        job.edit(draft -> with(draft, "2 g"));
        assertEquals(Optional.empty(), job.outcome().calculation());
        // What was read, the progress, the outcome, and the end of the time for which the old one is shown.
        List<Runnable> overtaken = List.of(next(), next(), next(), next());
        job.edit(draft -> with(draft, "4 g"));
        overtaken.forEach(Runnable::run);
        assertEquals(Optional.empty(), job.outcome().calculation());
        settle();
        overtaken.forEach(Runnable::run);
        assertEquals(0.004, job.selectedResult().orElseThrow().value());
    }

    @Test
    void typingInOneFieldIsUndoneInOneStep() {
        job.open(with(Drafts.blank("echo", echo.declaration()), "1 g"), true);
        job.type("mass", draft -> with(draft, "2"));
        job.type("mass", draft -> with(draft, "2 g"));
        job.edit(draft -> with(draft, "3 g"));
        job.step(true);
        assertEquals("2 g", job.draft().orElseThrow().fields().get(0).stated().value());
        job.step(true);
        assertFalse(job.canStep(true) || job.hasUnsavedChanges());
        job.step(false);
        assertTrue(job.hasUnsavedChanges() && job.canStep(false));
        job.edit(draft -> with(draft, "5 g"));
        assertFalse(job.canStep(false));
    }

    @Test
    void anEditInterruptsTheCalculation() throws InterruptedException {
        job.open(with(Drafts.blank("echo", echo.declaration()), "0 g"), true);
        assertTrue(echo.stuck.await(60, TimeUnit.SECONDS));
        job.edit(draft -> with(draft, "1 g"));
        settle();
        assertEquals(0.001, job.selectedResult().orElseThrow().value());
    }

    @Test
    void aJobWhoseReadingsHaveMovedOpensAndSaysSoAtTheirRow(@TempDir Path folder) throws Exception {
        Path file =
                Files.writeString(folder.resolve("job.yaml"), "calculator: echo\ntable: gone.csv\ninputs: {mass: 1 g}");
        job.open(Drafts.ofFile(lab.catalogue(), file), true);
        settle();
        assertEquals(Draft.tableKey(Job.MAIN_TABLE), job.outcome().blamed());
        assertTrue(
                job.outcome().message().contains("gone.csv: The file cannot be read"),
                job.outcome().message());
        job.edit(draft -> draft.withoutReadings(Job.MAIN_TABLE));
        settle();
        assertEquals(0.001, job.selectedResult().orElseThrow().value());
    }

    private void settle() throws InterruptedException {
        while (job.outcome().isRunning()) {
            next().run();
        }
    }

    private Runnable next() throws InterruptedException {
        return Objects.requireNonNull(ui.poll(60, TimeUnit.SECONDS), "Nothing came back");
    }

    private static Draft with(Draft draft, String mass) {
        return draft.with(draft.fields().get(0).with(FieldText.of(mass)));
    }

    /** The only plug-in there is. It gives its input back, but for zero runs until it is interrupted. */
    static final class Echo implements Calculator, Plugins {
        final CountDownLatch stuck = new CountDownLatch(1);

        @Override
        public Declaration declaration() {
            return Declaration.builder("Echo", "Trials", "None.")
                    .inputs(MASS)
                    .results(MASS)
                    .build();
        }

        @Override
        public void calculate(Inputs inputs, Outputs outputs) {
            if (inputs.quantity(MASS).value() == 0) {
                stuck.countDown();
                assertThrows(InterruptedException.class, () -> new CountDownLatch(1).await());
            }
            outputs.result(MASS, inputs.quantity(MASS));
        }

        @Override
        public List<Installed> installed(PluginKind<?> kind) {
            return kind.equals(PluginKind.CALCULATOR)
                    ? List.of(new Installed(kind.name(), "echo", "test", "1"))
                    : List.of();
        }

        @Override
        public <T> T get(PluginKind<T> kind, String id) {
            return kind.type().cast(this);
        }

        @Override
        public List<Statement> software(Object plugin) {
            return List.of();
        }

        @Override
        public Runnable onChange(Runnable listener) {
            return () -> {};
        }
    }
}
