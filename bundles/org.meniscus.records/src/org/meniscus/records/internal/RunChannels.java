package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.files.Names;
import org.meniscus.job.RunLink;
import org.meniscus.job.ValueText;
import org.meniscus.records.Runs;
import org.meniscus.uncertainty.Unit;

/** The channels of a saved run that a table takes, and what their columns are called. Samples are read on demand. */
final class RunChannels {
    /**
     * @param order of saving, among all the run's readings
     * @param value in SI units; NaN if there is none
     */
    record Point(Instant time, long order, double value, Unit unit, Reading.Status status, boolean isWaveform) {
        boolean isUsable() {
            return status == Reading.Status.OK;
        }
    }

    static final class Channel {
        private final String instrument;
        private final String name;
        private final List<Point> points = new ArrayList<>();

        private Channel(String instrument, String name) {
            this.instrument = instrument;
            this.name = name;
        }

        List<Point> points() {
            return points;
        }

        boolean hasUsable() {
            return points.stream().anyMatch(Point::isUsable);
        }

        boolean hasWaveforms() {
            return waveformCount() > 0;
        }

        int waveformCount() {
            return (int) points.stream().filter(Point::isWaveform).count();
        }

        /** That of its first usable reading. */
        Unit unit() {
            return ValueText.unambiguous(points.stream()
                    .filter(Point::isUsable)
                    .findFirst()
                    .orElseThrow()
                    .unit());
        }

        private String qualified() {
            return instrument + "." + name;
        }
    }

    private final Runs runs;
    private final RunLink link;
    private final Map<List<String>, Channel> all = new LinkedHashMap<>();
    private final List<Channel> chosen;
    private long count;

    RunChannels(Runs runs, RunLink link) {
        this.runs = runs;
        this.link = link;
        runs.read(link.id(), this::add);
        if (all.isEmpty()) {
            throw new InputException(MESSAGES.get("run-empty", link.id()));
        }
        chosen = link.option(RunLink.CHANNELS)
                .map(listed -> Arrays.stream(listed.split(",", -1))
                        .flatMap(name -> named(name.strip()).stream())
                        .distinct()
                        .toList())
                .orElse(List.copyOf(all.values()));
        chosen.forEach(this::requireOneDimension);
    }

    List<Channel> chosen() {
        return chosen;
    }

    /** The time of the run's first reading. */
    Instant start() {
        return all.values().stream()
                .flatMap(channel -> channel.points.stream())
                .map(Point::time)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** With its instrument's name before it where the table would otherwise have the name twice. */
    String name(Channel channel) {
        String key = Names.key(channel.name);
        long alike = chosen.stream()
                .filter(other -> Names.key(other.name).equals(key))
                .count();
        return alike > 1 || key.equals("time") ? channel.qualified() : channel.name;
    }

    /** @param number counted from one through all these channels, in the order of saving */
    Map.Entry<Channel, Reading> waveform(List<Channel> channels, int number) {
        List<Map.Entry<Channel, Reading>> found = new ArrayList<>();
        AtomicInteger seen = new AtomicInteger();
        runs.read(link.id(), (instrument, reading) -> {
            Channel channel = all.get(List.of(instrument, reading.channel()));
            if (reading.waveform().isPresent() && channels.contains(channel) && seen.incrementAndGet() == number) {
                found.add(Map.entry(channel, reading));
            }
        });
        return found.get(0);
    }

    private void add(String instrument, Reading reading) {
        all.computeIfAbsent(List.of(instrument, reading.channel()), key -> new Channel(instrument, reading.channel()))
                .points
                .add(new Point(
                        reading.time(),
                        count++,
                        reading.value().orElse(Double.NaN),
                        reading.unit(),
                        reading.status(),
                        reading.waveform().isPresent()));
    }

    /** By {@code INSTRUMENT.CHANNEL}, by a channel's name or by an instrument's, in that order. */
    private List<Channel> named(String wanted) {
        List<Function<Channel, String>> spellings =
                List.of(Channel::qualified, channel -> channel.name, channel -> channel.instrument);
        return spellings.stream()
                .map(spelling -> all.values().stream()
                        .filter(channel -> spelling.apply(channel).equals(wanted))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(MESSAGES.get(
                        "run-channel-unknown",
                        link.id(),
                        wanted,
                        Names.suggestion(
                                wanted,
                                all.values().stream().map(Channel::qualified).toList()))));
    }

    /** A multimeter can be switched to another quantity during a run. */
    private void requireOneDimension(Channel channel) {
        List<Unit> units = channel.points.stream()
                .filter(Point::isUsable)
                .map(Point::unit)
                .distinct()
                .toList();
        for (Unit unit : units) {
            if (!unit.hasDimensionOf(units.get(0))) {
                throw new InputException(MESSAGES.get(
                        "run-channel-mixed",
                        channel.qualified(),
                        link.id(),
                        units.get(0).symbol(),
                        unit.symbol()));
            }
        }
    }
}
