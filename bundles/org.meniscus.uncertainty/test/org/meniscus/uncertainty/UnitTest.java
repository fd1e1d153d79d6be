package org.meniscus.uncertainty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Factors from the SI Brochure and NIST SP 811, appendix B. */
class UnitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            °C         | 274.15       | K         | °C
            degC       | 274.15       | K         | °C
            deg C      | 274.15       | K         | °C
            ºC         | 274.15       | K         | °C
            ℃          | 274.15       | K         | °C
            degF       | 255.92777778 | K         | °F
            Δ°F        | 0.5555555556 | K         | °F
            delta_degC | 1            | K         | °C
            µg         | 1e-9         | kg        | µg
            μg         | 1e-9         | kg        | µg
            ug         | 1e-9         | kg        | µg
            kg/m³      | 1            | kg/m3     | kg/m³
            kg/m3      | 1            | kg/m3     | kg/m³
            kg m^-3    | 1            | kg/m3     | kg m⁻³
            kg·m⁻³     | 1            | kg/m3     | kg m⁻³
            g/cm3      | 1000         | kg/m3     | g/cm³
            mg/mL      | 1            | kg/m3     | mg/mL
            mPa s      | 0.001        | Pa s      | mPa s
            mPa.s      | 0.001        | Pa s      | mPa s
            mPas       | 0.001        | Pa s      | mPa s
            mbar       | 100          | Pa        | mbar
            dbar       | 1e4          | Pa        | dbar
            mmHg       | 133.3223874  | Pa        | mmHg
            psi        | 6894.757293  | Pa        | psi
            %          | 0.01         | 1         | %
            % RH       | 0.01         | 1         | %
            ppm        | 1e-6         | 1         | ppm
            g/kg       | 0.001        | 1         | g/kg
            ml         | 1e-6         | m3        | ml
            min        | 60           | s         | min
            /K         | 1            | 1/K       | 1/K
            ppm/°C     | 1e-6         | 1/K       | ppm/°C
            °C/min     | 0.0166666667 | K/s       | °C/min
            kohm       | 1000         | ohm       | kΩ
            mV/mA      | 1            | ohm       | mV/mA
            arcmin     | 2.908882087e-4 | 1       | arcmin
            ″          | 4.848136811e-6 | 1       | arcsec
            rpm        | 0.0166666667 | 1/s       | rpm
            dB/m       | 1            | dB/m      | dB/m
            PSU        | 1            | 1         | psu
            US gal     | 3.785411784e-3 | m3      | gal_US
            gal (US)/min | 6.30901964e-5 | m3/s   | gal_US/min
            imp gal    | 4.54609e-3   | m3        | gal_UK
            US fl oz   | 2.957352956e-5 | m3      | floz_US
            floz_UK    | 2.84130625e-5 | m3       | floz_UK
            oz avdp    | 0.028349523125 | kg      | oz_av
            oz t       | 0.0311034768 | kg        | ozt
            grain      | 6.479891e-5  | kg        | grain
            MHz        | 1e6          | Hz        | MHz
            mN/m       | 0.001        | kg/s2     | mN/m
            J/(mol K)  | 1            | kg m2/(s2 K mol) | J/(mol K)
            """)
    void readsUnitsAsLabsTypeThem(String typed, double oneInSi, String coherent, String printed) {
        Unit unit = Unit.of(typed);
        assertEquals(oneInSi, unit.toSi(1), 3e-9 * oneInSi);
        assertEquals(coherent, unit.coherent().asciiSymbol());
        assertEquals(printed, unit.symbol());
        assertEquals(unit, Unit.of(unit.toString()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hpa     | Did you mean hPa?
            Kg      | Did you mean kg?
            gal/min | Write gal_US or gal_UK
            oz      | ozt for the troy ounce
            fl oz   | floz_US or floz_UK
            gr      | Write g or grain
            furlong | 'furlong' is not known
            J/mol K | can be read in two ways
            kg/     | is not a unit
            (kg     | is not a unit
            m333    | is not a unit
            """)
    void refusesWhatItWouldHaveToGuess(String typed, String message) {
        String actual =
                assertThrows(InvalidValueException.class, () -> Unit.of(typed)).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    @Test
    void aDifferenceOfTemperaturesHasNoZeroPoint() {
        assertEquals(77, Unit.of("°F").fromSi(Unit.of("°C").toSi(25)), 1e-12);
        assertEquals(0.9, Unit.of("°F").difference().fromSi(0.5), 1e-15);
        assertFalse(Unit.of("°C").per(Unit.ONE).hasOffset());
    }

    @ParameterizedTest
    @CsvSource({"mrad/s, 1, 0", "kHz, 0, 1", "1/s, 0, 0", "V/(rad/s), -1, 0", "(°/Hz)2, 2, -2", "°C, 0, 0"})
    void countsAnglesAndCycles(String typed, double angles, double cycles) {
        assertEquals(angles, Unit.of(typed).anglePower(), 0);
        assertEquals(cycles, Unit.of(typed).cyclePower(), 0);
    }

    @Test
    void decimalPrefixesConvertWithoutBinaryNoise() {
        assertEquals(0.000009, Unit.of("mg").toSi(9));
        assertEquals(7950, Unit.of("mg/cm3").toSi(7950));
    }

    @Test
    void fitsAPrefixToASmallDifference() {
        assertEquals("µg", Unit.of("g").fitting(1.7e-8).symbol());
        assertEquals("g", Unit.of("g").fitting(1.7e-5).symbol());
        assertEquals("kg/m³", Unit.of("kg/m3").fitting(1e-6).symbol());
    }

    @Property(seed = "1", tries = 3000)
    void anyTextIsAUnitThatReadsBackOrARefusal(
            @ForAll
                    @StringLength(max = 9)
                    @Chars({
                        'k', 'g', 'm', 's', 'K', '°', 'C', '/', '(', ')', ' ', '^', '-', '1', '3', '0', '.', '²', 'Δ'
                    })
                    String text) {
        Unit unit;
        try {
            unit = Unit.of(text);
        } catch (InvalidValueException e) {
            assertFalse(e.getMessage().isBlank());
            return;
        }
        assertEquals(unit.toSi(2), Unit.of(unit.toString()).toSi(2));
        assertTrue(unit.toSi(2) > 0);
    }
}
