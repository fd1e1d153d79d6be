package org.meniscus.records.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Check;

class VersionOneChecksTest {
    @ParameterizedTest
    @CsvSource({"conformity of net, engine.conformity", "'conformity of net, row 2', engine.conformity", "class F1, ''"
    })
    void aConformityDecisionIsToldFromACalculatorsOwnCheck(String name, String code) {
        Check stored = new Check(name, true, "It is within its limits.");
        assertEquals(code, VersionOneTexts.check(stored).code());
        assertEquals(stored, VersionOneTexts.check(stored));
    }
}
