package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** Readings from a file, the clipboard and the keyboard. Equal densities leave no buoyancy, so B − A is the result. */
class ReadingsTest extends InWindow {
    /** B − A is 1.0, 1.2 and 1.4 mg. */
    private static final String CYCLES = """
            A1 (mg),B1 (mg),B2 (mg),A2 (mg)
            0.0,1.0,1.0,0.0
            0.1,1.3,1.3,0.1
            0.2,1.6,1.6,0.2
            """;

    @Test
    void anEmptyFormIsFilledByHandWithReadingsFromAFile() throws IOException {
        window.openCalculator("mass-comparison");
        window.shows("message", "enter the readings");
        Files.writeString(choosing("cycles.csv"), CYCLES);
        window.click("readings.open");
        window.shows("readings", "3|0.2|1.6|1.6|0.2");
        fillInputs();
        // The mass is 100 g + 1.2 mg, and u² = (0.9/3)² + 0.2²/3 mg².
        window.shows("results", "(100.00120 ± ");
        window.shows("budget.summary", "0.321 mg");
        window.choose("input.reference-mass.uncertainty", "limits ±");
        window.shows("budget.summary", "0.532 mg");
    }

    @Test
    void aBadCellIsShownAndMendedWithoutTouchingTheFile() throws IOException {
        String broken = CYCLES.replace("0.1,1.3,", "0.1,1.x,");
        Path file = drop(broken);
        window.shows("readings.error", "Row 2, B1: '1.x' is not a number");
        window.click("message");
        assertEquals("1.x", window.text("readings.cell"));
        enter("1,9");
        window.shows("results", "(100.00130 ± ");
        window.shows("readings.name", "cycles-edited.csv");

        Path job = saveJob("mended.yaml");
        assertEquals(0.1000013, run(job).results().get(0).value(), 1e-13);
        assertEquals(broken, Files.readString(file));
        window.click("undo");
        window.shows("readings.error", "'1.x' is not a number");
    }

    @Test
    void anExcludedRowIsInTheJobFileAndOnTheCertificate() throws IOException {
        drop(CYCLES);
        window.shows("results", "(100.00120 ± ");
        window.select("readings", 0);
        window.click("readings.exclude");
        window.click("dialog.ok");
        window.shows("dialog.error", "Give the reason");
        window.type("reason", "Door open, #2");
        window.click("dialog.ok");
        window.shows("results", "(100.0013");
        window.shows("worked", "2|1.2");
        assertTrue(saveCertificate("certificate.html").contains("Door open, #2"));
        Path job = saveJob("job.yaml");
        assertEquals(0.1000013, run(job).results().get(0).value(), 1e-13);

        window.openingJob(() -> window.menu("Open job…", "Ctrl+O"));
        window.shows("readings", "|Door open, #2|");
        window.select("readings", 0);
        window.click("readings.exclude");
        window.shows("results", "(100.00120 ± ");
    }

    @Test
    void cellsArePastedDeletedAndBroughtBack() {
        window.openCalculator("mass-comparison");
        fillInputs();
        window.copyToClipboard(CYCLES.replace(',', '\t').replace('.', ','));
        window.click("readings.paste");
        window.shows("results", "(100.00120 ± ");
        window.copyToClipboard("1,000\t3,000\t3,000\t1,000\n");
        DIALOGS.choice = "Comma";
        window.click("readings.paste");
        window.shows("readings", "4|1.000|3.000|3.000|1.000");
        window.shows("results", "(100.00140 ± ");

        window.select("readings", 0);
        window.click("readings.delete");
        window.shows("results", "(100.00153 ± ");
        window.click("undo");
        window.shows("results", "(100.00140 ± ");
        window.copyToClipboard("1\t2\t3\t4\t5\n");
        window.click("readings.paste");
        WindowDriver.await("a complaint", DIALOGS.complaints::toString, text -> text.contains("5 columns wide"));
    }

    @Test
    void readingsAreTypedIntoAnEmptyTable() {
        window.openCalculator("mass-comparison");
        fillInputs();
        window.shows("readings", "new");
        window.select("readings", 0);
        window.send("readings", SWT.KeyDown, event -> event.keyCode = SWT.F2);
        // The column B is for cycles of three readings, and stays empty.
        for (String cell : "0|0,001|0,001||0|0|0,002|0,002||0".split("\\|")) {
            window.type("readings.cell", cell);
            window.send("readings.cell", SWT.Traverse, event -> event.detail = SWT.TRAVERSE_TAB_NEXT);
        }
        window.shows("readings", "2|0|0.002|0.002||0|");
        window.shows("results", "(100.0015 ± ");
    }

    @Test
    void aFilesOwnColumnsAreMapped() throws IOException {
        drop(CYCLES.replace("A1 (mg)", "Normal vorher"));
        window.shows("readings.error", "A1");
        window.click("readings.columns");
        window.type("column.1", "A1");
        window.type("column.1.unit", "mg");
        window.click("dialog.ok");
        window.shows("results", "(100.00120 ± ");
        Path job = saveJob("job.yaml");
        assertTrue(Files.readString(job).contains("{file: cycles.csv, column.A1: Normal vorher, unit.A1: mg}"));
        assertEquals(0.1000012, run(job).results().get(0).value(), 1e-13);
    }

    private Path drop(String csv) throws IOException {
        window.openCalculator("mass-comparison");
        fillInputs();
        Path file = Files.writeString(folder.resolve("cycles.csv"), csv);
        window.drop("readings", file);
        window.shows("readings.name", "cycles.csv");
        return file;
    }

    private void enter(String text) {
        window.type("readings.cell", text);
        window.send("readings.cell", SWT.FocusOut, event -> {});
    }

    private void fillInputs() {
        window.type("input.reference-mass", "100 g");
        window.choose("input.reference-mass.uncertainty", "expanded U");
        window.type("input.reference-mass.size", "0.9 mg");
        window.type("input.reference-mass.k", "3");
        window.type("input.reference-density", "8000 kg/m3");
        window.type("input.test-density", "8000 kg/m3");
        window.type("input.air-temperature", "20 °C");
        window.type("input.pressure", "1013 hPa");
        window.type("input.humidity", "50 %");
        window.type("input.resolution", "0.0001 mg");
    }
}
