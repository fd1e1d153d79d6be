package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Turns what a driver reports in one call into readings. */
public final class CollectedReadings implements Readout {
    private record Item(
            String channel,
            OptionalDouble value,
            Unit unit,
            Status status,
            String reason,
            Optional<Waveform> waveform) {}

    private static final double SCPI_OVERLOAD = 9e37;
    private static final Unit KELVIN = Unit.of("K");
    /** The degree sign as any 8-bit code page or UTF-8 has it, read in any other, or a stand-in for it. */
    private static final Pattern DEGREES = Pattern.compile("(?:[^\\x00-\\x7f]{1,3}|['?]|(?i:deg) ?)?([CF])");

    private final List<Parameter> channels;
    private final List<Item> items = new ArrayList<>();

    public CollectedReadings(List<Parameter> channels) {
        this.channels = channels;
    }

    @Override
    public void value(Parameter channel, double number) {
        add(channel, number, unit(channel), Status.OK, Optional.empty());
    }

    @Override
    public void value(Parameter channel, double number, String unit) {
        add(channel, number, unit(channel, unit), Status.OK, Optional.empty());
    }

    @Override
    public void unstable(Parameter channel, double number, String unit) {
        add(channel, number, unit(channel, unit), Status.UNSTABLE, Optional.empty());
    }

    @Override
    public void none(Parameter channel, Status status, String reason) {
        if (status == Status.OK || status == Status.UNSTABLE) {
            throw new IllegalArgumentException("A reading that is " + status.text() + " needs a value");
        }
        items.add(new Item(channel.name(), OptionalDouble.empty(), unit(channel), status, reason, Optional.empty()));
    }

    @Override
    public void waveform(Parameter channel, Waveform waveform) {
        Unit unit = unit(channel);
        double[] samples = waveform.samples();
        var range = Arrays.stream(samples).summaryStatistics();
        double span = range.getMax() - range.getMin();
        Arrays.setAll(samples, i -> unit.toSi(samples[i]));
        Optional<Waveform> inSi = Optional.of(Waveform.of(waveform.start(), waveform.step(), samples));
        if (Double.isNaN(span)) {
            String reason = MESSAGES.get("clipped").text();
            items.add(new Item(channel.name(), OptionalDouble.empty(), unit, Status.OVERLOAD, reason, inSi));
        } else {
            add(channel, span, unit.difference(), Status.OK, inSi);
        }
    }

    /** What was reported, and an error for each channel that was left out. */
    public List<Reading> readings(Instant time, String raw) {
        for (Parameter channel : channels) {
            if (channel.isRequired()
                    && items.stream().noneMatch(item -> item.channel().equals(channel.name()))) {
                none(channel, Status.ERROR, MESSAGES.get("no-value-for-channel"));
            }
        }
        if (items.isEmpty()) {
            return gap(time, raw, Status.ERROR, MESSAGES.get("no-value"));
        }
        return items.stream()
                .map(item -> new Reading(
                        time,
                        item.channel(),
                        item.value(),
                        item.unit(),
                        item.status(),
                        raw,
                        item.reason(),
                        item.waveform()))
                .toList();
    }

    /** A reading without a value for each channel, whatever was reported before the call failed. */
    public List<Reading> gap(Instant time, String raw, Status status, Message reason) {
        List<Parameter> marked = channels.stream().filter(Parameter::isRequired).toList();
        if (marked.isEmpty()) {
            marked = List.of(channels.isEmpty() ? Parameter.anyQuantity("value", "Value") : channels.get(0));
        }
        return marked.stream()
                .map(channel -> new Reading(
                        time,
                        channel.name(),
                        OptionalDouble.empty(),
                        unit(channel),
                        status,
                        raw,
                        reason.text(),
                        Optional.empty()))
                .toList();
    }

    private void add(Parameter channel, double number, Unit unit, Status status, Optional<Waveform> waveform) {
        Unit shown = waveform.isPresent() ? unit : channel.unit().orElse(unit);
        if (Double.isNaN(number)) {
            none(channel, Status.ERROR, MESSAGES.get("no-number"));
        } else if (Math.abs(number) >= SCPI_OVERLOAD) {
            none(channel, Status.OVERLOAD, MESSAGES.get("overload"));
        } else if (!unit.hasDimensionOf(shown)) {
            none(channel, Status.ERROR, MESSAGES.get("other-unit", unit.symbol(), shown.symbol()));
        } else {
            double si = (shown.isDifference() ? unit.difference() : unit).toSi(number);
            items.add(new Item(channel.name(), OptionalDouble.of(si), shown, status, "", waveform));
        }
    }

    private static Unit unit(Parameter channel) {
        return channel.unit().orElse(Unit.ONE);
    }

    private static Unit unit(Parameter channel, String sent) {
        String text = sent.strip();
        Matcher degrees = DEGREES.matcher(text);
        if (degrees.matches() && unit(channel).hasDimensionOf(KELVIN)) {
            return Unit.of("°" + degrees.group(1));
        }
        return text.isEmpty() ? Unit.ONE : Unit.of(text);
    }
}
