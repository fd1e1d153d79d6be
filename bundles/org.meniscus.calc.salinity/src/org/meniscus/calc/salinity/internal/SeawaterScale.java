package org.meniscus.calc.salinity.internal;

import java.util.function.Consumer;
import org.meniscus.equations.Salinity;
import org.meniscus.equations.Seawater;
import org.meniscus.uncertainty.Quantity;

/** Absolute Salinity on TEOS-10. */
final class SeawaterScale implements SalinityScale {
    @Override
    public String name() {
        return "TEOS-10";
    }

    @Override
    public String meaning() {
        return "TEOS-10: the Absolute Salinity of the seawater of Reference Composition that reads the same.";
    }

    @Override
    public Quantity salinity(Route route, Quantity reading, SalinitySample sample, Consumer<String> warnings) {
        Quantity t = sample.quantity(SalinityParameters.TEMPERATURE);
        return switch (route) {
            case DENSITY ->
                Seawater.teos10SalinityFromDensity(reading, t, sample.quantity(SalinityParameters.PRESSURE), warnings);
            case SPEED ->
                Seawater.teos10SalinityFromSoundSpeed(
                        reading, t, sample.quantity(SalinityParameters.PRESSURE), warnings);
            case INDEX ->
                Salinity.reference(
                        Seawater.quanFrySalinity(reading, t, sample.quantity(SalinityParameters.WAVELENGTH), warnings));
        };
    }
}
