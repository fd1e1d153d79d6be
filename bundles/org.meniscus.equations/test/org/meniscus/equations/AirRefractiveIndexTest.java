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

class AirRefractiveIndexTest {
    private static final Quantity RED = of(633, "nm");
    private static final Quantity ROOM = of(20, "°C");
    private static final Quantity DRY = of(0, "%");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/data/air-refractive-index.csv", numLinesToSkip = 2)
    void agreesWithNist(
            String source,
            double celsius,
            double percent,
            double kilopascals,
            double nanometres,
            double ciddor,
            double edlen) {
        Quantity t = of(celsius, "°C");
        Quantity h = of(percent, "%");
        Quantity p = of(kilopascals, "kPa");
        Quantity wavelength = of(nanometres, "nm");
        assertEquals(
                ciddor,
                AirRefractiveIndex.ciddor1996(wavelength, t, p, h, of(450, "ppm"), warnings::add)
                        .value(),
                2e-9,
                source);
        assertEquals(
                edlen,
                AirRefractiveIndex.modifiedEdlen(wavelength, t, p, h, warnings::add)
                        .value(),
                2e-9,
                source);
    }

    @Test
    void carbonDioxideRaisesTheRefractivity() {
        Quantity index = AirRefractiveIndex.ciddor1996(RED, ROOM, of(1, "atm"), DRY, of(1450, "ppm"), warnings::add);
        assertEquals(1 + 271.800e-6 * (1 + 5.34e-4), index.value(), 1e-9);
        assertEquals(1.5e-8, index.standardUncertainty(), 1e-20);
    }

    /** Tables of the vapour pressure give 103.26 Pa over ice at −20 °C, and 125.6 Pa over supercooled water. */
    @Test
    void humidityBelowZeroIsOverIce() {
        assertEquals(
                103.26,
                AirRefractiveIndex.vapourPressure(of(-20, "°C"), of(100, "%")).value(),
                0.03);
    }

    @Test
    void propagatesWarnsAndRefuses() {
        assertPropagates(
                x -> AirRefractiveIndex.modifiedEdlen(RED, x[0], x[1], x[2], warnings::add),
                of(20, 0.05, "°C"),
                of(1000, 0.2, "hPa"),
                of(50, 2, "%"));
        AirRefractiveIndex.modifiedEdlen(RED, ROOM, of(50, "kPa"), DRY, warnings::add);
        assertWarned("60 kPa to 120 kPa", warnings);
        assertRefused(
                "wavelength is 0.633 nm",
                () -> AirRefractiveIndex.modifiedEdlen(of(0.633, "nm"), ROOM, of(1, "atm"), DRY, warnings::add));
    }
}
