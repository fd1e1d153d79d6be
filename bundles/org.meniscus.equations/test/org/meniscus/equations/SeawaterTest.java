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

class SeawaterTest {
    private static final Quantity ROOM = of(20, "°C");
    private static final Quantity SURFACE = sea(0);
    private static final Quantity SODIUM = of(589.3, "nm");

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvFileSource(resources = "/data/seawater-teos10.csv", numLinesToSkip = 2)
    void teosAgreesWithGsw(double salinity, double celsius, double decibars, double density, double speed) {
        Quantity s = of(salinity, "g/kg");
        Quantity t = of(celsius, "°C");
        Quantity p = sea(decibars);
        assertEquals(density, Seawater.teos10Density(s, t, p, warnings::add).value(), 1e-7);
        assertEquals(speed, Seawater.teos10SoundSpeed(s, t, p, warnings::add).value(), 1e-7);
        assertEquals(decibars == 0 ? 0 : 2, warnings.size());
        Quantity solved = Seawater.teos10SalinityFromSoundSpeed(of(speed, "m/s"), t, p, warnings::add);
        assertEquals(salinity, 1000 * solved.value(), 1e-7);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/seawater-sa-from-density.csv", numLinesToSkip = 2)
    void salinityFromDensityAgreesWithGsw(double density, double t, double decibars, double salinity) {
        Quantity solved =
                Seawater.teos10SalinityFromDensity(of(density, "kg/m3"), of(t, "°C"), sea(decibars), warnings::add);
        assertEquals(salinity, 1000 * solved.value(), 1e-7);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/seawater-pss78.csv", numLinesToSkip = 2)
    void pssAgreesWithGsw(double conductivity, double t, double decibars, double practical, double reference) {
        Quantity salinity = Salinity.pss78(of(conductivity, "mS/cm"), of(t, "°C"), sea(decibars), warnings::add);
        assertEquals(practical, salinity.value(), 1e-8);
        assertEquals(reference, 1000 * Salinity.reference(salinity).value(), 1e-8);
        assertEquals(practical, Salinity.practical(of(reference, "g/kg")).value(), 1e-8);
        assertEquals(List.of(), warnings);
    }

    @Test
    void onlyTheTrueMassFractionOfStandardSeawaterIsUncertain() {
        Quantity reference = Salinity.reference(of(35, "1"));
        assertEquals(0, reference.standardUncertainty());
        assertEquals(0.007e-3, Salinity.absolute(reference).standardUncertainty(), 5e-8);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/seawater-sound-speed-unesco.csv", numLinesToSkip = 2)
    void unescoAgreesWithSonar(double salinity, double t, double bars, double speed) {
        assertEquals(
                speed,
                Seawater.unescoSoundSpeed(of(salinity, "1"), of(t, "°C"), sea(10 * bars), warnings::add)
                        .value(),
                1e-7);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/seawater-sound-speed-coppens.csv", numLinesToSkip = 2)
    void coppensAgreesWithSonar(double salinity, double t, double depth, double speed) {
        assertEquals(
                speed,
                Seawater.coppensSoundSpeed(of(salinity, "1"), of(t, "°C"), of(depth, "km"), warnings::add)
                        .value(),
                1e-7);
        assertEquals(List.of(), warnings);
    }

    /** The thesis prints salinity to 0.1, which is worth 0.056 m/s. */
    @ParameterizedTest
    @CsvFileSource(resources = "/data/seawater-sound-speed-thesis-tables.csv", numLinesToSkip = 2)
    void reproducesTheThesis(
            String sample,
            double salinity,
            double printed,
            double printedUnesco,
            double coppens,
            double unesco,
            double atOneBar) {
        Quantity s = of(salinity, "1");
        double speed =
                Seawater.coppensSoundSpeed(s, ROOM, of(0, "m"), warnings::add).value();
        assertEquals(coppens, speed, 6e-4);
        assertEquals(printed, speed, 0.056);
        assertEquals(
                unesco,
                Seawater.unescoSoundSpeed(s, ROOM, SURFACE, warnings::add).value(),
                6e-4);
        double mistaken =
                Seawater.unescoSoundSpeed(s, ROOM, sea(10.1325), warnings::add).value();
        assertEquals(atOneBar, mistaken, 6e-4);
        assertEquals(printedUnesco, mistaken, sample.equals("NaCl_30") ? 0.12 : 0.006);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/data/seawater-refractive-index-quan-fry.csv", numLinesToSkip = 2)
    void quanFryAgreesWithIonFunctions(double salinity, double celsius, double nanometres, double index) {
        Quantity t = of(celsius, "°C");
        Quantity wavelength = of(nanometres, "nm");
        assertEquals(
                index,
                Seawater.quanFryIndex(of(salinity, "1"), t, wavelength, warnings::add)
                        .value(),
                1e-10);
        assertEquals(List.of(), warnings);
        assertEquals(
                salinity,
                Seawater.quanFrySalinity(of(index, "1"), t, wavelength, warnings::add)
                        .value(),
                1e-6);
    }

    @Test
    void uncertaintyPassesThroughEveryStep() {
        Input s = of(30, 0.05, "g/kg");
        Input t = of(12, 0.02, "°C");
        Input p = of(20, 0.05, "MPa");
        assertPropagates(x -> Seawater.teos10Density(x[0], x[1], x[2], warnings::add), s, t, p);
        assertPropagates(x -> Seawater.teos10SoundSpeed(x[0], x[1], x[2], warnings::add), s, t, p);
        assertPropagates(x -> Seawater.unescoSoundSpeed(x[0], x[1], x[2], warnings::add), of(30, 0.1, "1"), t, p);
        assertPropagates(
                x -> Seawater.teos10SalinityFromDensity(x[0], x[1], x[2], warnings::add),
                of(1030, 0.01, "kg/m3"),
                t,
                p);
        assertPropagates(
                x -> Seawater.teos10SalinityFromSoundSpeed(x[0], x[1], x[2], warnings::add),
                of(1520, 0.1, "m/s"),
                t,
                p);
    }

    @Test
    void anEquationsErrorCancelsOnTheWayThereAndBack() {
        Quantity density = Seawater.teos10Density(of(35, "g/kg"), ROOM, SURFACE, warnings::add);
        assertEquals(4e-6, density.standardUncertainty() / density.value(), 1e-15);
        assertEquals(
                0,
                Seawater.teos10SalinityFromDensity(density, ROOM, SURFACE, warnings::add)
                        .standardUncertainty(),
                1e-15);
    }

    @Test
    void readingsOfPureWaterMayScatterBelowZero() {
        Quantity salinity = Seawater.teos10SalinityFromDensity(of(998.197146, "kg/m3"), ROOM, SURFACE, warnings::add);
        assertEquals(-0.013e-3, salinity.value(), 3e-7);
        assertWarned("0 g/kg to 42 g/kg", warnings);
    }

    @Test
    void warnsOutsideTheRange() {
        Seawater.teos10Density(of(35, "g/kg"), of(41, "°C"), SURFACE, warnings::add);
        assertWarned("-2 °C to 40 °C", warnings);
        Seawater.unescoSoundSpeed(of(41, "1"), ROOM, SURFACE, warnings::add);
        assertWarned("0 to 40", warnings);
        Seawater.coppensSoundSpeed(of(35, "1"), ROOM, of(5, "km"), warnings::add);
        assertWarned("0 km to 4 km", warnings);
        Seawater.quanFryIndex(of(36, "1"), ROOM, SODIUM, warnings::add);
        assertWarned("0 to 35", warnings);
        Salinity.pss78(of(1, "mS/cm"), ROOM, SURFACE, warnings::add);
        assertWarned("2 to 42", warnings);
    }

    @Test
    void refusesWhatIsNotSeawater() {
        assertRefused("is 35000 g/kg", () -> Seawater.teos10Density(of(35, "1"), ROOM, SURFACE, warnings::add));
        assertRefused(
                "absolute pressure is 0",
                () -> Seawater.teos10Density(of(35, "g/kg"), ROOM, of(0, "Pa"), warnings::add));
        assertRefused(
                "is 80 °C", () -> Seawater.teos10SoundSpeed(of(35, "g/kg"), of(80, "°C"), SURFACE, warnings::add));
        assertRefused(
                "without a unit", () -> Seawater.unescoSoundSpeed(of(35, 0.1, "g/kg"), ROOM, SURFACE, warnings::add));
        assertRefused(
                "density of 990",
                () -> Seawater.teos10SalinityFromDensity(of(990, "kg/m3"), ROOM, SURFACE, warnings::add));
        assertRefused(
                "is 1.025", () -> Seawater.teos10SalinityFromDensity(of(1.025, "kg/m3"), ROOM, SURFACE, warnings::add));
        assertRefused(
                "sound of 1800",
                () -> Seawater.teos10SalinityFromSoundSpeed(of(1800, "m/s"), ROOM, SURFACE, warnings::add));
        assertRefused("index of 1.4", () -> Seawater.quanFrySalinity(of(1.4, "1"), ROOM, SODIUM, warnings::add));
    }

    private static Quantity sea(double decibars) {
        return of(101_325 + 1e4 * decibars, "Pa");
    }
}
