package org.meniscus.procedure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.calc.salinity.internal.SalinityCalculator;
import org.meniscus.calc.water.internal.WaterProperties;
import org.meniscus.engine.Engine;

/** A step's result keeps what it is on the way into the closing job. */
@Timeout(60)
class StepMeasurandsTest {
    private static final String WATER = """
            procedure: Test
            instruments: {counter: {driver: counter}}
            steps:
              - read: {n: counter}
              - {calculate: water-properties, inputs: {temperature: 20.00(1) °C}, results: {rho: density}}
            %s
            calculator: salinity
            """;

    private final Operator operator = new Operator();

    private RunOutcome run(String rest) {
        ProcedurePlugins plugins = new ProcedurePlugins(
                new Counter(), new WaterProperties(), new SalinityCalculator(), new ProcedurePlugins.RowsFile());
        Procedure procedure =
                Procedure.parse(DataFile.of("p.yaml", WATER.formatted(rest).getBytes(StandardCharsets.UTF_8)), name -> {
                    throw new InputException("There is no file " + name + ".");
                });
        RunOptions options = new RunOptions(
                Map.of(), name -> InstrumentSetup.of(name, "sim:", List.of()), true, OptionalDouble.empty());
        try (Run run = new Run(procedure, plugins, new Engine(plugins), options)) {
            return run.execute(operator, operator);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"inputs: {density: $rho, temperature: %s}", "  - row: {density: $rho}\ninputs: {temperature: %s}"
            })
    void aDensityHoldsAtItsOwnTemperature(String use) {
        // Pure water has no salt, to within what TEOS-10 and IAPWS-95 agree.
        assertEquals(
                0,
                Operator.completed(run(use.formatted("20 °C"))).results().get(0).value(),
                1e-5);
        String refusal = run(use.formatted("19 °C")).failure().orElseThrow().getMessage();
        assertTrue(
                refusal.contains(
                        "earlier step gives a value that holds at temperature 20 °C, but it is needed at temperature 19 °C"),
                refusal);
    }
}
