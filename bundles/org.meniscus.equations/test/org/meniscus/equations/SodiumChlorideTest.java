package org.meniscus.equations;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.meniscus.equations.Probes.assertPropagates;
import static org.meniscus.equations.Probes.assertRefused;
import static org.meniscus.equations.Probes.assertWarned;
import static org.meniscus.equations.Probes.of;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

class SodiumChlorideTest {
    private static final ConcentrationTable DENSITIES = SodiumChloride.densityTable();
    private static final ConcentrationTable COARSE = ConcentrationTable.of(
            "density", Unit.of("kg/m3"), new double[] {0, 0.005, 0.01, 0.02, 0.03, 0.04, 0.05}, new double[] {
                998.2, 1001.8, 1005.3, 1012.5, 1019.6, 1026.8, 1034.0
            });

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/data/nacl-density-laliberte.csv", numLinesToSkip = 2)
    void laliberteAgreesWithThermo(double fraction, double t, double density) {
        assertEquals(
                density,
                SodiumChloride.laliberteDensity(of(fraction, "1"), of(t, "°C"), warnings::add)
                        .value(),
                1e-7);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/nacl-thesis-table4-14.csv", numLinesToSkip = 2)
    void reproducesTheThesis(
            String sample,
            double reference,
            double indicated,
            String printed,
            double coarse,
            double coarseOfReference,
            double full,
            double laliberte) {
        assertEquals(coarse, read(COARSE, indicated), 6e-4, sample);
        double halfDigit = 0.5 * Math.pow(10, printed.indexOf('.') + 1 - printed.length());
        assertEquals(Double.parseDouble(printed), read(COARSE, indicated), halfDigit);
        assertEquals(coarseOfReference, read(COARSE, reference), 6e-4);
        assertEquals(full, read(DENSITIES, reference), 6e-4);
        assertEquals(
                reference,
                SodiumChloride.laliberteDensity(of(laliberte, "g/kg"), of(20, "°C"), warnings::add)
                        .value(),
                5e-4);
    }

    @Test
    void standardSeawaterReadsHighOnThisScale() {
        assertEquals(37.18, read(DENSITIES, 1024.766), 0.006);
        assertEquals(36.70e-3, SodiumChloride.refractiveIndexTable().estimate(1.339406), 6e-6);
    }

    @Test
    void twoRowsShareTheUncertaintyBetweenThem() {
        ConcentrationTable table = COARSE.withLimits(1e-3, 0.072);
        double atRow = Math.hypot(1e-3, 0.1e-3) / Math.sqrt(3);
        assertEquals(
                atRow, table.massFraction(of(1026.8, "kg/m3"), warnings::add).standardUncertainty(), 1e-12);
        Quantity midway = table.massFraction(of(1023.2, "kg/m3"), warnings::add);
        assertEquals(atRow / Math.sqrt(2), midway.standardUncertainty(), 1e-12);
        Quantity inAnotherJob = COARSE.withLimits(1e-3, 0.072).massFraction(of(1023.2, "kg/m3"), warnings::add);
        assertEquals(0, midway.minus(inAnotherJob).standardUncertainty(), 1e-12);
        assertPropagates(x -> table.massFraction(x[0], warnings::add), of(1024, 0.1, "kg/m3"));
    }

    @Test
    void extrapolatesOnlyALittle() {
        assertEquals(-0.1 / 0.7, read(DENSITIES, 998.1), 1e-9);
        assertWarned("extrapolated", warnings);
        assertRefused("outside the table, 998.2", () -> read(DENSITIES, 1200));
        assertRefused("in row 2", () -> ConcentrationTable.of("n", Unit.ONE, new double[] {0, 1}, new double[] {2, 2}));
    }

    private double read(ConcentrationTable table, double density) {
        return 1000 * table.massFraction(of(density, "kg/m3"), warnings::add).value();
    }
}
