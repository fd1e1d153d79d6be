package org.meniscus.tables.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.tables.internal.Tables.assertSays;
import static org.meniscus.tables.internal.Tables.headings;
import static org.meniscus.tables.internal.Tables.read;
import static org.meniscus.tables.internal.Tables.refusal;
import static org.meniscus.tables.internal.Tables.texts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.table.Column;
import org.meniscus.tables.TableFile;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1.013,25         | 1013.25
            1,013.25         | 1013.25
            1'013.250        | 1013.250
            1\u00a0013,25    | 1013.25
            1.234.567        | 1234567
            17.770 7         | 17.7707
            17,770\u20097    | 17.7707
            0.123 4567       | 0.1234567
            0,013            | 0.013
            1013,250         | 1013.250
            −0,50            | -0.50
            +,5              | 0.5
            2.030×10⁻³       | 2.030e-3
            2,03 x 10^-3     | 2.03e-3
            2.03·10³         | 2.03e3
            +1.250E-03       | 1.250e-03
            1,99E+02         | 1.99e+02
            4.94e-324        | 4.94e-324
            １７．５         | 17.5
            17.50 g          | 17.50
            17,5g            | 17.5
            499.80 mg        | 0.49980
            """)
    void readsNumbersAsLabsSpellThem(String cell, String plain) {
        Column column = read("m (g)\n" + cell).table().columns().get(0);
        assertEquals(plain, column.text(0));
        assertEquals(Double.parseDouble(plain), column.number(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "Infinity",
                "0x1F",
                "0x1p3",
                "1e999",
                "1e-999",
                "1f",
                "1d",
                "2OO.1",
                "200.0l",
                "1e",
                "1,23.5",
                "1 23",
                "1.2.3",
                "(17.5)",
                "17.5-",
                "2×103",
                "<0.1",
                "5 mL",
                "1 lb",
                "1.5 2",
                "--1",
                "#DIV/0!",
                "1.2(3)"
            })
    void keepsWhatIsNoNumberAsText(String cell) {
        Column column = read("n|m (g)\n1|2.5\n2|" + cell).table().columns().get(1);
        assertEquals(cell, column.text(1));
        assertEquals(Double.NaN, column.number(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,013", "1.013"})
    void asksAboutALoneNumberThatCouldBeEither(String cell) {
        String text = "n|p (hPa)\n1|" + cell;
        assertSays(refusal(text), "line 2, column 2", "1013", "1.013", "decimal=point or decimal=comma");
        assertEquals(List.of(cell.contains(",") ? "1013" : "1.013"), texts(read(text, "decimal=point"), 1));
        assertEquals(List.of(cell.contains(",") ? "1.013" : "1013"), texts(read(text, "decimal=comma"), 1));
    }

    @Test
    void settlesOneColumnByAnother() {
        TableFile decimals = read("p|t\n1,013|20\n1,014|20,5");
        assertEquals(List.of("1.013", "1.014"), texts(decimals, 0));
        assertEquals(List.of(), decimals.warnings());
        TableFile grouped = read("p\n1,013\n1,013.5");
        assertEquals(List.of("1013", "1013.5"), texts(grouped, 0));
        assertEquals(List.of(), grouped.warnings());
    }

    @Test
    void parsesToTheSameBitsAsTheJdk() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50_000; trial++) {
            String plain = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
                            .toPlainString()
                    + (random.nextBoolean() ? "" : "e" + (random.nextInt(70) - 35));
            assertEquals(Double.parseDouble(plain), Decimals.parse(plain), plain);
        }
    }

    @Test
    void doubtsAnInstrumentsOverloadInAPlainTable() {
        assertSays(read("t\n20.5\n-9.9E+37").warnings(), "column t", "overload");
    }

    @Test
    void warnsWhereGroupingIsOnlyInferred() {
        TableFile file = read("p|t\n101,325|20.5");
        assertEquals(List.of("101325"), texts(file, 0));
        assertSays(file.warnings(), "line 2, column 1", "read as 101325", "decimal=point");
    }

    @Test
    void doesNotTakeAMistypedSeparatorForGrouping() {
        assertSays(refusal("m\n17.7621\n17,762\n17.7625"), "line 3", "17762", "decimal=");
        assertSays(refusal("m\n17.7621\n17,7623"), "line 3", "'17.7621' in line 2", "decimal=");
    }

    @Test
    void takesNoEvidenceFromTitlesNotesOrDates() {
        String text = "Version|1.5\nday|m|t\n14.03.2024|1,013|2,5\n\nTemperature:|20.5";
        assertEquals(List.of("1.013"), texts(read(text), 1));
    }

    @Test
    void takesAUnitFromCellsOnlyIfAllHaveOne() {
        TableFile file = read("a|b|c|d\n1.5 g|1.5 g|1A|20.5 °C\n500 mg|2.5|2A|293 K");
        assertEquals(List.of("a (g)", "b", "c", "d (°C)"), headings(file));
        assertEquals(List.of("1.5", "0.500"), texts(file, 0));
        assertEquals(List.of("1.5 g", "2.5"), texts(file, 1));
        assertEquals(List.of("1A", "2A"), texts(file, 2));
        assertEquals(List.of("20.5", "293 K"), texts(file, 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/02/2024          | 13/02/2024 | 2024-02-01
            1/2/2024            | 1/13/2024  | 2024-01-02
            01.02.2024 9:05     | 31.01.2024 | 2024-02-01T09:05
            1/2/2024 12:05:09 AM| 1/13/2024  | 2024-01-02T00:05:09
            2024/2/1            | 2024/2/2   | 2024-02-01
            2024-02-01T09:05Z   | 2024-02-02 | 2024-02-01T09:05Z
            1 Feb 2024          | 2 Feb 2024 | 2024-02-01
            01-Feb-24           | 02-Feb-24  | 2024-02-01
            February 1, 2024    | 2 Feb 2024 | 2024-02-01
            30.02.2024          | 13.02.2024 | 30.02.2024
            13/01/2024          | 01/13/2024 | 13/01/2024
            13/01/24            | 14/01/24   | 13/01/24
            """)
    void settlesDatesFromTheWholeColumn(String first, String second, String expected) {
        assertEquals(
                expected,
                texts(read("day|m\n" + first + "|1\n" + second + "|2"), 0).get(0));
    }

    @Test
    void leavesOpenDatesAloneAndNamesTheOption() {
        String text = "day|m\n01/02/2024|1";
        TableFile file = read(text);
        assertEquals(List.of("01/02/2024"), texts(file, 0));
        assertSays(file.notes(), "dates=dmy");
        assertEquals(List.of(), file.warnings());
        assertEquals(List.of("2024-01-02"), texts(read(text, "dates=mdy"), 0));
    }
}
