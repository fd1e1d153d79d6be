package org.meniscus.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Places;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

class YamlNodeTest {
    private final YamlNode.Fields job = YamlNode.read(
                    DataFile.of("job.yaml", "title: Weights\nunit: kgs\n".getBytes(StandardCharsets.UTF_8)))
            .asFields("job");

    @Test
    void aProblemKeepsItsCodeAndGainsThePositionAndTheName() {
        YamlNode unit = job.get("unit").orElseThrow();
        Message problem = assertThrows(
                        InputException.class, () -> unit.checked("unit", () -> Unit.of(unit.asText("unit"))))
                .problem();
        assertEquals("uncertainty.unknown-unit", problem.code());
        assertEquals(List.of(Message.plain("kgs")), problem.arguments());
        assertEquals(List.of(Places.cell("job.yaml", 2, 1), Message.plain("unit")), problem.place());
    }

    @Test
    void aSuggestionIsAMessageOfItsOwn() {
        Message problem = assertThrows(InputException.class, () -> job.allowing("job", List.of("title", "units")))
                .problem();
        assertEquals("job.yaml, line 2, column 1: job: 'unit' is not a known key. Did you mean units?", problem.text());
        assertEquals("files.did-you-mean", problem.arguments().get(1).code());
    }
}
