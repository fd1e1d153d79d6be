package org.meniscus.driver.oscilloscope.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.SimulatedWorld;
import org.meniscus.api.instrument.Simulation;

/**
 * The simulated cell with two reflectors, as an 8-bit oscilloscope sees it: the burst at time 0, and an echo that begins
 * at 2L/w for each path. The ranges are chosen to fit, as an operator would.
 */
final class SimulatedEchoes {
    /**
     * @param voltsPerCode that of one of the 256 steps
     * @param codes from -128 to 127; either end means clipped
     */
    record Shot(double start, double step, double voltsPerCode, int[] codes) {
        byte[] words(IntUnaryOperator word) {
            ByteBuffer bytes = ByteBuffer.allocate(2 * codes.length);
            Arrays.stream(codes).forEach(code -> bytes.putShort((short) word.applyAsInt(code)));
            return bytes.array();
        }
    }

    /**
     * The way to a reflector and back.
     *
     * @param across the time that sound takes over the source's diameter; zero for a plane wave
     */
    private record Path(double time, double across) {
        private static final int EDGE_WAVES = 100;

        /**
         * The mean pressure on a piston is the plane wave less the waves from its edge: Williams's integral, taken in
         * time. So it shares no formula with the correction that it is there to test.
         */
        double received(double now, double frequency, double length) {
            double pressure = echo(now - time, frequency, length);
            if (across == 0 || now < time || now > Math.hypot(time, across) + length) {
                return pressure;
            }
            for (int i = 0; i < EDGE_WAVES; i++) {
                double angle = (i + 0.5) * Math.PI / 2 / EDGE_WAVES;
                double arrival = Math.hypot(time, across * Math.cos(angle));
                pressure -= 2 * Math.pow(Math.sin(angle), 2) / EDGE_WAVES * echo(now - arrival, frequency, length);
            }
            return pressure;
        }
    }

    /** The receiver's peak voltage for each volt, peak to peak, of the generator. */
    private static final double COUPLING = 0.08;

    private static final double FIRST_ECHO = 0.6;
    private static final double SECOND_ECHO = 0.4;
    private static final double BEFORE_TRIGGER = 0.05;

    private final Simulation simulation;
    private final DoubleSupplier baseline;

    SimulatedEchoes(Simulation simulation) {
        this.simulation = simulation;
        baseline = simulation.sensor(ScopeWaveforms.CHANNEL, "baseline", 0, 0.004);
    }

    Shot fire(int points) {
        SimulatedWorld world = simulation.world();
        double speed = world.get("sound-speed", "m/s", 1482.35);
        double across = 2 * world.get("source-radius", "m", 0) / speed;
        Path near = new Path(2 * world.get("path-short", "m", 0.030) / speed, across);
        Path far = new Path(2 * world.get("path-long", "m", 0.045) / speed, across);
        double frequency = world.get("burst-frequency", "Hz", 4e6);
        double length = world.get("burst-cycles", "1", 5) / frequency;
        double peak = COUPLING * world.get("burst-amplitude", "V", 10);
        double span = range(1.1 * (Math.max(near.time(), far.time()) + length));
        double voltsPerCode = range(Math.max(0.2, 1.2 * peak)) / 128;
        double gain = simulation.range() == Status.OK ? 1 : 1000;
        double start = -BEFORE_TRIGGER * span;
        double step = span / points;
        int[] codes = new int[points];
        for (int i = 0; i < points; i++) {
            double time = start + i * step;
            double signal = carrier(time, frequency, length)
                    + FIRST_ECHO * near.received(time, frequency, length)
                    + SECOND_ECHO * far.received(time, frequency, length);
            long code = Math.round(gain * (peak * signal + baseline.getAsDouble()) / voltsPerCode);
            codes[i] = (int) Math.max(-128, Math.min(127, code));
        }
        return new Shot(start, step, voltsPerCode, codes);
    }

    private static double carrier(double time, double frequency, double length) {
        return time < 0 || time > length ? 0 : Math.sin(2 * Math.PI * frequency * time);
    }

    /** The transducer rounds the envelope. */
    private static double echo(double time, double frequency, double length) {
        return time < 0 || time > length
                ? 0
                : carrier(time, frequency, length) * Math.pow(Math.sin(Math.PI * time / length), 2);
    }

    /** The next of 1, 2, 5, 10. */
    private static double range(double least) {
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double leading = least / decade;
        return decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }
}
