package org.meniscus.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.InputException;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.Reference;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.LinkResolver;
import org.meniscus.engine.StepSlopes;
import org.meniscus.files.DataFiles;
import org.meniscus.job.CarriedTerms;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The counter gives 1, 2, 3 and so on. The standard G is 2 V with u = 10 mV and 8 degrees of freedom. */
@Timeout(60)
class CarriedValuesTest {
    private static final Input GAIN = Input.of(
            "G", 2, Unit.of("V"), Term.normal(0.01).withDegreesOfFreedom(8).named("G certificate"));
    private static final InputLink LINK =
            new InputLink(false, "G", OptionalInt.of(1), "gain", OptionalInt.empty(), Optional.empty());
    private static final Reference REFERENCE = new Reference(
            Reference.Kind.STANDARD, "G", 1, "G", "C-1", "", LocalDate.of(2026, 1, 1), Optional.empty(), List.of());
    private static final String ROWS = """
            - repeat: %d
              steps:
                - {read: {n: counter}, points: %d}
                - {calculate: linear, inputs: {a: {standard: G}, x: $n}, results: {y: y}}
                - row: {%s}
            """;

    private final Operator operator = new Operator();

    CarriedValuesTest() {
        operator.register =
                (link, input, measured) -> new LinkResolver.Supply(GAIN, LINK, List.of(REFERENCE), List.of(), false);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 25})
    void aStandardBehindEveryRowDoesNotAverageOut(int rows) {
        FinishedCalculation calculation = run(ROWS.formatted(rows, 1, "signal: $y"));
        double mean = (rows + 1) / 2.0;
        assertEquals(2 * mean, budget(calculation).value(), 1e-13);
        assertEquals(0.01 * mean, budget(calculation).standardUncertainty(), 1e-15);
        assertEquals(8, budget(calculation).degreesOfFreedom(), 1e-10);
        assertEquals(1, budget(calculation).correlation(GAIN.budget()), 1e-14);
        assertEquals(mean, calculation.origin().slopes().of(0).get(LINK), 1e-13);
        assertEquals(List.of(), calculation.warnings());
        assertEquals(List.of(REFERENCE.giving(List.of("a of linear"))), calculation.traceability());
    }

    @Test
    void degreesOfFreedomFollowWelchSatterthwaiteAndMonteCarloAgrees() {
        FinishedCalculation calculation =
                run(ROWS.formatted(4, 11, "signal: $y") + "monte-carlo: {trials: 400000, seed: 1}\n");
        // Eleven successive numbers have s² = 11, so each mean has u = 1 and enters with the factor 2 V/4.
        double own = 0.25;
        double shared = Math.pow(0.01 * 22.5, 2);
        double variance = 4 * own + shared;
        assertEquals(Math.sqrt(variance), budget(calculation).standardUncertainty(), 1e-13);
        assertEquals(
                variance * variance / (4 * own * own / 10 + shared * shared / 8),
                budget(calculation).degreesOfFreedom(),
                1e-9);
        // A t-distribution with 10 degrees of freedom has the variance 10/8 (JCGM 101, 6.4.9.4).
        assertEquals(
                Math.sqrt(4 * own * 1.25 + shared),
                calculation.results().get(0).monteCarlo().orElseThrow().standardUncertainty(),
                0.005);
    }

    @Test
    void theMeanOfAColumnKeepsWhatItsRowsShareBesideTheirScatter() {
        operator.calculator = "linear";
        FinishedCalculation calculation = run(ROWS.formatted(3, 1, "repeated: $y"));
        // The rows are 2, 4 and 6 V.
        assertEquals(Math.sqrt(4 / 3.0 + 0.02 * 0.02), budget(calculation).standardUncertainty(), 1e-14);
        assertEquals(2, calculation.origin().slopes().of(0).get(LINK), 1e-14);
    }

    @Test
    void columnsAndInputsThatShareAStandardCancelIt() {
        operator.calculator = "linear";
        FinishedCalculation byRow = run(ROWS.formatted(2, 1, "x: $y, b: $y") + "inputs: {a: -1}\n");
        assertEquals(
                List.of(0.0, 0.0),
                byRow.results().stream()
                        .map(result -> result.budget().standardUncertainty())
                        .toList());

        // The counter goes on with 3 and 4, so y = −x + b has the sensitivities −2 and −3 to the standard.
        FinishedCalculation linked = run(ROWS.formatted(2, 1, "x: $y") + "inputs: {a: -1, b: {standard: G}}\n");
        assertEquals(0.02, budget(linked).standardUncertainty(), 1e-15);
        assertEquals(0.03, linked.results().get(1).budget().standardUncertainty(), 1e-15);
        assertEquals(1, budget(linked).correlation(linked.results().get(1).budget()), 1e-14);
    }

    @Test
    void slopesReachThroughTwoStepsAndABareValueButNotThroughAText() {
        operator.calculator = "linear";
        String steps = """
                - {calculate: linear, inputs: {a: {standard: G}, x: 3}, results: {first: y}}
                - {calculate: linear, inputs: {a: 5, x: $first, b: {standard: G}}, results: {second: y}}
                inputs: {a: 0.5, x: %s}
                """;
        FinishedCalculation whole = run(steps.formatted("$second"));
        assertEquals(0.08, budget(whole).standardUncertainty(), 1e-15);
        assertEquals(List.of("G certificate"), termNames(whole));
        assertEquals(
                new StepSlopes(List.of(Map.of(LINK, 8.0)), List.of()),
                whole.origin().slopes());

        FinishedCalculation bare = run(steps.formatted("$second.value"));
        assertEquals(0, budget(bare).standardUncertainty());
        assertEquals(whole.origin().slopes(), bare.origin().slopes());

        assertEquals(
                new StepSlopes(List.of(), List.of(LINK)),
                run(steps.formatted("' $second.value'")).origin().slopes());
    }

    @Test
    void twoRunsDoNotShareWhatTheirStepsWriteOut() {
        operator.calculator = "linear";
        String steps = "- {calculate: linear, inputs: {x: 1.0(1) V}, results: {y: y}}\ninputs: {x: $y}\n";
        assertEquals(0, budget(run(steps)).correlation(budget(run(steps))));
        assertEquals(List.of("y: x"), termNames(run(steps)));
    }

    @Test
    void correlationsThatAStepStatesHoldInEveryPass() {
        FinishedCalculation calculation = run("""
                - repeat: 3
                  steps:
                    - {calculate: linear, inputs: {x: 1.0(3) V, b: 1.0(4) V}, correlations: [[x, b, -0.5]], results: {y: y}}
                    - row: {signal: $y}
                """);
        assertEquals(Math.sqrt(0.09 + 0.16 - 0.12), budget(calculation).standardUncertainty(), 1e-14);
    }

    @Test
    void aCoefficientThatTheJobStatesReplacesTheCarriedOneAndSaysSo() {
        operator.calculator = "linear";
        FinishedCalculation calculation = run("""
                - {calculate: linear, inputs: {a: {standard: G}, x: 3}, results: {first: y}}
                - {calculate: linear, inputs: {a: {standard: G}, x: 4}, results: {second: y}}
                inputs: {x: $first, b: $second}
                correlations: [[x, b, 0.5]]
                """);
        assertEquals(0.01 * Math.sqrt(9 + 16 + 12), budget(calculation).standardUncertainty(), 1e-15);
        assertEquals(
                List.of("engine.correlations-replaced", "engine.correlations-replaced"),
                calculation.notices().stream().map(Message::code).toList());
        assertEquals(7, calculation.origin().slopes().of(0).get(LINK), 1e-14);
    }

    @Test
    void meansCanBeStatedAsSimultaneous() {
        operator.calculator = "linear";
        FinishedCalculation calculation = run("""
                - {read: {n: counter, m: counter}, points: 5}
                inputs: {a: 2, x: {value: $n, unit: V}, b: {value: $m, unit: V}}
                simultaneous: [x, b]
                """);
        assertEquals(3 * Math.sqrt(0.5), budget(calculation).standardUncertainty(), 1e-14);
        assertEquals(4, budget(calculation).degreesOfFreedom(), 1e-10);
        assertEquals(List.of(), calculation.warnings());
    }

    @Test
    void theFilesOfARunGiveTheSameJobAndRefuseAnEditedTable(@TempDir Path folder) throws IOException {
        RunOutcome outcome = operator.run(
                "",
                "- {calculate: linear, inputs: {a: {standard: G}, x: -1}, results: {low: y}}\n"
                        + ROWS.formatted(3, 3, "signal: $y") + "inputs: {offset: {value: $low, u: 1 mV}}\n");
        outcome.writeFiles(folder);
        Budget first = budget(Operator.completed(outcome));
        FinishedCalculation again = operator.engine().run(Job.read(folder.resolve("job.yaml")));
        // The rows' mean is 5 G, and the offset −G. Three successive numbers have a mean with u² = 1/3.
        assertEquals(Math.sqrt(0.04 * 0.04 + 4 / 9.0 + 1e-6), budget(again).standardUncertainty(), 1e-14);
        assertEquals(first.degreesOfFreedom(), budget(again).degreesOfFreedom(), 1e-10);
        assertEquals(1 - 1e-6 / Math.pow(first.standardUncertainty(), 2), first.correlation(budget(again)), 1e-12);
        assertTrue(again.simulated());

        Path other = Files.writeString(
                folder.resolve("other.csv"), Files.readString(folder.resolve("readings.csv")) + "5,1\n");
        Job read = Job.read(folder.resolve("job.yaml"));
        FinishedCalculation replaced =
                operator.engine().run(read.withTable(read.tableNames().get(0), DataFiles.read(other)));
        assertEquals(
                List.of(false, true),
                Stream.of(again, replaced)
                        .map(each -> each.notices().stream()
                                .anyMatch(notice -> notice.code().equals("job.shared-effects-lost")))
                        .toList());

        Path rows = folder.resolve("readings.csv");
        Files.writeString(rows, Files.readString(rows).replace("\n", "\r\n"));
        assertEquals(1, Job.read(folder.resolve("job.yaml")).carried().tables().size());
        Files.writeString(rows, Files.readString(rows) + "5,1\n");
        InputException stale = assertThrows(InputException.class, () -> Job.read(folder.resolve("job.yaml")));
        assertEquals("job.terms-stale", stale.problem().code());

        Path terms = folder.resolve(CarriedTerms.FILE);
        Files.writeString(terms, Files.readString(terms).replace("dof: 8.0", "dof: eight"));
        InputException damaged = assertThrows(InputException.class, () -> Job.read(folder.resolve("job.yaml")));
        assertEquals("job.terms-damaged", damaged.problem().code());
    }

    @Test
    void eachTableAndInputHasItsOwnProvenance() {
        FinishedCalculation calculation = run("""
                - read: {trace: scope}
                - {calculate: average, table: $trace, inputs: {offset: 1 mV}, units: {mean: mV}, results: {level: mean}}
                """ + ROWS.formatted(2, 1, "signal: $y") + "inputs: {offset: $level}\n");
        CarriedValues carried = calculation.origin().job().carried();
        Provenance offset = carried.inputs().get("offset").provenance();
        Provenance table = carried.tables().get(0).provenance();
        assertEquals(
                List.of("oven", "scope", "room"),
                offset.instruments().stream().map(InstrumentUsed::name).toList());
        assertEquals(
                List.of("oven", "counter", "room"),
                table.instruments().stream().map(InstrumentUsed::name).toList());
        assertEquals(
                List.of(0, 1),
                List.of(offset.references().size(), table.references().size()));
        assertEquals(List.of(), table.warnings());
        assertEquals(
                calculation.notices().stream().filter(Provenance::isOfTheRun).toList(), offset.warnings());
        assertTrue(calculation.warnings().contains("In the run: average: There is an offset."));
    }

    private FinishedCalculation run(String steps) {
        return Operator.completed(operator.run("", steps));
    }

    private static List<String> termNames(FinishedCalculation calculation) {
        return budget(calculation).lines().stream()
                .flatMap(line -> line.input().terms().stream())
                .map(Term::name)
                .toList();
    }

    private static Budget budget(FinishedCalculation calculation) {
        return calculation.results().get(0).budget();
    }
}
