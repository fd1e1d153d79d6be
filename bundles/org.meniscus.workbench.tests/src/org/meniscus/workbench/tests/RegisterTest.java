package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

/** A standard from its certificate to its correction, and the record that rests on it. */
class RegisterTest extends InWindow {
    @Test
    void aCorrectedStandardLeadsToAnAmendedRecord() throws IOException {
        register();
        window.shows("standards.state", "Overdue. Certificate R-1 of 2020-01-01");
        window.shows("standards.values", "mass|50.0000 g|1.0 mg");

        openJob("calculator: model\nmodel: y = 3*a\ninputs: {a: {standard: REG-1}}\ncertificate: {item: Triple}\n");
        window.shows("results", "(150.0000 ± 0.0060) g");
        window.click("record");
        window.type("record.operator", "Tester");
        window.click("dialog.ok");
        String id = window.shows("origin", "Record ").substring("Record ".length());

        window.area("standards");
        window.tab("Impact");
        window.type("standards.impact.by", "4 mg");
        window.click("standards.impact.show");
        window.shows("standards.impact", id + "|Draft|0.0120 g|200 %");
        window.click("standards.correct");
        window.type("standard.values.1.2", "50.004 g");
        window.type("standard.reason", "Misread");
        window.click("dialog.ok");
        window.shows("standards.values", "50.0040 g");

        window.area("records");
        window.type("records.search", "triple");
        window.shows("records.title", id);
        window.shows("records.state", "To review: It rests on revision 1");
        window.tab("Traceability");
        window.with("trace.REG-1", TreeItem.class, item -> assertTrue(item.getExpanded()));
        window.openingJob(() -> window.click("records.amend"));
        window.click("other.1.pick");
        window.type("pick.search", "REG-1");
        WindowDriver.await("the standard alone", () -> window.text("pick"), text -> text.startsWith("Standard REG-1"));
        window.select("pick", "Standard REG-1");
        window.click("dialog.ok");
        window.shows("results", "(150.0120 ± 0.0060) g");
        window.click("record");
        window.type("record.reason", "The standard was corrected");
        window.click("dialog.ok");
        window.shows("origin", "revision 2");

        window.area("records");
        window.shows("records.title", id + ", revision 2");
        window.tab("Revisions");
        window.shows("records.differences", "(150.0000 ± 0.0060) g");
        window.shows("records.differences", "(150.0120 ± 0.0060) g");
        window.click("records.recompute");
        window.shows("status", "is reproduced");
        window.click("records.verify");
        window.shows("status", "are as they were saved");
        assertEquals(List.of(), DIALOGS.complaints);
    }

    @Test
    void anInstrumentNeedsNoValue() {
        window.area("standards");
        window.click("standards.add");
        window.type("standard.id", "BALANCE-1");
        window.type("standard.certificate", "B-1");
        window.type("standard.date", "2020-01-01");
        window.type("standard.operator", "Tester");
        window.click("dialog.ok");
        window.shows("dialog.error", "at least one value");
        window.choose("standard.kind", "Instrument");
        window.click("dialog.ok");
        window.shows("standards.state", "No due date. Certificate B-1");
        window.shows("standards.history", "2020-01-01|B-1||Tester");
        window.tab("Impact");
        window.shows("standards.impact.heading", "No record depends on BALANCE-1");
        window.click("standards.retire");
        window.type("reason.operator", "Tester");
        window.type("reason.text", "Sold");
        window.click("dialog.ok");
        window.shows("standards.state", "by Tester (Sold)");
    }

    private void register() {
        window.area("standards");
        window.click("standards.add");
        window.type("standard.id", "REG-1");
        window.type("standard.certificate", "R-1");
        window.type("standard.date", "2020-01-01");
        window.type("standard.due", "2021-01-01");
        window.type("standard.values.1.1", "mass");
        window.type("standard.values.1.2", "50 g");
        window.type("standard.values.1.3", "2 mg");
        window.type("standard.operator", "Tester");
        window.click("dialog.ok");
        window.shows("dialog.error", "coverage factor");
        window.type("standard.values.1.4", "2");
        window.click("dialog.ok");
    }
}
