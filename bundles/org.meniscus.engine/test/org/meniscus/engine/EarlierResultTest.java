package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.engine.Refusals.assertRefused;

import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Result;

class EarlierResultTest {
    private static final TestJob ECHO = TestJob.of(new Echo());

    @Test
    void anEarlierResultEntersWithItsComponents() {
        Result first = TestJob.result(
                ECHO.input("m", "{value: 100 g, u: 3 mg, dof: 5, resolution: 2 mg}")
                        .run(),
                "m");
        Result second = TestJob.result(ECHO.input("m", first).run(), "m");
        assertEquals(0.1, second.value(), 1e-17);
        assertEquals(Math.sqrt(9 + 1 / 3.0) * 1e-6, second.budget().standardUncertainty(), 1e-20);
        assertEquals(5 * Math.pow(28 / 27.0, 2), second.budget().degreesOfFreedom(), 1e-12);
        assertEquals(1, second.budget().correlation(first.budget()), 1e-15);
    }

    @Test
    void itIsHeldAgainstTheDeclaration() {
        Result mass = TestJob.result(ECHO.input("m", "1 g").run(), "m");
        Result temperature = TestJob.result(ECHO.input("t", "20 degC").run(), "t");
        assertRefused(() -> ECHO.input("air-pressure", mass).run(), "gives a value in");
        assertRefused(() -> ECHO.input("gradient", temperature).run(), "a difference is needed");
        assertRefused(() -> ECHO.input("m", "{standard: W}").run(), "outside a lab");
    }
}
