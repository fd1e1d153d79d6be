package org.meniscus.tables.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.tables.internal.Tables.assertSays;
import static org.meniscus.tables.internal.Tables.read;
import static org.meniscus.tables.internal.Tables.refusal;
import static org.meniscus.tables.internal.Tables.texts;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.tables.TableFile;

class BodyTest {
    private static final String CYCLES = "cycle|a (g)|b (g)\n1|2.5|3.5\n2|2.6|3.6\n";
    private static final String SAMPLES = "sample|a (g)|b (g)\nB1|2.5|3.5\nB2|2.6|3.6\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Mean|2.55|3.55",
                "Std. Dev.|0.07|0.07",
                "MÉDIA:|2.55|3.55",
                "Mean (g)|2.55",
                "Mean ± SD|2.55|3.55",
                "Média dos ciclos|2.55|3.55\nDesvio|0.1|0.1",
                "\n|Mean\n|2.55|3.55\n|SD\n|0.07|0.07",
                "Average of 2|2.55|3.55",
                "|2.55|Total",
                "Min|2.5|3.5\nMean|2.55|3.55\nn|2|2",
                "Operator: Ana",
                "The balance drifted| see log",
                "\nChecked",
                "```",
                "Temperature:|20.5"
            })
    void skipsAndReportsSummariesAndNotes(String footer) {
        for (String table : List.of(CYCLES, SAMPLES)) {
            TableFile file = read(table + footer);
            assertArrayEquals(new int[] {2, 3}, file.lines());
            assertEquals(footer.strip().lines().count(), file.warnings().size());
            assertSays(file.warnings().get(0), "t.txt, line " + (footer.startsWith("\n") ? 5 : 4), "skipped");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3|2.7",
                "3",
                "3||",
                "\n3|2.7",
                "3|2.x|3.7",
                "3a|2.7|3.7",
                "3|n|3.7",
                "l0|2.7",
                "|2.7",
                "n/a|n/a|n/a",
                "#REF!|#REF!|#REF!",
                "2OO.1",
                "3|balance not stable",
                "about 3|2.7|3.7",
                "B3|2.x|3.y"
            })
    void keepsABrokenLastRow(String row) {
        for (String table : List.of(CYCLES, SAMPLES)) {
            assertEquals(3, read(table + row).table().rowCount());
        }
    }

    @Test
    void keepsASampleThatHasNoReadingsYet() {
        assertEquals(List.of("B1", "B2", "B3"), texts(read(SAMPLES + "B3||"), 0));
        assertEquals(List.of("2.5", "overload"), texts(read("m\n2.5\noverload"), 0));
    }

    @Test
    void keepsLabelsThatOnlyLookLikeStatistics() {
        assertEquals(3, read("point|v\nmin|1\nmid|5\nmax|10").table().rowCount());
        assertEquals(2, read("sample|v\nTap|1\nMean seawater|5").table().rowCount());
        assertEquals(2, read("kind|v\nmean|1\nmean|5").table().rowCount());
    }

    @Test
    void skipsASummaryBetweenTwoSeries() {
        assertArrayEquals(
                new int[] {2, 3, 5}, read(CYCLES + "Mean|2.55|3.55\n3|2.7|3.7").lines());
        assertArrayEquals(
                new int[] {2, 3},
                read(CYCLES + "Mean|2.55|3.55\nSpread|0.1|0.1").lines());
    }

    @ParameterizedTest
    @ValueSource(strings = {"|2.55|3.55", "Ortalama|2.55|3.55"})
    void doubtsALastRowThatMayBeASummary(String row) {
        TableFile file = read(CYCLES + row);
        assertEquals(3, file.table().rowCount());
        assertSays(file.warnings(), "line 4", "was taken as a reading");
    }

    @Test
    void doubtsALabelledRowAfterASummary() {
        assertSays(read(SAMPLES + "Mean|2.55|3.55\nSapma|0.1|0.1").warnings(), "line 5", "was taken as a reading");
    }

    @Test
    void refusesARowWhoseCellsHaveSlipped() {
        assertSays(refusal(CYCLES + "3|2|7|3.7"), "line 4, column 4", "more cells");
        assertSays(refusal("n|a|\n1|2.5|\n2|2|6|"), "line 3", "more cells");
        assertSays(refusal("n|a|remark\n1|2.5|\n2|2|6|"), "line 3", "more cells");
        assertEquals(3, read(CYCLES + "3|2.7|3.7||").table().rowCount());
    }
}
