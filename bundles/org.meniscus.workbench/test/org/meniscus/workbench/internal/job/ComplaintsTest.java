package org.meniscus.workbench.internal.job;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.table.Places;
import org.meniscus.uncertainty.message.Message;

class ComplaintsTest {
    @Test
    void anyReadersOptionIsSaidToBeInTheWindow() {
        Message where = Places.ofReadOptions();
        Message complaint = new Message("acme.sheet", List.of(where), List.of(), "Name the sheet (" + where + ").");
        assertEquals("a.xlsx: Name the sheet (under Columns…).", Complaints.inWindow(complaint.at("a.xlsx")));
    }

    @Test
    void aMisspeltColumnIsAFaultAndNotAnInputStillToBeGiven() {
        assertEquals(List.of("mass", "volume"), Complaints.missingInputs(missing("engine.give-input")));
        assertEquals(List.of(), Complaints.missingInputs(missing("engine.input-misspelt-as-column")));
    }

    private static Message missing(String hint) {
        Message names = Message.join(", ", List.of(Message.plain("mass"), Message.plain("volume")));
        return new Message(
                "engine.inputs-missing", List.of(names, new Message(hint, List.of(), List.of(), "")), List.of(), "");
    }
}
