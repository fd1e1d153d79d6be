package org.meniscus.calc.salinity.internal;

import static org.meniscus.calc.salinity.internal.SalinityMessages.MESSAGES;

import java.util.function.Function;
import org.meniscus.api.Parameter;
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
    public Quantity salinity(
            Route route, Quantity reading, Function<Parameter, Quantity> conditions, MessageSink warnings) {
        Quantity t = conditions.apply(SalinityParameters.TEMPERATURE);
        return switch (route) {
            case DENSITY ->
                Seawater.teos10SalinityFromDensity(reading, t, conditions.apply(SalinityParameters.PRESSURE), warnings);
            case SPEED ->
                Seawater.teos10SalinityFromSoundSpeed(
                        reading, t, conditions.apply(SalinityParameters.PRESSURE), warnings);
            case INDEX ->
                Salinity.reference(Seawater.quanFrySalinity(
                        reading, t, conditions.apply(SalinityParameters.WAVELENGTH), warnings));
        };
    }
}
