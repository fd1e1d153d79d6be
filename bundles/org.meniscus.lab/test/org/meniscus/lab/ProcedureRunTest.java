package org.meniscus.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.procedure.Binding;
import org.meniscus.procedure.Procedure;
import org.meniscus.procedure.RunOutcome;

class ProcedureRunTest {
    private static final String PROCEDURE = """
            procedure: Heat
            instruments:
              heater: {driver: heater}
            steps:
              - read: {p: heater.power}
              - prompt: Wait
            calculator: model
            model: y = p
            inputs: {p: $p}
            """;

    @TempDir
    Path work;

    private LabService lab;
    private ProcedureRun run;

    @BeforeEach
    void prepare() throws IOException {
        lab = new LabUnderTest().open(work.resolve("lab"));
        InstrumentSetup setup = new InstrumentSetup("oven", "heater", "sim:", Map.of(), "");
        lab.instruments().add(setup, false);
        Procedure procedure = Procedure.read(Files.writeString(work.resolve("procedure.yaml"), PROCEDURE));
        run = lab.as("Operator 2")
                .procedures()
                .prepare(procedure, Map.of("heater", new Binding.Configured(setup)), false, OptionalDouble.empty());
    }

    @AfterEach
    void close() {
        run.close();
        lab.close();
    }

    @Test
    void itsInstrumentsAreItsOwnUntilItEnds() {
        List<InstrumentException.Failure> refusals = new ArrayList<>();
        RunOutcome outcome = run.execute(prompt -> {
            for (Executable use : List.<Executable>of(
                    () -> lab.instruments().set("oven", "power", "1 W"),
                    () -> lab.instruments().watch("oven", Duration.ZERO),
                    () -> lab.instruments().remove("oven"))) {
                refusals.add(assertThrows(InstrumentException.class, use).failure());
            }
            return CompletableFuture.completedFuture("");
        });
        assertEquals(Collections.nCopies(3, InstrumentException.Failure.PORT_IN_USE), refusals);
        FinishedCalculation saved = outcome.calculation().orElseThrow();
        assertEquals(2.5, saved.results().get(0).value());
        assertEquals("Operator 2", saved.record().orElseThrow().operator());
        assertEquals(
                "Operator 2",
                lab.records().summary(run.readings().orElseThrow()).operator());
        assertFalse(lab.instruments().isInProcedure("oven"));
    }

    @Test
    void aReportThatWouldReplaceTheProcedureIsRefusedBeforeItStarts() throws IOException {
        Path link = Files.createLink(work.resolve("procedure.html"), work.resolve("procedure.yaml"));
        assertEquals(
                "lab.replaces-input",
                assertThrows(InputException.class, () -> run.checkReports(List.of(link)))
                        .problem()
                        .code());
    }
}
