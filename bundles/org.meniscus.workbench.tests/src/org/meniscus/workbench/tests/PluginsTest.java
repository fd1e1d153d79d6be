package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.meniscus.engine.LabSettings;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.Archives;
import org.meniscus.records.LabArchive;

/** Jars that come and go while the window is open. */
class PluginsTest extends InWindow {
    private final Path jar = LAB.plugins().resolve("sum.jar");
    private final Path broken = LAB.plugins().resolve("broken.jar");

    @AfterEach
    void emptyThePluginFolder() throws IOException {
        Files.deleteIfExists(jar);
        Files.deleteIfExists(broken);
        window.area("plugins");
        WindowDriver.await("the jars to go", () -> window.text("plugins"), text -> !text.contains(".jar"));
    }

    @Test
    void aJarArrivesLeavesAndReturnsWhileTheFormStays() throws IOException {
        SumJar.put(jar);
        window.openCalculator("sum");
        window.type("input.first", "1.000(3) g");
        window.click("add-input");
        window.type("other.1.name", "second");
        window.type("other.1", "2 g");
        window.choose("other.1.uncertainty", "standard u");
        window.type("other.1.size", "4 mg");
        window.shows("results", "(3.000 ± 0.010) g");

        Files.delete(jar);
        window.shows("message", "sum is no longer installed");
        window.showsNothing("calculator.sum");
        assertEquals("", window.text("results"));
        assertFalse(window.isEnabled("certificate"));
        assertEquals("4 mg", window.text("other.1.size"));
        window.type("other.1", "5 g");

        SumJar.put(jar);
        window.shows("results", "(6.000 ± 0.010) g");
    }

    @Test
    void aJarIsAddedListedAndRemoved() throws IOException {
        window.area("plugins");
        SumJar.put(choosing("sum.jar"));
        window.click("plugins.add");
        List<String> rows = window.shows("plugins", "Sum of masses|calculator|Ready|")
                .lines()
                .toList();
        int row = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).contains("|1.0.0|org.example.sum"))
                .findFirst()
                .orElseThrow();
        window.select("plugins", row);
        window.click("plugins.remove");
        window.shows("status", "Removed");
        WindowDriver.await(
                "the list without it", () -> window.text("plugins"), text -> !text.contains("Sum of masses"));
        assertEquals(List.of(), DIALOGS.complaints);
    }

    @Test
    void aFeatureIsInstalledAndRemovedByItsTickBox() throws IOException {
        window.area("plugins");
        SumJar.putSite(choosing("site.zip"));
        window.click("features.site");
        window.shows("features", "Sums|no|1.0.0||");
        assertFalse(window.isEnabled("features.apply"));
        tickFirstFeature(true);
        window.shows("features", "Sums|no|1.0.0|installed|");
        window.click("features.apply");
        window.shows("features", "Sums|1.0.0|1.0.0||");
        window.shows("plugins", "Sum of masses|calculator|Ready|");

        tickFirstFeature(false);
        window.click("features.apply");
        window.shows("features", "Sums|no|1.0.0||");
        assertEquals(List.of("Remove Sums from this lab?"), DIALOGS.questions);
        assertEquals(List.of(), DIALOGS.complaints);
    }

    private void tickFirstFeature(boolean ticked) {
        window.with("features", Table.class, table -> {
            Event event = new Event();
            event.detail = SWT.CHECK;
            event.item = table.getItem(0);
            assertEquals(!ticked, table.getItem(0).getChecked());
            table.getItem(0).setChecked(ticked);
            table.notifyListeners(SWT.Selection, event);
        });
    }

    @Test
    void aLabThatRequiresApprovalGetsNoResultWithoutIt() throws IOException {
        SumJar.put(jar);
        window.openCalculator("sum");
        Path settings = Files.writeString(LabSettings.file(LAB), "require-approval: true\n");
        try {
            window.type("input.first", "1.000(3) g");
            window.shows("message", "has not approved the calculator sum");
            window.area("plugins");
            Files.writeString(broken, "makes the window look again");
            List<String> rows = window.shows("plugins", "sum|calculator|Not approved")
                    .lines()
                    .toList();
            window.select(
                    "plugins",
                    IntStream.range(0, rows.size())
                            .filter(i -> rows.get(i).startsWith("sum|"))
                            .findFirst()
                            .orElseThrow());
            window.click("plugins.approve");
            window.type("approval.by", "A. Manager");
            window.click("dialog.ok");
            window.shows("results", "(1.0000 ± 0.0060) g");
        } finally {
            Files.delete(settings);
        }
        try (LabArchive archive = service(Archives.class).open(LAB, service(Plugins.class))) {
            String trail =
                    archive.auditTrail().about("plug-in", "org.example.sum").toString();
            assertTrue(trail.contains("installed 1.0.0") && trail.contains("A. Manager"), trail);
        }
    }

    @Test
    void aJarThatCannotRunIsReportedUntilItGoes() throws IOException {
        Files.writeString(broken, "not a jar");
        window.area("welcome");
        window.shows("welcome.problems", "1 plug-in is not running");
        window.click("welcome.problems");
        window.shows("plugins", "broken.jar||Not running");
        window.shows("problems", "broken.jar is not running");
        Files.delete(broken);
        window.showsNothing("problems");
    }
}
