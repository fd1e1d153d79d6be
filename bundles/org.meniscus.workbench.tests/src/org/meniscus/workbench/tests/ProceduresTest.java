package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** Guided measurements on simulators. */
class ProceduresTest extends InWindow {
    private static final List<String> ABBA = List.of(
            "put the reference",
            "Change it for the test weight",
            "Lift the test weight",
            "Change it for the reference");

    @Test
    void anAbbaWeighingEndsInAnApprovedRecord() throws IOException {
        startAbba();
        for (int prompt = 0; prompt < 6 * ABBA.size(); prompt++) {
            answer(ABBA.get(prompt % ABBA.size()));
        }
        Matcher result = Pattern.compile("\\((\\S+) ± \\S+\\) g").matcher(window.shows("run.prompt", "±"));
        assertTrue(result.find());
        // The simulated weight is 200.00031 g, and the mean of six cycles scatters by 0.004 mg.
        assertEquals(200.00031, Double.parseDouble(result.group(1)), 0.000025);

        String id = window.shows("run.detail", "saved as record").replaceAll(".* record (\\S+)\\. .*", "$1");
        window.click("run.record");
        window.shows("records.title", id);
        window.shows("records.state", "Draft, saved by Tester");
        window.click("records.approve");
        window.type("records.approver", " ");
        window.click("dialog.ok");
        window.shows("dialog.error", "Give your name");
        window.type("records.approver", "Approver");
        window.click("dialog.ok");
        window.shows("records.state", "Approved by Approver");
        assertFalse(window.isEnabled("records.approve"));

        Path file = choosing("approved.html");
        window.click("records.export");
        window.shows("status", file.toString());
        String page = Files.readString(file);
        assertTrue(page.contains(result.group(1)) && page.contains("Approver") && page.contains("SIMULATED"));
        assertFalse(page.contains("DRAFT"));
    }

    @Test
    void closingAsksFirstAndStopKeepsTheReadings() throws IOException {
        startAbba();
        answer(ABBA.get(0));
        window.shows("run.prompt", ABBA.get(1));
        DIALOGS.agrees = false;
        window.close();
        WindowDriver.await("a question", DIALOGS.questions::toString, text -> text.contains("A procedure is running"));

        window.click("run.pause");
        window.shows("run.prompt", "Paused");
        window.click("run.pause");
        window.shows("run.prompt", ABBA.get(1));
        window.click("run.pause");
        window.area("welcome");
        window.menu("Stop procedure", "Ctrl+.");
        window.shows("status", "The procedure has ended");
        window.area("procedures");
        window.shows("run.prompt", "Stopped");

        window.click("run.record");
        window.shows("readings.state", "Stopped, 1 reading");
        Path file = choosing("readings.csv");
        window.click("readings.export");
        window.shows("status", file.toString());
        String[] cells = Files.readAllLines(file).get(1).split(",");
        assertEquals(0.200000058, Double.parseDouble(cells[3]), 6e-8);
        assertEquals("true", cells[6]);
    }

    @Test
    void aBadInputIsRefusedBeforeAnythingIsRead() {
        chooseAbba();
        window.type("procedure.input.resolution", "1 K");
        window.click("procedure.start");
        window.shows("procedure.error", "resolution");
        window.type("procedure.input.resolution", "0.01 mg");
    }

    private void chooseAbba() {
        window.area("welcome");
        window.click("welcome.instruments");
        window.select("procedures", "An ABBA weighing");
        window.shows("procedure.title", "ABBA");
    }

    private void startAbba() {
        chooseAbba();
        window.type("procedure.operator", "Tester");
        window.click("procedure.start");
    }

    /** With the Enter key. */
    private void answer(String prompt) {
        window.shows("run.prompt", prompt);
        window.send("run.continue", SWT.Traverse, event -> event.detail = SWT.TRAVERSE_RETURN);
    }
}
