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
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

class SeawaterPhTest {
    private static final Quantity ONE = of(1, "1");
    private static final Quantity OCEAN = of(35, "1");
    private static final Quantity ROOM = of(25, "°C");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/data/ph-mcp-liu2011.csv", numLinesToSkip = 2)
    void liuAgreesWithMcpDyePh(double s, double t, double ratio, double ph) {
        assertValue(ph, 1e-8, 0.005, SeawaterPh.liu2011(of(ratio, "1"), of(s, "1"), of(t, "°C"), warnings::add));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/ph-mcp-mueller-rehder2018.csv", numLinesToSkip = 2)
    void muellerAndRehderAgreeWithSeacarb(double s, double t, double ratio, double ph) {
        Quantity salinity = Input.of("S", s, Unit.ONE);
        assertValue(
                ph, 1e-8, 0.005, SeawaterPh.muellerRehder2018(of(ratio, "1"), salinity, of(t, "°C"), warnings::add));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/ph-tris-delvalls-dickson.csv", numLinesToSkip = 2)
    void trisAgreesWithSeacarb(double s, double t, double ph) {
        assertValue(ph, 1e-8, 0.002, SeawaterPh.trisBuffer(of(s, "1"), of(t, "°C"), warnings::add));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/agcl-e0-bates-bower.csv", numLinesToSkip = 2)
    void silverChlorideFollowsItsFormula(double t, double volts) {
        assertValue(volts, 1e-10, 6e-5, SilverChloride.standardPotential(of(t, "°C"), warnings::add));
    }

    @Test
    void uncertaintiesPropagate() {
        Input[] inputs = {of(1.5, 0.002, "1"), of(30, 0.05, "1"), of(20, 0.1, "°C")};
        assertPropagates(x -> SeawaterPh.liu2011(x[0], x[1], x[2], warnings::add), inputs);
        assertPropagates(x -> SeawaterPh.muellerRehder2018(x[0], x[1], x[2], warnings::add), inputs);
        assertPropagates(x -> SeawaterPh.trisBuffer(x[0], x[1], warnings::add), inputs[1], inputs[2]);
        assertPropagates(x -> SilverChloride.standardPotential(x[0], warnings::add), inputs[2]);
    }

    @Test
    void rangesAreChecked() {
        SeawaterPh.liu2011(ONE, of(7, "1"), ROOM, warnings::add);
        assertWarned("20 to 40", warnings);
        SeawaterPh.muellerRehder2018(ONE, of(7, "1"), of(2, "°C"), warnings::add);
        assertWarned("5 °C to 35 °C", warnings);
        SeawaterPh.trisBuffer(OCEAN, of(50, "°C"), warnings::add);
        assertWarned("0 °C to 45 °C", warnings);
        SilverChloride.standardPotential(of(95, "°C"), warnings::add);
        assertWarned("0 °C to 90 °C", warnings);
        assertRefused(
                "without a unit", () -> SeawaterPh.muellerRehder2018(ONE, of(35, 0, "g/kg"), ROOM, warnings::add));
        assertRefused("its unit", () -> SeawaterPh.trisBuffer(OCEAN, of(25, "K"), warnings::add));
        assertRefused("between 0.00571 and 17.6", () -> SeawaterPh.liu2011(of(18, "1"), OCEAN, ROOM, warnings::add));
        assertRefused("absorbance ratio", () -> SeawaterPh.liu2011(of(0.005, "1"), OCEAN, ROOM, warnings::add));
    }

    private void assertValue(double expected, double tolerance, double uncertainty, Quantity found) {
        assertEquals(expected, found.value(), tolerance);
        assertEquals(uncertainty, found.standardUncertainty(), 1e-15);
        assertEquals(List.of(), warnings);
    }
}
