package org.meniscus.api.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.InputException;

class DaysTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-14",
                " 2026/3/14 ",
                "14.03.2026",
                "14. 3. 2026",
                "3/14/2026",
                "14 March 2026",
                "Mar 14, 2026",
                "14-Mar-26",
                "2026-03-14T23:30:00Z",
                "3/14/2026 9:05 PM",
                "2026-03-14+01:00",
                "2026-03-14-05:00",
                "2026-03-14Z"
            })
    void readsEverySpellingOfATable(String typed) {
        assertEquals(LocalDate.of(2026, 3, 14), Days.day(typed));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-04/2026-03-16",
                "2026-03-04 to 2026-03-16",
                "2026-03-04 – 2026-03-16",
                "2026-03-04..2026-03-16",
                "04.03.2026-16.03.2026",
                "3/4/2026 - 3/16/2026",
                "4–16 March 2026",
                "4.-16.03.2026",
                "2026-03-04/16",
                "4 Mar 2026 to 16 Mar 2026"
            })
    void readsARange(String typed) {
        assertEquals("2026-03-04/2026-03-16", Days.parse(typed).toString());
        assertEquals(LocalDate.of(2026, 3, 10), Days.parse(typed).middle());
        assertEquals(
                "api.several-days",
                assertThrows(InputException.class, () -> Days.day(typed))
                        .problem()
                        .code());
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/2026, ambiguous-date",
        "03.04.2026, ambiguous-date",
        "14.03.26, ambiguous-date",
        "1.2.2026 to 3.2.2026, ambiguous-date",
        "2026-02-30, not-a-date",
        "May 2026, not-a-date",
        "2026-03, not-a-date",
        "today, not-a-date",
        "'', not-a-date",
        "2026-03-14 to, not-a-date",
        "+999999999-01-01, not-a-date"
    })
    void refusesWhatItWouldHaveToGuess(String typed, String code) {
        assertEquals(
                "api." + code,
                assertThrows(InputException.class, () -> Days.parse(typed))
                        .problem()
                        .code());
        assertEquals(Optional.empty(), Days.read(typed));
    }

    @Test
    void aRangeThatRunsBackwardsStillHasAFirstDay() {
        Days days = Days.parse("2026-03-16/2026-03-14");
        assertTrue(days.runsBackwards());
        assertEquals(LocalDate.of(2026, 3, 14), days.first());
        assertEquals(LocalDate.of(2026, 3, 16), days.last());
    }
}
