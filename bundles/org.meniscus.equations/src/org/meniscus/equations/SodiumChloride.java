package org.meniscus.equations;

import static org.meniscus.equations.EquationsMessages.MESSAGES;
import static org.meniscus.equations.Units.CELSIUS;
import static org.meniscus.equations.Units.DENSITY;
import static org.meniscus.equations.Units.GRAM_PER_KILOGRAM;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * Solutions of sodium chloride in water. The tables are those of the CRC Handbook, 102nd edition, "Concentrative
 * properties of aqueous solutions", at 20 °C, with a row for pure water added. They are not a scale for seawater.
 */
public final class SodiumChloride {
    /** Mass fraction in %, density in kg/m³, and refractive index at 589 nm relative to air. */
    private static final double[][] HANDBOOK = {
        {0.0, 998.2, 1.3330},
        {0.1, 998.9, 1.3332},
        {0.2, 999.7, 1.3333},
        {0.3, 1000.4, 1.3335},
        {0.4, 1001.1, 1.3337},
        {0.5, 1001.8, 1.3339},
        {1.0, 1005.3, 1.3347},
        {1.5, 1008.9, 1.3356},
        {2.0, 1012.5, 1.3365},
        {2.5, 1016.0, 1.3374},
        {3.0, 1019.6, 1.3383},
        {3.5, 1023.2, 1.3391},
        {4.0, 1026.8, 1.3400},
        {4.5, 1030.4, 1.3409},
        {5.0, 1034.0, 1.3418},
        {6.0, 1041.3, 1.3435},
        {7.0, 1048.6, 1.3453},
        {8.0, 1055.9, 1.3470},
        {9.0, 1063.3, 1.3488},
        {10.0, 1070.7, 1.3505},
        {11.0, 1078.1, 1.3523},
        {12.0, 1085.7, 1.3541},
        {13.0, 1093.2, 1.3558},
        {14.0, 1100.8, 1.3576},
        {15.0, 1108.5, 1.3594},
        {16.0, 1116.2, 1.3612},
        {17.0, 1124.0, 1.3630},
        {18.0, 1131.9, 1.3648},
        {19.0, 1139.8, 1.3666},
        {20.0, 1147.8, 1.3684},
        {21.0, 1155.8, 1.3702},
        {22.0, 1164.0, 1.3721},
        {23.0, 1172.1, 1.3739},
        {24.0, 1180.4, 1.3757},
        {25.0, 1188.7, 1.3776},
        {26.0, 1197.2, 1.3795}
    };

    private static final Supplier<Message> LALIBERTE = MESSAGES.later("name.laliberte");
    private static final Range ANY_FRACTION =
            new Range(MESSAGES.later("argument.mass-fraction"), -2, 300, GRAM_PER_KILOGRAM);
    private static final Range ANY_TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), -20, 150, CELSIUS);
    private static final Range FRACTION =
            new Range(MESSAGES.later("argument.mass-fraction"), 0, 266, GRAM_PER_KILOGRAM);
    private static final Range TEMPERATURE = new Range(MESSAGES.later("argument.temperature"), 0, 140, CELSIUS);

    /** Its largest deviation from the handbook, 0.53 kg/m³, taken as a rectangular limit. */
    private static final OwnUncertainty LALIBERTE_ERROR =
            OwnUncertainty.relative("laliberte-2009", "Laliberté equation", 300);

    /** A limit of a tenth of the correction: three times what it differs by from TEOS-10's for seawater as dense. */
    private static final OwnUncertainty DENSITY_TO_20_ERROR =
            OwnUncertainty.relative("nacl-density-to-20", "Correction of the density to 20 °C", 58_000);

    /** A limit of all the salt's part of the correction, which is known for seawater only. */
    private static final OwnUncertainty INDEX_TO_20_ERROR =
            OwnUncertainty.relative("nacl-index-to-20", "Correction of the index to 20 °C", 580_000);

    private static final Quantity TWENTY = Quantity.constant(20, CELSIUS);
    private static final Quantity SODIUM_LINE = Quantity.constant(589.3, Unit.of("nm"));
    private static final double SEAWATER_SALINITY = 35;

    private SodiumChloride() {}

    /** With limits of ±1 g/kg on each mass fraction and half the last digit on each density. */
    public static ConcentrationTable densityTable() {
        return handbook("density", MESSAGES.later("argument.density"), DENSITY, 1)
                .withLimits(1e-3, 0.05);
    }

    /** With limits of ±1 g/kg on each mass fraction and half the last digit on each index. The fractions are those of the densities. */
    public static ConcentrationTable refractiveIndexTable() {
        return handbook("refractive index", MESSAGES.later("argument.refractive-index"), Unit.ONE, 2)
                .beside(densityTable())
                .withLimits(1e-3, 5e-5);
    }

    /** Laliberté, J. Chem. Eng. Data 54 (2009) 1725: good for the dependence on temperature, but not as a scale. */
    public static Quantity laliberteDensity(Quantity massFraction, Quantity temperature, Consumer<String> warnings) {
        ANY_FRACTION.require(LALIBERTE, massFraction);
        ANY_TEMPERATURE.require(LALIBERTE, temperature);
        FRACTION.warnOutside(LALIBERTE, massFraction, warnings);
        TEMPERATURE.warnOutside(LALIBERTE, temperature, warnings);
        return LALIBERTE_ERROR.addedTo(
                laliberte(massFraction, temperature.in(CELSIUS)).withUnit(DENSITY));
    }

    /** What a solution's density at 20 °C is, over that at another temperature, with this correction's own error. */
    public static Quantity densityRatioTo20(Quantity massFraction, Quantity temperature) {
        ANY_TEMPERATURE.require(LALIBERTE, temperature);
        Quantity ratio = laliberte(massFraction, Quantity.constant(20))
                .dividedBy(laliberte(massFraction, temperature.in(CELSIUS)));
        return DENSITY_TO_20_ERROR.addedTo(ratio.plus(-1)).plus(1);
    }

    /**
     * What a solution's refractive index at 20 °C is above that at another temperature, with this correction's own
     * error. Quan and Fry's equation for seawater stands in; it is linear in the salinity, and is extended so.
     */
    public static Quantity indexChangeTo20(Quantity massFraction, Quantity temperature) {
        Quantity ofWater = seawaterIndexChange(0, temperature);
        Quantity ofSalt = seawaterIndexChange(SEAWATER_SALINITY, temperature).minus(ofWater);
        return ofWater.plus(INDEX_TO_20_ERROR.addedTo(ofSalt.times(massFraction).times(1000 / SEAWATER_SALINITY)));
    }

    private static Quantity seawaterIndexChange(double salinity, Quantity temperature) {
        return Seawater.quanFryIndex(Quantity.constant(salinity), TWENTY, SODIUM_LINE, inRange -> {})
                .minus(Seawater.quanFryIndex(Quantity.constant(salinity), temperature, SODIUM_LINE, inRange -> {}));
    }

    private static Quantity laliberte(Quantity w, Quantity t) {
        Quantity water = t.polynomial(999.83952, 16.945176, -7.9870401e-3, -4.6170461e-5, 1.0556302e-7, -2.8054253e-10)
                .dividedBy(t.polynomial(1, 0.01687985));
        Quantity apparent = w.polynomial(0.0636354335906616, -0.00324112223655149)
                .times(t.plus(3317.34854426537).pow(2).times(1e-6).exp())
                .dividedBy(w.plus(t.polynomial(1.01371399467365, 0.0145951015210159)));
        return w.polynomial(1, -1).dividedBy(water).plus(w.dividedBy(apparent)).reciprocal();
    }

    private static ConcentrationTable handbook(String property, Supplier<Message> words, Unit unit, int column) {
        return ConcentrationTable.of(
                property,
                words,
                unit,
                Arrays.stream(HANDBOOK).mapToDouble(row -> row[0] / 100).toArray(),
                Arrays.stream(HANDBOOK).mapToDouble(row -> row[column]).toArray());
    }
}
