package org.meniscus.tables.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.tables.internal.Tables.assertSays;
import static org.meniscus.tables.internal.Tables.headings;
import static org.meniscus.tables.internal.Tables.read;
import static org.meniscus.tables.internal.Tables.refusal;
import static org.meniscus.tables.internal.Tables.texts;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.table.Column;
import org.meniscus.tables.TableFile;

class HeaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            air temperature (°C) | air temperature | °C
            m[mg]                | m               | mg
            m （g）              | m               | g
            rho (kg/(m3))        | rho             | kg/(m3)
            rho / kg/m3          | rho             | kg/m3
            rho/(kg/m3)          | rho             | kg/m3
            c / J/(mol K)        | c               | J/(mol K)
            t/°C                 | t               | °C
            m / gramm            | m               | gramm
            dV/dt                | dV/dt           | ''
            dV/dt (mL/s)         | dV/dt           | mL/s
            B1/A1                | B1/A1           | ''
            n (-)                | n               | ''
            u(m)                 | u(m)            | ''
            u (A1)               | u (A1)          | ''
            U(rho) (kg/m3)       | U(rho)          | kg/m3
            u(t)/mK              | u(t)            | mK
            u (m/s)              | u               | m/s
            """)
    void splitsNameAndUnit(String cell, String name, String unit) {
        Column column = read(cell + "\n1").table().columns().get(0);
        assertEquals(List.of(name, unit), List.of(column.name(), column.unit()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Weighing\n",
                "Weighing||\n||\n",
                "Balance|XP205\nSerial|1234\n",
                "Serial|1234\n\n",
                "Details||Values\n",
                "Lab|Lisbon|Room|Mass\n",
                "Run 5\n2024-03-14\n",
                "Date:|2024-03-14|Room:|12\n"
            })
    void findsTheHeaderBelowTitles(String title) {
        TableFile file = read(title + "n|a (g)|b (g)\n1|2.5|3.5");
        assertEquals(List.of("n", "a (g)", "b (g)"), headings(file));
        assertEquals(title.lines().count() + 1, file.headerLine());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void findsANarrowHeaderBelowDetails() {
        assertEquals(List.of("x", "y"), headings(read("Operator|Ana\nSerial|12\nx|y\n1|2")));
        assertEquals(List.of("t", "m"), headings(read("Drift\nt|m\n1|2")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"|g|°C", "-|(g)|[°C]", "no.|g|°C"})
    void readsARowOfUnits(String units) {
        TableFile file = read("n|m|t\n" + units + "\n1|2|3");
        assertEquals(List.of("m (g)", "t (°C)"), headings(file).subList(1, 3));
        assertArrayEquals(new int[] {3}, file.lines());
    }

    @Test
    void restoresAUnitsLetterCaseWhereOnlyOneFits() {
        assertEquals(
                List.of("A (g)", "B (kg/m3)", "c (°C)", "D (MG)", "e (mv)"),
                headings(read("A (G)|B (KG/M3)|c (°c)|D (MG)|e (mv)\n1|2|3|4|5")));
        assertSays(read("VOLUME (ML)\n1").warnings(), "mega");
    }

    @Test
    void refusesTwoUnitsForAColumn() {
        assertSays(refusal("n|m (g)\n|mg\n1|2"), "line 2, column 2", "'mg'", "'g'");
    }

    @Test
    void neverTurnsReadingsIntoATitle() {
        assertArrayEquals(new int[] {2, 3, 4}, read("id|m\nA|1\nid|m\nB|2").lines());
        assertArrayEquals(new int[] {2, 3}, read("a|b\nn/a|n/a\n1|2").lines());
        assertArrayEquals(new int[] {2, 3}, read("m (g)\nabout 17\n18").lines());
        assertSays(refusal("1|2\n3|4\na|b\n5|6"), "line 1", "no header");
    }

    @Test
    void readsAFileWithoutAHeaderOnlyWhenTold() {
        assertSays(refusal("1|2.5\n2|3.5"), "line 1", "no header", "header=none");
        TableFile file = read("1|2.5\n2|3.5", "header=none", "column.m=2", "unit.m=g");
        assertEquals(List.of("column 1", "m (g)"), headings(file));
        assertEquals(List.of("2.5", "3.5"), texts(file, 1));
        assertEquals(List.of("id", "434"), headings(read("id|434\nA|0.5", "header=1")));
        assertSays(refusal("a\n1", "header=7"), "header cannot be '7'");
    }

    @Test
    void keepsTheFilesOwnColumnNumbers() {
        TableFile file = read("| a || b |\n| 1 || 2 |\n||||");
        assertEquals(List.of("a", "b"), headings(file));
        assertEquals("t.txt, line 2, column 4 (b)", file.place(0, 1).text());
        assertSays(read("a||b\n1|2|3").warnings(), "line 1, column 2", "no name", "column.NAME=2");
    }

    @Test
    void mapsColumnsAndUnits() {
        String text = "Ref 1 (g)|A1|Temp\n1|2|3";
        TableFile file = read(text, "column.a1=ref_1", "column.t=Temp", "unit.t=°C");
        assertEquals(List.of("a1 (g)", "A1 in column 2", "t (°C)"), headings(file));
        assertSays(refusal(text, "column.t=Tmep"), "Did you mean Temp?");
        assertSays(refusal(text, "unit.Ref 1=mg"), "in g", "says mg");
        assertSays(refusal(text, "unit.Temp=warm"), "unit.Temp", "'warm'");
        assertSays(refusal(text, "column.a=Temp", "column.b=3"), "both a and b");
    }

    @Test
    void letsTheUserChooseBetweenDuplicates() {
        String text = "m|m\n1|2";
        assertSays(read(text).notes(), "Columns 1 and 2", "column.m=2");
        assertSays(refusal(text, "column.x=m"), "by its number");
        assertEquals(List.of("m in column 1", "m"), headings(read(text, "column.m=2")));
    }

    @Test
    void refusesUnknownOptions() {
        assertSays(refusal("a\n1", "decimals=comma"), "Did you mean decimal?");
        assertSays(refusal("a\n1", "chanel=1"), "Did you mean channel?");
        assertSays(refusal("a\n1", "colum.x=a"), "Did you mean column.x?");
        assertSays(refusal("a\n1", "decimal=coma"), "Did you mean comma?");
        assertEquals(List.of("1"), texts(read("a\n1", "channel=1"), 0));
    }

    @Test
    void refusesFilesWithoutReadingsOrBeyondTheLimits() {
        assertSays(refusal(""), "t.txt", "empty");
        assertSays(refusal("a|b\n"), "line 1", "no readings");
        assertSays(refusal("PK"), "No installed importer", "as CSV");
        assertSays(refusal("a|".repeat(1000)), "line 1", "1000 columns");
        assertSays(refusal("a\n" + "x".repeat(10_001)), "line 2", "10000 characters");
        assertSays(refusal("a|".repeat(999) + "a\n" + "1\n".repeat(20_001)), "20000000 cells");
    }
}
