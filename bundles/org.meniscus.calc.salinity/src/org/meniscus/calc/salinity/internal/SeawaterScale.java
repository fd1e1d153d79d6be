package org.meniscus.calc.salinity.internal;

import static org.meniscus.calc.salinity.internal.SalinityMessages.MESSAGES;

import org.meniscus.equations.Salinity;
import org.meniscus.equations.Seawater;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/** Absolute Salinity on TEOS-10. */
final class SeawaterScale implements SalinityScale {
    @Override
    public String name() {
        return "TEOS-10";
    }

    @Override
    public Message meaning() {
        return MESSAGES.get("teos-10-scale");
    }

    @Override
    public Quantity salinity(Route route, Quantity reading, SalinitySample sample, MessageSink warnings) {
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
