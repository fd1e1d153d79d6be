package org.meniscus.driver.oscilloscope.internal;

import static org.meniscus.driver.oscilloscope.internal.OscilloscopeDriverMessages.MESSAGES;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Scpi;
import org.meniscus.api.instrument.Wire;

/** What the drivers of both makers declare, and how they turn codes into volts. */
final class ScopeWaveforms {
    static final Parameter CHANNEL = Parameter.quantity("waveform", "Waveform", "V");
    static final Parameter INPUT = Parameter.integer("input", "The oscilloscope's channel")
            .withLimits(1, 4)
            .withDefault("1");
    static final Parameter POINTS = Parameter.integer("points", "Most samples to fetch")
            .withLimits(100, 4_000_000)
            .withDefault("20000");

    private ScopeWaveforms() {}

    static DriverDeclaration.Builder declaration(String title) {
        return Scpi.declaration(title)
                .lineDefault(LineSettings.TIMEOUT, "10 s")
                .settings(INPUT, POINTS)
                .channels(CHANNEL);
    }

    /** Converts 16-bit codes, which must be as many as the preamble says. */
    static double[] volts(ByteBuffer block, double points, IntToDoubleFunction scale) {
        if (block.remaining() != 2 * points) {
            throw new InstrumentException(
                    Failure.BAD_REPLY, MESSAGES.get("wrong-length", Wire.format("%.0f", points), block.remaining()));
        }
        double[] volts = new double[block.remaining() / 2];
        Arrays.setAll(volts, i -> scale.applyAsDouble(block.getShort(2 * i)));
        return volts;
    }
}
