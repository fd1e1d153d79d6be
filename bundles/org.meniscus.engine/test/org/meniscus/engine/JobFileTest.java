package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.engine.Refusals.assertRefused;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.report.Calculation;
import org.meniscus.uncertainty.InvalidValueException;

class JobFileTest {
    @Test
    void readsAFileFromAWindowsEditorAndLetsArgumentsOverrideIt() {
        String job =
                "\uFEFFcalculator: echo\r\ninputs:\r\n  Air_Pressure: 900 hPa\r\n  t: {value: 25 °C, u: 0.5 °C}\r\n"
                        + "units: {t: degF}\r\ncoverage: 0.6827\r\nsimulated: true\r\ncertificate: {number: 0012, item: no}\r\n";
        Calculation calculation =
                TestJob.ofJob(new Echo(), job).input("air-pressure", "950 hPa").run();
        assertEquals(95_000, TestJob.result(calculation, "air-pressure").value());
        assertEquals(
                "(77.00 ± 0.90) °F", TestJob.result(calculation, "t").rounded().toString());
        assertEquals(Map.of("number", "0012", "item", "no"), calculation.details());
        assertTrue(calculation.simulated());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inputs:↵  humidity: 5 m               | line 3, column 3  | wrong dimension
            input:↵  x: 1                         | line 2, column 1  | Did you mean inputs?
            humidity: 50 %                        | line 2, column 1  | Indent it under 'inputs:'
            inputs:↵  x: 1↵  x: 2                 | line 4, column 3  | given twice
            inputs:↵  step: 1 g↵  Step: 2 g       | line 4, column 3  | given twice
            inputs:↵→x: 1                         | line 3, column 1  | Indent with spaces
            inputs:↵  x:→1                        | line 3, column 5  | a space after each colon
            inputs: [1]                           | line 2, column 1  | Give a mapping
            units: {air-presure: Pa}              | line 2, column 9  | Did you mean air-pressure?
            units: {air-pressure: g}              | line 2, column 9  | wrong dimension
            coverage: 95                          | line 2, column 1  | as in 0.95
            certificate: {costumer: x}            | line 2, column 15 | Did you mean customer?
            table: absent.csv                     | line 2, column 1  | no such file
            inputs: &a {x: *a}                    | line 2            | nested
            inputs:↵  x: {value: 1,5 g}           | line 3, column 16 | decimals with a point
            inputs:↵  x: {value: 1 g, u: 0,1 g}   | line 3, column 24 | decimals with a point
            inputs:↵  x: 1,5 g                    | line 3, column 3  | decimals with a point
            inputs:↵  x: {readings: [1,5, 2,5]}   | line 3            | decimal comma
            certificate: {item: weight of 1,5 g}  | line 2, column 33 | in quotes
            """)
    void pointsAtTheFault(String lines, String place, String cause) {
        String job = "calculator: echo\n" + lines.replace('↵', '\n').replace('→', '\t');
        assertRefused(() -> TestJob.ofJob(new Echo(), job).run(), "job.yaml, " + place, cause);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF", "UTF-16LE,''", "windows-1252,''"})
    void readsWhatNotepadSaves(String encoding, String mark, @TempDir Path folder) throws IOException {
        String job = mark + "calculator: echo\r\ninputs:\r\n  t: 25 °C\t# by hand\r\n  m: 7 µg \r\n";
        Path file = Files.writeString(folder.resolve("job.yaml"), job, Charset.forName(encoding));
        Calculation calculation = TestJob.ofJob(new Echo(), file).run();
        assertEquals(298.15, TestJob.result(calculation, "t").value(), 1e-12);
        assertEquals(7e-9, TestJob.result(calculation, "m").value(), 1e-22);
    }

    @Test
    void refusesWhatIsBeyondTheLimits() {
        StringBuilder multiplying = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 12; i++) {
            multiplying.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "x]\n");
        }
        for (String job : List.of(
                multiplying.toString(), "a: " + "[".repeat(10_000), "a: &a [x]\nb: [" + "*a, ".repeat(1001) + "]")) {
            assertRefused(
                    () -> TestJob.ofJob(new Echo(), job), "job.yaml", "1000 aliases and 500000 entries, nested 30");
        }
        assertRefused(() -> TestJob.ofJob(new Echo(), "# c\n".repeat(300_000)), "at most 1 MiB");
    }

    @Test
    void anyQuantityGivesAValueOrAClearError() {
        List<String> pieces =
                List.of(("1~0~25~.~.5~,~e~e-3~e308~e-999~-~−~(~)~(2)~ ~ g~ °C~%~/~^~m~³~⁻~Δ~±~{~}~[~]~: ~, ~"
                                + "{value: ~, u: ~, U: ~, k: ~, dof: ~, half-width: ~{readings: [~'~\"~&a ~*a~!~#~\t~\0~😀")
                        .split("~"));
        List<String> starts = List.of("", "1.5", "{value: 2 g, u: 1}", "{readings: [1, 2], unit: g}");
        Random random = new Random(1);
        int values = 0;
        for (int trial = 0; trial < 10_000; trial++) {
            StringBuilder text = new StringBuilder(starts.get(random.nextInt(starts.size())));
            for (int count = 1 + random.nextInt(4); count > 0; count--) {
                text.insert(random.nextInt(text.length() + 1), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                Calculation calculation = TestJob.ofJob(new Echo(), "calculator: echo\ninputs:\n  x: " + text)
                        .run();
                assertTrue(Double.isFinite(TestJob.result(calculation, "x").value()), text::toString);
                values++;
            } catch (InvalidValueException e) {
                assertFalse(e.getMessage().contains("Exception"), e::getMessage);
            } catch (RuntimeException e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertTrue(values > 200, "Values: " + values);
    }

    @Test
    void refusesWhatIsNoJob() {
        assertRefused(() -> TestJob.ofJob(new Echo(), ""), "job.yaml: The file is empty");
        assertRefused(() -> TestJob.ofJob(new Echo(), "cycle,A1\n1,2"), "not a job file");
        assertRefused(() -> TestJob.ofJob(new Echo(), "calculater: echo"), "Is 'calculater' a misspelling");
    }
}
