package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.meniscus.files.YamlNode;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.Archives;
import org.meniscus.records.LabArchive;
import org.meniscus.records.RecordSummary;

/** Jobs that take inputs from the lab's register, and go into its records. */
class TraceableJobTest extends InWindow {
    @Test
    void aStandardGivesAnInputAndTheRecordGivesTheNextJobs() throws IOException {
        try (LabArchive archive = archive()) {
            archive.standards().add(YamlNode.typed("", """
                    {id: PICK-1, name: Picked weight, certificate: C-17, issuer: A lab, date: 2020-01-01, due: 2021-01-01,
                     values: {mass: {value: 100 g, u: 3 mg}, density: {value: 8000 kg/m3, u: 5 kg/m3}}}
                    """).asFields(""), List.of(), "", "Tester");
        }
        window.openExample(WEIGHT);
        window.click("input.reference-density.pick");
        window.type("pick.search", "picked");
        assertEquals(
                "Standard PICK-1|Picked weight: density|8000.0(50) kg/m³|overdue since 2021-01-01|",
                WindowDriver.await(
                        "one line",
                        () -> window.text("pick"),
                        text -> text.lines().count() == 1));
        window.click("dialog.cancel");

        openJob("calculator: model\nmodel: y = a + b\ninputs: {a: 1 g, b: 1.000(4) g}\ncertificate: {item: Chained}\n");
        take("other.1", "picked", "Picked weight: mass");
        window.shows("other.1.summary", "Standard PICK-1: mass");
        window.shows("results", "(101.000 ± 0.010) g");
        window.click("record");
        window.type("record.operator", "A. N. Operator");
        window.click("dialog.ok");
        String id = window.shows("origin", "Record ").substring("Record ".length());
        assertFalse(window.isEnabled("record"));
        String certificate = saveCertificate("certificate.html");
        assertTrue(certificate.contains(id) && certificate.contains("C-17"));

        window.type("other.2", "2.000(4) g");
        window.shows("results", "(102.000 ± 0.010) g");
        window.click("record");
        window.click("dialog.ok");
        window.shows("dialog.error", "Say why");
        window.type("record.reason", "Misread");
        window.click("dialog.ok");
        WindowDriver.await("the second revision", () -> window.text("origin"), text -> !text.contains("not saved"));
        try (LabArchive archive = archive()) {
            assertEquals(
                    List.of("", "Misread"),
                    archive.records().revisions(id).stream()
                            .map(RecordSummary::reason)
                            .toList());
        }

        // The standard is in both, so it drops out of the difference and leaves the 4 mg of b.
        openJob("calculator: model\nmodel: d = y - a\ninputs: {y: 1 g, a: {standard: PICK-1, value: mass}}\n");
        take("other.1", "Chained", "Chained: y");
        window.shows("results", "(2.0000 ± 0.0080) g");
        assertEquals(List.of(), DIALOGS.complaints);
    }

    private void take(String field, String search, String line) {
        window.click(field + ".pick");
        window.type("pick.search", search);
        WindowDriver.await(
                line,
                () -> window.text("pick"),
                text -> text.lines()
                                .allMatch(
                                        each -> each.toLowerCase(Locale.ROOT).contains(search.toLowerCase(Locale.ROOT)))
                        && text.contains(line));
        window.select("pick", line);
        window.click("dialog.ok");
    }

    private static LabArchive archive() {
        return service(Archives.class).open(LAB, service(Plugins.class));
    }
}
