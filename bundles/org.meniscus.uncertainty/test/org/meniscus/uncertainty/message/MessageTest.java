package org.meniscus.uncertainty.message;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.meniscus.uncertainty.InvalidValueException;

class MessageTest {
    private static final MessageCatalogue MESSAGES = MessageCatalogue.of(MessageTest.class, "sample");

    private final Message cold = MESSAGES.get("too-cold", "{1}", MESSAGES.get("melting-point"))
            .at("bath")
            .at("")
            .at(MESSAGES.get("row", 3));

    @Test
    void fillsThePatternAndLeavesUsersTextAlone() {
        assertEquals("sample.too-cold", cold.code());
        assertEquals(
                "Row 3: bath: {1} is below the melting point; write it as in {value: 5 °C}, and don't guess.",
                cold.text());
    }

    @Test
    void isWordedAgainWithItsArgumentsAndPlace() {
        Map<String, String> german = Map.of(
                "sample.too-cold", "Unter {1} liegt {0}.",
                "sample.row", "Zeile {0}",
                "sample.melting-point", "dem Schmelzpunkt");
        assertEquals(
                "Zeile 3: bath: Unter dem Schmelzpunkt liegt {1}.",
                cold.reworded(code -> Optional.ofNullable(german.get(code))).text());
        assertEquals(cold, cold.reworded(code -> Optional.empty()));
    }

    @Test
    void joinedMessagesAreEachWordedAgain() {
        Message rows = Message.join(", ", List.of(MESSAGES.get("row", 1), Message.plain("x"), MESSAGES.get("row", 2)));
        assertEquals("Row 1, x, Row 2", rows.text());
        assertEquals(
                "Zeile 1, x, Zeile 2",
                rows.reworded(code -> Optional.of("Zeile {0}")).text());
    }

    @Test
    void aDeferredMessageReadsNoCatalogueUntilItIsAskedFor() {
        Supplier<Message> absent =
                MessageCatalogue.of(MessageTest.class, "absent").later("row", 1);
        assertThrows(IllegalStateException.class, absent::get);
        assertEquals(MESSAGES.get("row", 1), MESSAGES.later("row", 1).get());
    }

    @Test
    void travelsInAnException() {
        assertEquals(cold, Message.of(new InvalidValueException(cold)));
        assertEquals(cold.text(), new InvalidValueException(cold).getMessage());
        assertEquals(Message.plain("No."), Message.of(new InvalidValueException("No.")));
    }

    @Test
    void aMissingKeyIsAFaultOfTheProgram() {
        assertThrows(IllegalStateException.class, () -> MESSAGES.get("too-warm"));
    }
}
