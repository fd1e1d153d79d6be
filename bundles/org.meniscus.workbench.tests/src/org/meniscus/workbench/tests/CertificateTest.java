package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** From the welcome page to a certificate, and the results on the way. */
class CertificateTest extends InWindow {
    @Test
    void anExampleLeadsToASavedCertificate() throws IOException {
        window.openExample(WEIGHT);
        String value = window.shows("results", "±").split("\\|")[1];
        // The cycles in the example's file give B − A = 2.01 mg, and buoyancy changes that by 0.05 mg.
        assertTrue(value.startsWith("(200.0019") || value.startsWith("(200.0020"), value);
        window.shows("budget.heading", value);
        window.shows("notes", "F2");
        assertTrue(saveCertificate("first.html").contains(value));
        window.click("status");
        assertEquals(List.of(folder.resolve("first.html")), DIALOGS.shown);

        window.type("detail.customer", "Smith & <Sons>");
        window.type("detail.item", "Weight 17");
        Path file = choosing("second.html");
        window.menu("Save certificate…", "Ctrl+P");
        window.shows("status", "second.html");
        String page = Files.readString(file);
        assertTrue(page.contains(value) && page.contains("Smith &amp; &lt;Sons&gt;") && page.contains("Weight 17"));
        assertEquals(List.of(), DIALOGS.complaints);
    }

    @Test
    void theLabsDetailsHeadTheCertificate() throws IOException {
        window.openExample(WEIGHT);
        window.area("welcome");
        window.type("lab.name", "Weights: Measures #1");
        window.type("lab.address", "1 Gauge Road\nBalance Town");
        window.click("lab.save");
        window.shows("lab.state", "Saved");
        window.area("job");
        String page = saveCertificate("certificate.html");
        assertTrue(page.contains("Weights: Measures #1") && page.contains("Balance Town"));
    }

    @Test
    void anExamplesDetailsReachAChangedJobsCertificateOnlyIfTheUserAgrees() throws IOException {
        window.openExample(WEIGHT);
        window.shows("detail.item.example", "example");
        window.type("input.reference-mass", "200.0001 g");
        window.shows("message", "details from the example");
        DIALOGS.reset();
        DIALOGS.agrees = false;
        Path refused = choosing("refused.html");
        window.click("certificate");
        WindowDriver.await(
                "a question", DIALOGS.questions::toString, text -> text.contains("Item: 200 g brass weight"));

        DIALOGS.agrees = true;
        saveCertificate("agreed.html");
        assertFalse(Files.exists(refused));
        window.type("detail.item", "Weight 17");
        assertEquals("", window.text("detail.item.example"));
    }

    @Test
    void theBudgetSortsAndFollowsTheSelectedResult() throws IOException {
        openJob("""
                calculator: model
                model: "y = a + b + c\\nz = 2*a"
                inputs: {b: 1.00(3) g, c: 1.00(12) g, a: 1.00(4) g}
                """);
        window.shows("budget.summary", "0.130 g");
        assertEquals("c a b", inputs());
        window.with("budget", Table.class, table -> table.getColumn(0).notifyListeners(SWT.Selection, new Event()));
        assertEquals("a b c", inputs());
        window.with("budget", Table.class, table -> table.getColumn(1).notifyListeners(SWT.Selection, new Event()));
        assertEquals("c a b", inputs());
        window.select("results", 1);
        window.shows("budget.heading", "z: (2.00 ± 0.16) g");
        window.type("other.3", "2.00(4) g");
        window.shows("budget.heading", "z: (4.00 ± 0.16) g");
    }

    @Test
    void monteCarloRunsAndCanBeCancelled() throws IOException {
        openJob("calculator: model\nmodel: y = x\ninputs: {x: {value: 0 m, half-width: 100 m}}\ncoverage: 0.9\n");
        window.tab("Monte Carlo");
        window.type("monte-carlo.trials", "100000000");
        window.click("monte-carlo.run");
        window.shows("message", "Monte Carlo is running");
        window.shows("results", "(0 ± 95) m");
        assertFalse(window.isEnabled("certificate"));
        window.shows("monte-carlo.stop", "Cancel");
        window.click("monte-carlo.stop");
        window.shows("monte-carlo.words", "checks the budget");

        window.type("monte-carlo.trials", "1000000");
        window.type("monte-carlo.seed", "1");
        window.click("monte-carlo.run");
        // Nine tenths of a rectangle lie within nine tenths of its half-width.
        window.shows("monte-carlo", "Symmetric 90 % interval|[-90, 90] m");
        assertEquals(
                1,
                run(saveJob("sampled.yaml"))
                        .results()
                        .get(0)
                        .monteCarlo()
                        .orElseThrow()
                        .seed());
        window.click("monte-carlo.words");
        window.shows("charts.chooser", "Monte Carlo: y");
    }

    @Test
    void aPlotZoomsAndIsExported() throws IOException {
        window.openExample(WEIGHT);
        window.shows("results", "±");
        window.tab("Charts");
        window.choose("charts.chooser", "Difference in each cycle");
        WindowDriver.await("ten cycles", this::dots, count -> count >= 10);
        long all = dots();
        window.click("chart.zoom");
        WindowDriver.await("fewer cycles", this::dots, count -> count < all - 3);
        window.click("chart.all");
        WindowDriver.await("all cycles", this::dots, count -> count == all);

        Path points = choosing("chart.csv");
        window.click("chart.export");
        window.shows("status", "chart.csv");
        // The first cycle is (200.00199 + 200.00205)/2 − 199.99999 g.
        assertEquals(2.03, Double.parseDouble(Files.readAllLines(points).get(1).split(",")[2]), 1e-6);
        Path picture = choosing("chart.png");
        window.click("chart.export");
        window.shows("status", "chart.png");
        ImageData image = new ImageData(picture.toString());
        assertTrue(image.width > 800
                && IntStream.range(0, image.width)
                                .map(x -> image.getPixel(x, image.height / 2))
                                .distinct()
                                .count()
                        > 2);
    }

    private long dots() {
        return window.ask(() -> String.valueOf(
                                window.find("chart").orElseThrow().getData()))
                        .split("Dot\\[")
                        .length
                - 1;
    }

    private String inputs() {
        return window.text("budget").lines().map(line -> line.split("\\|")[0]).collect(Collectors.joining(" "));
    }
}
