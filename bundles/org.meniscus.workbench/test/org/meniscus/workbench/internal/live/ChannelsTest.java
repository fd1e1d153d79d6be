package org.meniscus.workbench.internal.live;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.meniscus.api.instrument.Reading;
import org.meniscus.uncertainty.Unit;

class ChannelsTest {
    @Test
    void aFullChannelKeepsItsNewestReadingsInOrder() {
        Channel channel = new Channel(reading(0, 0));
        for (int i = 0; i < 1000; i++) {
            channel.add(i, reading(i, 2 * i), 300);
        }
        assertEquals(300, channel.size());
        assertTrue(channel.hasDropped());
        assertEquals(1400, channel.values(300)[0]);

        // It has less room when another channel comes.
        channel.add(1000, reading(1000, 2000), 3);
        assertArrayEquals(new double[] {998, 999, 1000}, channel.times(channel.size()));
        assertEquals(2, channel.countSince(999));
    }

    /** Ten readings of ±1 have s = √(10/9) = 1.054. */
    @Test
    void aLimitIsHeldAgainstTheStandardDeviation() {
        Channels.Recent recent = recent(i -> i % 2 == 0 ? 1 : -1);
        assertEquals(
                "Stable", ChannelStability.of(recent, OptionalDouble.of(1.06)).word());
        assertEquals(
                "Not stable",
                ChannelStability.of(recent, OptionalDouble.of(1.05)).word());
    }

    /** With that scatter, a slope b has t = (b + 0.0606)/0.1212, which is 3.355 at b = 0.346. */
    @Test
    void withoutALimitATrendIsLookedFor() {
        assertEquals("No trend", word(i -> 0.34 * i + (i % 2 == 0 ? -1 : 1)));
        assertEquals("Rising", word(i -> 0.35 * i + (i % 2 == 0 ? -1 : 1)));
        assertEquals("Falling", word(i -> -i));
        assertEquals("No trend", word(i -> 5));
    }

    private static String word(IntToDoubleFunction value) {
        return ChannelStability.of(recent(value), OptionalDouble.empty()).word();
    }

    private static Channels.Recent recent(IntToDoubleFunction value) {
        Channels channels = new Channels();
        for (int i = 0; i < ChannelStability.READINGS; i++) {
            channels.add("", List.of(reading(i, value.applyAsDouble(i))));
        }
        return channels.latest().get(0);
    }

    private static Reading reading(int second, double volts) {
        return new Reading(
                Instant.ofEpochSecond(second),
                "voltage",
                OptionalDouble.of(volts),
                Unit.of("V"),
                Reading.Status.OK,
                "",
                "",
                Optional.empty());
    }
}
