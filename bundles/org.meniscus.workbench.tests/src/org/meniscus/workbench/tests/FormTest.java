package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.custom.SashForm;
import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Calculation;
import org.meniscus.engine.Engine;
import org.meniscus.engine.Examples;
import org.meniscus.plugins.Plugins;
import org.meniscus.workbench.Dialogs;
import org.osgi.framework.FrameworkUtil;

/** Filling in a job, with mistakes. */
class FormTest extends InWindow {
    @Test
    void theCalculatorsCanBeSearched() {
        window.area("calculators");
        window.type("search", "moist DENSITY");
        window.shows("calculator.air-density", "ensity");
        window.showsNothing("calculator.model");
        window.type("search", "no such thing");
        window.shows("calculator.none", "No calculator matches");
    }

    @Test
    void everyExampleGivesInTheFormAndFromItsSavedJobWhatItGivesOnTheCommandLine() {
        Examples examples = new Examples(service(Plugins.class));
        for (Examples.Listed listed : examples.list(problem -> assertEquals("", problem.text()))) {
            List<String> expected = figures(new Engine(service(Plugins.class)).run(examples.job(listed)));
            window.openExample(listed.example().name());
            window.shows("results", expected.get(0));
            assertEquals(expected, figures(run(saveJob(listed.example().name() + ".yaml"))));
        }
    }

    @Test
    void badInputIsMarkedAtItsFieldAndLeavesNothingToSave() {
        window.openExample(WEIGHT);
        String results = window.shows("results", "±");
        window.type("input.pressure", "993.6 kg");
        window.shows("input.pressure.error", "The unit kg has the wrong dimension");
        window.shows("message", "wrong dimension");
        assertEquals("", window.text("results") + window.text("input.humidity.error"));
        assertFalse(window.isEnabled("certificate"));

        window.menu("Undo", "Ctrl+Z");
        window.shows("results", results);
        assertEquals("993.6 hPa", window.text("input.pressure"));
        assertEquals("", window.text("input.pressure.error"));
    }

    @Test
    void aModelIsWrittenWithADecimalCommaAndComponents() throws IOException {
        window.openCalculator("model");
        window.shows("message", "To get a result, fill in: Equations");
        window.type("input.model", "y = a + * b");
        window.shows("input.model.error", "Line 1, column 9");
        window.type("input.model", "y = a + b # c");
        window.shows("input.model.add-inputs", "Add a, b to the inputs");
        window.click("input.model.add-inputs");
        window.type("other.1", "1,5 g");
        assertEquals("1.5 g", window.text("other.1"));
        window.choose("other.1.uncertainty", "expanded U");
        window.type("other.1.size", "24 mg");

        window.click("other.2.components");
        window.type("quantity.value", "2 g");
        for (String row : List.of("1", "2")) {
            window.click("quantity.components.add");
            window.choose("quantity.components." + row + ".2", "standard u");
        }
        window.type("quantity.components.1.3", "3 mg");
        window.click("dialog.ok");
        window.shows("dialog.error", "needs its kind and its size");
        window.type("quantity.components.2.3", "4 mg");
        window.click("dialog.ok");
        window.shows("other.2.summary", "2 components");
        // u² = 12² + 3² + 4² = 13² mg².
        window.shows("results", "(3.500 ± 0.026) g");

        window.click("setting.correlations.add");
        window.click("setting.correlations.1.remove");
        window.click("setting.units.add");
        window.type("setting.units.1.1", "y");
        window.type("setting.units.1.2", "mg");
        window.click("setting.conformity.add");
        window.type("setting.conformity.1.1", "y");
        window.type("setting.conformity.1.3", "3,4 g");
        window.shows("notes", "Failed, conformity of y");
        window.shows("results", "(3500 ± 26) mg");
        assertEquals(
                "(3500 ± 26) mg",
                run(saveJob("sum.yaml")).results().get(0).rounded().toString());
    }

    @Test
    void whatWasTypedIsNotDiscardedUnasked() throws IOException {
        window.openExample(WEIGHT);
        window.type("detail.operator", "A. N. Operator");
        DIALOGS.reset();
        DIALOGS.choice = "Cancel";
        window.click("example." + WEIGHT);
        window.menu("Quit", "Ctrl+Q");
        window.close();
        WindowDriver.await("three questions", DIALOGS.questions::size, count -> count == 3);
        assertEquals("A. N. Operator", window.text("detail.operator"));
        Path copy = LAB.folder().resolve("workbench/unsaved-1.properties");
        WindowDriver.await(
                "a copy that would outlast a crash", () -> content(copy), text -> text.contains("A. N. Operator"));

        DIALOGS.choice = "Save";
        Path file = choosing("kept.yaml");
        window.openExample(WEIGHT);
        assertEquals("A. N. Operator", run(file).details().get("operator"));
        WindowDriver.await("the copy to go", () -> content(copy), String::isEmpty);
        window.openingJob(() -> window.menu(file.toString(), ""));
        assertEquals("A. N. Operator", window.text("detail.operator"));
        window.shows("recent.1", "kept.yaml");
    }

    @Test
    void aFileThatIsNoJobLeavesTheOpenOneAlone() throws IOException {
        window.openExample(WEIGHT);
        String results = window.shows("results", "±");
        Files.writeString(choosing("bad.yaml"), "inputs: {}");
        window.menu("Open job…", "Ctrl+O");
        WindowDriver.await("a complaint", DIALOGS.complaints::toString, text -> text.contains("names no calculator"));
        assertEquals(results, window.text("results"));
    }

    @Test
    void theLayoutCanBeResetAndTheAboutBoxNamesTheVersion() {
        window.openExample(WEIGHT);
        window.with("job.columns", SashForm.class, sash -> sash.setWeights(1, 9));
        window.menu("Reset layout", "");
        WindowDriver.await(
                "the usual columns",
                () -> window.ask(() -> ((SashForm) window.find("job.columns").orElseThrow()).getWeights()),
                weights -> 2 * weights[0] > weights[1]);
        window.menu("About Meniscus", "");
        window.shows(
                "about", "Version " + FrameworkUtil.getBundle(Dialogs.class).getVersion());
        window.click("dialog.ok");
    }

    private static List<String> figures(Calculation calculation) {
        return calculation.results().stream()
                .map(result -> result.heading() + "|" + result.rounded())
                .toList();
    }

    private static String content(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            return "";
        }
    }
}
