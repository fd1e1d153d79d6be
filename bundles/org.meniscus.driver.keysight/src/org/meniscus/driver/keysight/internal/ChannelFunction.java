package org.meniscus.driver.keysight.internal;

import static org.meniscus.driver.keysight.internal.KeysightDriverMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Settings;

/** What a channel of the scanner can measure. Each has a setting that lists its channels. */
enum ChannelFunction {
    VOLTAGE("voltage", "DC voltage", "V", "VOLT:DC"),
    RESISTANCE("resistance", "Four-wire resistance", "ohm", "FRES"),
    PT100("pt100", "Four-wire Pt100 temperature", "°C", "TEMP"),
    THERMOCOUPLE("thermocouple", "Thermocouple temperature", "°C", "TEMP");

    private static final Pattern RANGE =
            Pattern.compile("([1-3])(0[1-9]|[1-3]\\d|40)(?: *: *\\1(0[1-9]|[1-3]\\d|40))?");

    final Parameter setting;
    /** As SCPI names it. */
    final String function;

    private final Parameter channel;

    ChannelFunction(String name, String label, String unit, String function) {
        setting = Parameter.text(name, label + ": channels").optional().withHelp("Such as 101:103,205.");
        channel = Parameter.quantity(name, label, unit);
        this.function = function;
    }

    /** The channels in the order in which they are scanned. Without any list, 101 measures voltage. */
    static SortedMap<Integer, ChannelFunction> scan(Settings settings) {
        SortedMap<Integer, ChannelFunction> scan = new TreeMap<>();
        for (ChannelFunction measurand : values()) {
            if (settings.has(measurand.setting)) {
                measurand.add(settings.text(measurand.setting), scan);
            }
        }
        return scan.isEmpty() ? new TreeMap<>(Map.of(101, VOLTAGE)) : scan;
    }

    /** The numbers in a list such as 101:103,205, or none if it is not such a list. */
    static List<Integer> numbers(String list) {
        List<Integer> numbers = new ArrayList<>();
        for (String part : list.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches()) {
                return List.of();
            }
            int first = Integer.parseInt(range.group(1) + range.group(2));
            int last = range.start(3) < 0 ? first : Integer.parseInt(range.group(1) + range.group(3));
            if (last < first) {
                return List.of();
            }
            IntStream.rangeClosed(first, last).forEach(numbers::add);
        }
        return numbers;
    }

    Parameter channel(int number) {
        return channel.renamed("ch" + number, channel.label() + " on channel " + number);
    }

    private void add(String list, SortedMap<Integer, ChannelFunction> scan) {
        String name = setting.name();
        List<Integer> numbers = numbers(list);
        if (numbers.isEmpty()) {
            throw new InputException(
                    name, MESSAGES.get("bad-channel-list", list).at(name));
        }
        for (int number : numbers) {
            if (scan.containsKey(number)) {
                throw new InputException(
                        name, MESSAGES.get("channel-twice", number).at(name));
            }
            scan.put(number, this);
        }
    }
}
