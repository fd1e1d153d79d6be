package org.meniscus.calc.model.internal;

import java.util.List;
import java.util.function.BiFunction;
import org.meniscus.calc.model.internal.Functions.Function;
import org.meniscus.equations.AirDensity;
import org.meniscus.equations.AirRefractiveIndex;
import org.meniscus.equations.CallendarVanDusen;
import org.meniscus.equations.Its90;
import org.meniscus.equations.Methane;
import org.meniscus.equations.Salinity;
import org.meniscus.equations.Seawater;
import org.meniscus.equations.SeawaterPh;
import org.meniscus.equations.SilverChloride;
import org.meniscus.equations.SodiumChloride;
import org.meniscus.equations.Steel316;
import org.meniscus.equations.Water;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.MessageSink;

/** The reference equations that a model can call. To add one, add an entry here and a row to docs/methods/model.md. */
final class ReferenceEquations {
    /** From the arguments, and somewhere to send warnings, to the value. */
    private interface Body extends BiFunction<Quantity[], MessageSink, Quantity> {}

    private static final Quantity USUAL_CO2 = Quantity.constant(0.0004);
    private static final Quantity CIDDOR_CO2 = Quantity.constant(0.00045);
    private static final Quantity SURFACE = Quantity.constant(0, Unit.of("m"));
    private static final Quantity ONE_ATMOSPHERE = Quantity.constant(101_325, Unit.of("Pa"));

    static final List<Function> ALL = List.of(
            equation(
                    "air_density(t, p, h[, co2])",
                    (x, warnings) -> AirDensity.cipm2007(x[0], x[1], x[2], x.length > 3 ? x[3] : USUAL_CO2, warnings)),
            equation("air_density_oiml(t, p, h)", (x, warnings) -> AirDensity.oimlR111(x[0], x[1], x[2], warnings)),
            equation("water_density(t[, p])", (x, warnings) -> Water.iapws95Density(x[0], pressure(x, 1), warnings)),
            equation(
                    "water_density_tanaka(t[, p])",
                    (x, warnings) -> Water.tanakaDensity(x[0], pressure(x, 1), warnings)),
            equation(
                    "water_sound_speed(t[, p])",
                    (x, warnings) -> Water.iapws95SoundSpeed(x[0], pressure(x, 1), warnings)),
            equation("water_sound_speed_marczak(t)", (x, warnings) -> Water.marczakSoundSpeed(x[0], warnings)),
            equation("water_vapour_pressure(t)", (x, warnings) -> Water.vapourPressure(x[0], warnings)),
            equation("water_dissolved_air(t)", (x, warnings) -> Water.dissolvedAirCorrection(x[0], warnings)),
            equation("tap_water_density(rho)", (x, warnings) -> Water.tapWaterDensity(x[0])),
            equation(
                    "seawater_density(SA, t[, p])",
                    (x, warnings) -> Seawater.teos10Density(x[0], x[1], pressure(x, 2), warnings)),
            equation(
                    "seawater_sound_speed(SA, t[, p])",
                    (x, warnings) -> Seawater.teos10SoundSpeed(x[0], x[1], pressure(x, 2), warnings)),
            equation(
                    "seawater_sound_speed_unesco(SP, t[, p])",
                    (x, warnings) -> Seawater.unescoSoundSpeed(x[0], x[1], pressure(x, 2), warnings)),
            equation(
                    "seawater_sound_speed_coppens(SP, t[, depth])",
                    (x, warnings) -> Seawater.coppensSoundSpeed(x[0], x[1], x.length > 2 ? x[2] : SURFACE, warnings)),
            equation(
                    "seawater_refractive_index(SP, t, wavelength)",
                    (x, warnings) -> Seawater.quanFryIndex(x[0], x[1], x[2], warnings)),
            equation(
                    "salinity_from_density(rho, t[, p])",
                    (x, warnings) -> Seawater.teos10SalinityFromDensity(x[0], x[1], pressure(x, 2), warnings)),
            equation(
                    "salinity_from_sound_speed(c, t[, p])",
                    (x, warnings) -> Seawater.teos10SalinityFromSoundSpeed(x[0], x[1], pressure(x, 2), warnings)),
            equation(
                    "salinity_from_refractive_index(n, t, wavelength)",
                    (x, warnings) -> Salinity.reference(Seawater.quanFrySalinity(x[0], x[1], x[2], warnings))),
            equation(
                    "practical_salinity(conductivity, t[, p])",
                    (x, warnings) -> Salinity.pss78(x[0], x[1], pressure(x, 2), warnings)),
            equation("reference_salinity(SP)", (x, warnings) -> Salinity.reference(x[0])),
            equation("ph_mcp_liu(R, SP, t)", (x, warnings) -> SeawaterPh.liu2011(x[0], x[1], x[2], warnings)),
            equation(
                    "ph_mcp_mueller_rehder(R, SP, t)",
                    (x, warnings) -> SeawaterPh.muellerRehder2018(x[0], x[1], x[2], warnings)),
            equation("ph_tris(SP, t)", (x, warnings) -> SeawaterPh.trisBuffer(x[0], x[1], warnings)),
            equation("agcl_standard_potential(t)", (x, warnings) -> SilverChloride.standardPotential(x[0], warnings)),
            equation("methane_density(t, p)", (x, warnings) -> Methane.SETZMANN_WAGNER.density(x[0], x[1], warnings)),
            equation(
                    "methane_sound_speed(t, p)",
                    (x, warnings) -> Methane.SETZMANN_WAGNER.soundSpeed(x[0], x[1], warnings)),
            equation("methane_density_gerg(t, p)", (x, warnings) -> Methane.GERG_2008.density(x[0], x[1], warnings)),
            equation(
                    "methane_sound_speed_gerg(t, p)",
                    (x, warnings) -> Methane.GERG_2008.soundSpeed(x[0], x[1], warnings)),
            equation("steel316_expansion(t)", (x, warnings) -> Steel316.expansion(x[0], warnings)),
            equation(
                    "steel316_expansion_coefficient(t)",
                    (x, warnings) -> Steel316.expansionCoefficient(x[0], warnings)),
            equation("its90_ratio(t)", (x, warnings) -> Its90.referenceRatio(x[0])),
            equation("its90_temperature(Wr)", (x, warnings) -> Its90.referenceTemperature(x[0])),
            equation("iec60751_ratio(t)", (x, warnings) -> CallendarVanDusen.IEC_60751.ratio(x[0], warnings)),
            equation(
                    "iec60751_temperature(ratio)",
                    (x, warnings) -> CallendarVanDusen.IEC_60751.temperature(x[0], warnings)),
            equation("nacl_density(w, t)", (x, warnings) -> SodiumChloride.laliberteDensity(x[0], x[1], warnings)),
            equation(
                    "nacl_from_density(rho)",
                    (x, warnings) -> SodiumChloride.densityTable().massFraction(x[0], warnings)),
            equation(
                    "nacl_from_refractive_index(n)",
                    (x, warnings) -> SodiumChloride.refractiveIndexTable().massFraction(x[0], warnings)),
            equation(
                    "air_refractive_index(wavelength, t, p, h[, co2])",
                    (x, warnings) -> AirRefractiveIndex.ciddor1996(
                            x[0], x[1], x[2], x[3], x.length > 4 ? x[4] : CIDDOR_CO2, warnings)),
            equation(
                    "air_refractive_index_edlen(wavelength, t, p, h)",
                    (x, warnings) -> AirRefractiveIndex.modifiedEdlen(x[0], x[1], x[2], x[3], warnings)));

    private ReferenceEquations() {}

    private static Quantity pressure(Quantity[] arguments, int index) {
        return arguments.length > index ? arguments[index] : ONE_ATMOSPHERE;
    }

    /** The usage gives the name and the number of arguments. Those after a square bracket may be left out. */
    private static Function equation(String usage, Body body) {
        return new Function(
                usage,
                usage.split("\\[")[0].split(",").length,
                usage.split(",").length,
                // Even from exact arguments, the value has the equation's own uncertainty.
                (arguments, warnings) -> ModelValue.derived(
                        body.apply(
                                arguments.stream().map(Temperatures::argument).toArray(Quantity[]::new), warnings),
                        ModelValue.Origin.UNCERTAIN_INPUTS));
    }
}
