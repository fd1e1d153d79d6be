package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.records.TestLab.refused;
import static org.meniscus.records.TestLab.result;
import static org.meniscus.records.TestLab.u;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.standard.CertificateImporter;
import org.meniscus.api.standard.Description;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Job;

/** Every expected figure is a closed form. */
class TraceabilityTest {
    private static final double MG = 1e-6;
    private static final String WEIGHT =
            "id: W, certificate: C1, date: 2026-01-01, due: 2026-12-31, values: {mass: {value: 100 g, U: 6 mg, k: 2}}";
    private static final String W = "{standard: W}";

    @TempDir
    Path folder;

    private TestLab lab;

    @BeforeEach
    void open() {
        lab = new TestLab(folder, "2026-03-02");
    }

    @AfterEach
    void close() {
        lab.close();
    }

    private static String of(String id, String result) {
        return "{record: " + id + ", result: " + result + "}";
    }

    private static double monteCarlo(Calculation calculation, String name) {
        return result(calculation, name).monteCarlo().orElseThrow().standardUncertainty();
    }

    private List<Double> shifts(String value, String by, String to) {
        return lab.standards.impact("W", value, by, to).get(0).records().stream()
                .flatMap(record -> record.moves().stream())
                .map(move -> Math.round(move.shift() / MG * 1e6) / 1e6)
                .toList();
    }

    @Test
    void aSharedReferenceCancelsInTheDifferenceAndAddsLinearlyInTheSum() {
        lab.register(WEIGHT, "");
        String first = lab.issue(W, "{value: 1 mg, u: 1 mg}");
        String second = lab.issue(W, "{value: 2 mg, u: 2 mg}");
        Calculation both = lab.run(of(first, "sum"), of(second, "sum"), "monte-carlo: {trials: 200000}");
        assertEquals(Math.sqrt(1 + 4) * MG, u(both, "difference"), 1e-18);
        assertEquals(Math.sqrt(36 + 1 + 4) * MG, u(both, "sum"), 1e-18);
        assertEquals(Math.sqrt(5) * MG, monteCarlo(both, "difference"), 0.02 * MG);
        assertEquals(Math.sqrt(41) * MG, monteCarlo(both, "sum"), 0.05 * MG);
        assertEquals(
                List.of(first + "[a]", second + "[b]", "W[]"),
                both.traceability().stream()
                        .map(each -> each.id() + each.inputs())
                        .toList());
        assertEquals(List.of(), lab.run(of(first, "sum"), W).warnings());
    }

    @Test
    void aComponentKeepsItsSignAndItsDistributionThroughSeveralRecords() {
        String first = lab.issue("1 g", "{value: 1 g, half-width: 3 mg}");
        String second = lab.issue("0 g", of(first, "difference"));
        // With x as the effect: a = −x, and b = 0 − (−x).
        Calculation both = lab.run(
                of(first, "difference"), of(second, "difference"), "monte-carlo: {trials: 200000}", "coverage: 0.95");
        assertEquals(0, u(both, "sum"), 1e-20);
        assertEquals(0, monteCarlo(both, "sum"), 1e-15);
        assertEquals(6 * MG / Math.sqrt(3), u(both, "difference"), 1e-18);
        assertEquals(
                0.95 * 6 * MG,
                result(both, "difference")
                        .monteCarlo()
                        .orElseThrow()
                        .symmetric()
                        .high(),
                0.03 * MG);
    }

    @Test
    void jointlyEstimatedResultsStayCorrelatedAndKeepTheirDegreesOfFreedom() {
        // The readings' sums are 3, 3, 7, 7, 10: their mean has u² = 9/5, with 4 degrees of freedom.
        String fit = lab.issue(
                "{readings: [1, 2, 3, 4, 5], unit: mg}",
                "{readings: [2, 1, 4, 3, 5], unit: mg}",
                "simultaneous: [a, b]");
        String copy = lab.issue(of(fit, "difference"), "0 mg");
        Calculation both = lab.run(of(fit, "sum"), of(copy, "sum"));
        // (a + b) + (a − b) = 2a, and u²(a) = 2.5/5.
        assertEquals(2 * Math.sqrt(0.5) * MG, u(both, "sum"), 1e-18);
        Calculation alone = lab.run(of(fit, "sum"), "0 mg");
        assertEquals(Math.sqrt(1.8) * MG, u(alone, "sum"), 1e-18);
        assertEquals(4, result(alone, "sum").budget().degreesOfFreedom(), 1e-12);
    }

    @Test
    void aStandardsValuesAreCorrelatedAcrossRecords() {
        lab.register(
                "id: T, certificate: C, date: 2026-01-01, values: {a: {value: 1 g, u: 3 mg}, b: {value: 2 g, u: 4 mg}}, correlations: [[a, b, -0.5]]",
                "");
        String first = lab.issue("{standard: T}", "0 g");
        String second = lab.issue("{standard: T, value: b}", "0 g");
        Calculation both = lab.run(of(first, "sum"), of(second, "sum"), "monte-carlo: {trials: 200000}");
        assertEquals(Math.sqrt(9 + 16 - 12) * MG, u(both, "sum"), 1e-18);
        assertEquals(Math.sqrt(13) * MG, monteCarlo(both, "sum"), 0.03 * MG);
        assertEquals(Math.sqrt(37) * MG, u(lab.run("{standard: T}", "{standard: T}"), "difference"), 1e-18);
        refused(() -> lab.run("{standard: T, value: c}", "0 g"), "has no value 'c'. Choose from: a, b");
        refused(
                () -> lab.run("{standard: T}", "1.0(1) g", "correlations: [[a, b, 0.5]]"),
                "brings its correlations along");
    }

    @Test
    void driftGrowsWithTimeAndIsOneEffect() {
        lab.register(WEIGHT.replace("k: 2", "k: 2, drift: {value: -0.01 mg/d, u: 0.04 mg/d}"), "");
        String early = lab.issue(W, "0 g", "certificate: {date: 2026-04-11}");
        Calculation after100Days = lab.records.open(early);
        assertEquals(0.1 - MG, result(after100Days, "sum").value(), 1e-16);
        assertEquals(5 * MG, u(after100Days, "sum"), 1e-18);
        assertEquals(2 * MG, u(lab.run(W, of(early, "sum"), "certificate: {date: 2026-05-31}"), "difference"), 1e-18);

        lab.register(WEIGHT.replace("id: W", "id: V").replace("k: 2", "k: 2, drift: {half-width: 0.1 mg/d}"), "");
        assertEquals(Math.sqrt(9 + 36 / 3.0) * MG, u(lab.run("{standard: V}", "0 g"), "sum"), 1e-18);
        refused(() -> lab.register(WEIGHT.replace("k: 2", "k: 2, drift: 1 mg"), "x"), "g/year");
    }

    @Test
    void anOverdueStandardIsAWarningAllTheWayUp() {
        lab.register(WEIGHT, "");
        lab.close();
        lab = new TestLab(folder, "2027-01-01");
        assertEquals(
                List.of(), lab.run(W, "0 g", "certificate: {date: 2026-12-31}").warnings());
        String late = lab.issue(W, "0 g", "certificate: {date: 2027-01-01}");
        String warning = "The standard W was overdue on 2027-01-01: its certificate C1 held until 2026-12-31.";
        assertEquals(List.of(warning), lab.records.open(late).warnings());
        String above = lab.issue(of(late, "sum"), "0 g");
        assertEquals(
                List.of("In the record 2027-0001: " + warning),
                lab.run(of(above, "sum"), "0 g").warnings());
    }

    @Test
    void aRecordKeepsItsRevisionsAndItsDayWhenTheLabMovesOn() {
        lab.register(WEIGHT.replace("k: 2", "k: 2, drift: 0.01 mg/d"), "");
        String draft =
                lab.save("1 g", "0 g", "simulated: true").record().orElseThrow().id();
        FinishedCalculation saved = lab.save(W, of(draft, "sum"));
        assertTrue(saved.simulated());
        assertEquals(List.of("The record 2026-0001 had not been approved when it was used."), saved.warnings());
        lab.records.amend(lab.records.open(draft), TestLab.job("2 g", "0 g"), "Wrong", "Ann");
        lab.register(
                "id: W, certificate: C2, date: 2027-01-05, values: {mass: {value: 101 g, u: 4 mg}}", "Recalibrated");
        try (TestLab later = new TestLab(folder, "2027-06-01")) {
            assertEquals(
                    List.of(),
                    later.records.recompute("2026-0002", OptionalInt.empty()).differences());
            Job renamed = saved.origin().job().withSetting("certificate", "customer", new YamlNode.Text("X", ""));
            FinishedCalculation amended = later.records.amend(saved, renamed, "Name", "Ann");
            assertEquals(0.101 + 0.6 * MG, result(amended, "sum").value(), 1e-16);
            assertTrue(amended.warnings().toString().contains("revision 2 supersedes"));
            Job redated = renamed.withSetting("certificate", "date", new YamlNode.Text("2026-01-11", ""));
            assertEquals(
                    0.101 + 0.1 * MG,
                    result(later.records.amend(amended, redated, "Date", ""), "sum")
                            .value(),
                    1e-16);
            // A new certificate is a new effect, and an old date gets the old certificate.
            assertEquals(5 * MG, u(later.run(W, "{standard: W, revision: 1}"), "difference"), 1e-18);
            assertEquals(
                    "C1",
                    later.run(W, "0 g", "certificate: {date: 2026-06-01}")
                            .traceability()
                            .get(0)
                            .certificate());
        }
    }

    @Test
    void impactAndTraceGoThroughRecordsAndWorkingStandards() {
        lab.register(WEIGHT, "");
        String first = lab.issue("0 g", W);
        lab.register(
                "id: Own, certificate: own, date: 2026-03-02, values: {mass: " + of(first, "difference") + "}", "");
        String second = lab.issue("{standard: Own}", of(first, "sum"));
        lab.issue("1 g", "1 g");
        lab.installed.clear();

        assertEquals(List.of(2.0, -2.0, 0.0, -4.0), shifts("", "2 mg", ""));
        assertEquals(List.of(-1.0, 1.0, 0.0, 2.0), shifts("mass", "", "99.999 g"));
        assertEquals(List.of(3.0, -3.0, 0.0, -6.0), shifts("", "", ""));
        assertEquals(
                List.of(true, false),
                lab.standards.impact("W", "", "", "").get(0).records().stream()
                        .map(Impact.Affected::direct)
                        .toList());
        lab.register(WEIGHT.replace("100 g", "100.005 g"), "Misprint");
        assertEquals(List.of(5.0, -5.0, 0.0, -10.0), shifts("", "", ""));
        refused(() -> shifts("", "1 mL", ""), "unit such as g");

        TraceabilityChain own =
                lab.records.trace(second, OptionalInt.empty()).sources().get(0);
        TraceabilityChain outside = own.sources().get(0).sources().get(0);
        assertEquals(
                List.of("Own", first, "C1"),
                List.of(
                        own.reference().id(),
                        own.sources().get(0).reference().id(),
                        outside.reference().certificate()));
        assertEquals(List.of("Revision 2 corrects it: Misprint"), outside.notes());
    }

    @Test
    void aCorrectedCertificateIsStillTheSameEffect() {
        lab.register(WEIGHT, "");
        String before = lab.issue(W, "0 g");
        lab.register(WEIGHT.replace("100 g", "100.005 g"), "Misprint");
        Calculation both = lab.run(W, of(before, "sum"));
        assertEquals(5 * MG, result(both, "difference").value(), 1e-16);
        assertEquals(0, u(both, "difference"), 1e-20);
    }

    @Test
    void takesARowAndAddsComponents() {
        String rows = lab.issue("0 g", "", "table: b.csv");
        refused(() -> lab.run(of(rows, "sum"), "0 g"), "2 rows");
        Calculation second =
                lab.run("{record: " + rows + ", result: sum, row: 2, components: {wear: {u: 15 mg}}}", "0 g");
        assertEquals(2500 * MG, result(second, "sum").value(), 1e-18);
        assertEquals(25 * MG, u(second, "sum"), 1e-18);
    }

    @Test
    void refusesWhatIsUnclear() {
        lab.register(WEIGHT, "");
        refused(() -> lab.register(WEIGHT, ""), "registered already");
        refused(() -> lab.register(WEIGHT.replace("2026-12-31", "2025-12-31"), "x"), "before the date");
        refused(() -> lab.register(WEIGHT.replace("2026-01-01", "1.2.2026"), "x"), "2026-02-01 or 2026-01-02");
        refused(() -> lab.register(WEIGHT.replace("certificate: C1,", ""), "x"), "certificate is missing");
        refused(
                () -> lab.run("{standard: w}", "0 g"),
                "line 4, column 3: a: The lab has no standard 'w'. Did you mean W?");
        refused(() -> lab.run("{standard: W, u: 1 mg}", "0 g"), "'u' is not a known key");
        refused(() -> lab.run("{record: " + lab.issue(W, "0 g") + "}", "0 g"), "several results");
        assertEquals(1, lab.standards.history("W").size());
    }

    @Test
    void importsACertificate() {
        lab.installed.put("paper", new CertificateImporter() {
            @Override
            public Importer.Match match(DataFile file) {
                return Importer.Match.CERTAIN;
            }

            @Override
            public void read(DataFile file, Description description) {
                description.certificate("No. 12/26");
                description.date(LocalDate.of(2026, 1, 1));
                description.value("Conventional mass", Map.of("value", "1 kg", "U", "2 mg", "k", "2"));
                description.value("Conventional mass", Map.of("value", "2 kg"));
                description.value("Odd", Map.of("value", "2 furlong"));
            }
        });
        DataFile file = TestLab.file("in/paper.txt", "the original");
        Standard standard = lab.standards.add(lab.standards.read(file), List.of(file), "", "Ann");
        assertEquals(
                List.of("conventional-mass", "conventional-mass-2"),
                standard.values().stream().map(Standard.Value::name).toList());
        assertTrue(standard.notes().get(0).startsWith("A value was left out. odd:"));
        assertEquals("the original", lab.standards.files(standard).get(0).text());
        assertEquals(MG, u(lab.run("{standard: No-12-26, value: conventional-mass}", "0 g"), "sum"), 1e-20);
    }
}
