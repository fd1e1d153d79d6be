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
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.equations.internal.Iapws95;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;

class WaterTest {
    private static final Quantity ATMOSPHERE = of(1, "atm");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/data/water-density-tanaka2001.csv", numLinesToSkip = 2)
    void tanakaAgreesWithChempy(double t, double p, double standard, double airFree, Double saturated) {
        assertEquals(
                standard,
                Water.tanakaDensity(of(t, "°C"), ATMOSPHERE, warnings::add).value(),
                1e-7);
        Quantity density = Water.tanakaDensity(of(t, "°C"), of(p, "Pa"), warnings::add);
        assertEquals(airFree, density.value(), 1e-7);
        assertEquals(0.00042, density.standardUncertainty(), 4e-6);
        assertEquals(List.of(), warnings);
        Quantity air = Water.dissolvedAirCorrection(of(t, "°C"), warnings::add);
        if (saturated == null) {
            assertWarned("0 °C to 25 °C", warnings);
        } else {
            assertEquals(saturated, density.plus(air).value(), 1e-7);
            assertEquals(List.of(), warnings);
        }
    }

    @Test
    void tapWaterHasItsCustomaryMaximum() {
        Quantity maximum = Water.tanakaDensity(of(3.983035, "°C"), ATMOSPHERE, warnings::add);
        assertEquals(999.972, Water.tapWaterDensity(maximum).value(), 1e-9);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/water-vapour-pressure.csv", numLinesToSkip = 2)
    void vapourPressureAgreesWithTheIapwsPackage(double kelvins, double pascals) {
        Quantity pressure = Water.vapourPressure(of(kelvins, "K"), warnings::add);
        assertEquals(1, pressure.value() / pascals, 1e-10);
        assertEquals(125e-6, pressure.standardUncertainty() / pascals, 1e-12);
        assertEquals(List.of(), warnings);
    }

    @Test
    void theVapourPressureEndsAtTheCriticalPoint() {
        assertEquals(
                22.064e6, Water.vapourPressure(of(647.096, "K"), warnings::add).value(), 1e-3);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/water-sound-speed-marczak.csv", numLinesToSkip = 2)
    void marczakAgreesWithSonar(double t, double speed) {
        assertEquals(speed, Water.marczakSoundSpeed(of(t, "°C"), warnings::add).value(), 1e-7);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/water-iapws95.csv", numLinesToSkip = 2)
    void iapwsAgreesWithTheIapwsPackage(double kelvins, double megapascals, double density, double speed) {
        Quantity t = of(kelvins, "K");
        Quantity p = of(megapascals, "MPa");
        assertEquals(density, Water.iapws95Density(t, p, warnings::add).value(), 1e-6);
        assertEquals(speed, Water.iapws95SoundSpeed(t, p, warnings::add).value(), 1e-5);
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/water-iapws95-release-table7.csv", numLinesToSkip = 2)
    void iapwsAgreesWithItsRelease(double kelvins, double density, double megapascals, double cv, double speed) {
        assertEquals(1e6, Iapws95.WATER.pressure(kelvins, density) / megapascals, 1e-2);
        assertEquals(1e3, Iapws95.WATER.heatCapacity(kelvins, density) / cv, 1e-5);
        assertEquals(1, Iapws95.WATER.soundSpeed(kelvins, density) / speed, 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"300, 700.004704, 1188.202", "500, 10.0003858, 838.025", "647, 22.0384756, 358"})
    void findsTheLiquidFarFromItsStart(double kelvins, double megapascals, double density) {
        assertEquals(density, Iapws95.WATER.density(kelvins, megapascals * 1e6, 1000), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"20, 0.1, 0.5, 25", "20, 10, 5, 500", "20, 11, 500, 500", "160, 5, 500, 500"})
    void theUncertaintyOfIapwsFollowsTheRegion(double t, double megapascals, double ofDensity, double ofSpeed) {
        Quantity density = Water.iapws95Density(of(t, "°C"), of(megapascals, "MPa"), warnings::add);
        Quantity speed = Water.iapws95SoundSpeed(of(t, "°C"), of(megapascals, "MPa"), warnings::add);
        assertEquals(ofDensity, 1e6 * density.standardUncertainty() / density.value(), 1e-9);
        assertEquals(ofSpeed, 1e6 * speed.standardUncertainty() / speed.value(), 1e-9);
    }

    @Test
    void uncertaintyPassesThroughTheRootSearch() {
        Input t = of(30, 0.05, "°C");
        Input p = of(5, 0.05, "MPa");
        assertPropagates(x -> Water.iapws95Density(x[0], x[1], warnings::add), t, p);
        assertPropagates(x -> Water.iapws95SoundSpeed(x[0], x[1], warnings::add), t, p);
    }

    @Test
    void warnsOutsideTheRange() {
        Water.tanakaDensity(of(40.1, "°C"), ATMOSPHERE, warnings::add);
        assertWarned("0 °C to 40 °C", warnings);
        Water.tanakaDensity(of(20, "°C"), of(2, "bar"), warnings::add);
        assertWarned("50 kPa to 150 kPa", warnings);
        Water.marczakSoundSpeed(of(96, "°C"), warnings::add);
        assertWarned("0 °C to 95 °C", warnings);
        Water.vapourPressure(of(-5, "°C"), warnings::add);
        assertWarned("Wagner-Pruss", warnings);
        Water.iapws95Density(of(-5, "°C"), ATMOSPHERE, warnings::add);
        assertWarned("0 °C to 350 °C", warnings);
        Water.iapws95SoundSpeed(of(50, "°C"), of(1000, "MPa"), warnings::add);
        assertWarned("0 MPa to 100 MPa", warnings);
    }

    @Test
    void refusesWhatIsNotLiquidWater() {
        assertRefused("is 293.15 °C", () -> Water.tanakaDensity(of(293.15, "°C"), ATMOSPHERE, warnings::add));
        assertRefused("is 1.013 kPa", () -> Water.tanakaDensity(of(20, "°C"), of(1013, "Pa"), warnings::add));
        assertRefused("boils below 101.42 kPa", () -> Water.iapws95Density(of(100, "°C"), ATMOSPHERE, warnings::add));
        assertRefused("is 400 °C", () -> Water.vapourPressure(of(400, "°C"), warnings::add));
        assertRefused("is 50 °C", () -> Water.dissolvedAirCorrection(of(50, "°C"), warnings::add));
        assertRefused("cannot be expressed", () -> Water.marczakSoundSpeed(ATMOSPHERE, warnings::add));
    }
}
