package org.meniscus.workbench.internal.live;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/** The recent readings of some channels. Any thread may use it, and {@link #latest} never waits for a plot. */
public final class Channels {
    /** How many readings a channel holds. */
    static final int MOST = 1_000_000;
    /** How many all hold together, which takes 64 MB. */
    static final int MOST_OF_ALL = 4 * MOST;

    /** @param times and values are those of the last few readings, in seconds and in SI */
    public record Recent(String name, Reading last, double[] times, double[] values) {
        public static Recent of(Reading only) {
            return new Recent(only.channel(), only, new double[] {0}, new double[] {
                only.value().orElse(Double.NaN)
            });
        }

        /** With as many decimals as any of the last few had, so that the digits keep their places. */
        public String text() {
            if (last.value().isEmpty()) {
                return last.status().text();
            }
            if (last.waveform().isPresent()) {
                return last.unit().append(Rounded.digits(last.value().getAsDouble(), 3, last.unit())) + " peak to peak";
            }
            String number = digits(last.value().getAsDouble());
            int decimals = Arrays.stream(values)
                    .filter(Double::isFinite)
                    .mapToObj(this::digits)
                    .filter(each -> each.matches("-?\\d+\\.\\d+"))
                    .mapToInt(each -> each.length() - each.indexOf('.') - 1)
                    .max()
                    .orElse(0);
            return last.unit()
                    .append(
                            number.matches("-?[\\d.]+")
                                    ? new BigDecimal(number).setScale(decimals).toPlainString()
                                    : number);
        }

        private String digits(double value) {
            return Rounded.of(value, 0, last.unit()).value();
        }
    }

    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final Map<String, Recent> recent = new LinkedHashMap<>();
    private Instant origin = Instant.EPOCH;
    private double newest;
    private volatile long version;

    public static String describe(InstrumentUsed used) {
        return used.name()
                + (used.simulated() ? ", simulated" : " at " + used.address())
                + (used.identity().isEmpty() ? "" : ": " + used.identity())
                + (used.serialNumber().isEmpty() ? "" : ", serial number " + used.serialNumber());
    }

    /** @param source goes before the channels' names; empty if there is only one */
    public synchronized void add(String source, List<Reading> readings) {
        for (Reading reading : readings) {
            origin = channels.isEmpty() ? reading.time() : origin;
            String name = (source + " " + reading.channel()).strip();
            Channel channel = channels.computeIfAbsent(name, key -> new Channel(reading));
            newest = Duration.between(origin, reading.time()).toNanos() / 1e9;
            channel.add(newest, reading, Math.min(MOST, MOST_OF_ALL / channels.size()));
            int few = Math.min(channel.size(), ChannelStability.READINGS);
            synchronized (recent) {
                recent.put(name, new Recent(name, reading, channel.times(few), channel.values(few)));
            }
        }
        version++;
    }

    /** Changes whenever readings come. */
    public long version() {
        return version;
    }

    /** In the order in which the channels first gave a reading. */
    public List<Recent> latest() {
        synchronized (recent) {
            return List.copyOf(recent.values());
        }
    }

    /**
     * Copies the readings, so it is not for the UI thread. Of an oscilloscope, the last waveform is plotted.
     *
     * @param names of channels with the same unit
     * @param span how many seconds to look back
     */
    synchronized Plot plot(String title, List<String> names, double span) {
        Reading first = channels.get(names.get(0)).last();
        String yLabel = Plot.axis(names.size() == 1 ? names.get(0) : "Reading", first.unit());
        if (first.waveform().isPresent()) {
            return waveforms(title, names, first.unit());
        }
        Unit time = Unit.of(newest > 6 * 3600 ? "h" : newest > 600 ? "min" : "s");
        boolean dropped = names.stream().map(channels::get).anyMatch(Channel::hasDropped);
        // The zoom is kept while the title is, and would be wrong in another unit.
        Plot plot = Plot.of(
                title + ", " + time.symbol(),
                Plot.axis("Time", time) + (dropped ? "  (the oldest readings are no longer held)" : ""),
                yLabel);
        for (String name : names) {
            Channel channel = channels.get(name);
            int count = Double.isInfinite(span) ? channel.size() : channel.countSince(newest - span);
            plot = plot.with(Series.of(
                    name,
                    Series.Style.LINE,
                    time.fromSi(channel.times(count)),
                    first.unit().fromSi(channel.values(count))));
        }
        return plot;
    }

    private Plot waveforms(String title, List<String> names, Unit unit) {
        Unit time = Unit.of("µs");
        Plot plot = Plot.of(title, Plot.axis("Time from the trigger", time), Plot.axis("Last waveform", unit));
        for (String name : names) {
            Optional<Waveform> wave = channels.get(name).last().waveform();
            if (wave.isPresent()) {
                double[] samples = wave.get().samples();
                double[] times = IntStream.range(0, samples.length)
                        .mapToDouble(i -> wave.get().start() + i * wave.get().step())
                        .toArray();
                plot = plot.with(Series.of(name, Series.Style.LINE, time.fromSi(times), unit.fromSi(samples)));
            }
        }
        return plot;
    }
}
