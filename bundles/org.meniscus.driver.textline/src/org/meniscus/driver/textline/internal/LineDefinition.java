package org.meniscus.driver.textline.internal;

import static org.meniscus.driver.textline.internal.TextLineDriverMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Wire;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** A lab's description of an instrument's line, checked. */
final class LineDefinition {
    static final Parameter REQUEST =
            optional("request", "Command for a reading", "Leave it out if the instrument sends by itself.");
    static final Parameter PATTERN = Parameter.text("pattern", "Pattern of the reply")
            .withDefault("(\\S+)")
            .withHelp("A regular expression for the whole line, less its padding, with a group for each number.");
    static final Parameter CHANNEL = Parameter.text("channel", "Names of the numbers")
            .withDefault("value")
            .withHelp("Separated by commas.");
    static final Parameter UNIT = Parameter.text("unit", "Units of the numbers")
            .withDefault("1")
            .withHelp("Separated by commas. A pure number has the unit 1.");
    static final Parameter DECIMAL =
            Parameter.choice("decimal", "Decimal sign", "point", "comma").withDefault("point");
    static final Parameter EXAMPLE =
            optional("example", "A typical reply", "It must fit the pattern. The simulator imitates it.");
    static final Parameter OVERLOAD = optional("overload", "Text that marks an overload", "Anywhere in the line.");
    static final Parameter UNSTABLE =
            optional("unstable", "Text that marks an unstable reading", "Anywhere in the line.");
    static final Parameter IDENTITY_REQUEST =
            optional("identity-request", "Command for the identity", "It also serves to get back in step.");
    static final Parameter IDENTITY_PATTERN = optional(
            "identity-pattern",
            "Pattern of the identity",
            "It must fit no reading. Its first group is the serial number.");
    static final Parameter IDENTITY_EXAMPLE = optional("identity-example", "A typical identity", "For the simulator.");

    private final Settings settings;
    private final Pattern pattern;
    private final List<Parameter> channels = new ArrayList<>();

    LineDefinition(Settings settings) {
        this.settings = settings;
        pattern = compiled(PATTERN);
        String[] names = settings.text(CHANNEL).strip().split(" *, *", -1);
        String[] units = settings.text(UNIT).strip().split(" *, *", -1);
        require(
                Arrays.stream(names)
                                .filter(name -> name.matches("\\p{L}[\\p{L}\\d-]*"))
                                .distinct()
                                .count()
                        == names.length,
                CHANNEL,
                MESSAGES.later("bad-names"));
        require(units.length == names.length && !List.of(units).contains(""), UNIT, MESSAGES.later("bad-units"));
        require(pattern.matcher("").groupCount() == names.length, PATTERN, MESSAGES.later("bad-groups"));
        for (int i = 0; i < names.length; i++) {
            channels.add(channel(names[i], units[i]));
        }
        checkExample();
        checkCommands();
    }

    static void require(boolean condition, Parameter setting, Supplier<Message> advice) {
        if (!condition) {
            throw problem(setting, advice.get());
        }
    }

    List<Parameter> channels() {
        return channels;
    }

    Matcher match(String line) {
        return Wire.match(pattern, line.strip());
    }

    /** With a decimal comma, a point could separate thousands, so it is refused. */
    double number(Matcher reply, int channel) {
        String text = reply.group(channel + 1);
        boolean comma = settings.text(DECIMAL).equals("comma");
        if (text == null || comma && text.contains(".")) {
            throw InstrumentException.badReply(reply.group());
        }
        return Wire.number(comma ? text.replace(',', '.') : text);
    }

    void report(Readout readout, String line) {
        if (marks(OVERLOAD, line)) {
            channels.forEach(channel -> readout.none(channel, Status.OVERLOAD, MESSAGES.get("overload")));
            return;
        }
        Matcher reply = match(line);
        for (int i = 0; i < channels.size(); i++) {
            Parameter channel = channels.get(i);
            if (marks(UNSTABLE, line)) {
                readout.unstable(
                        channel, number(reply, i), channel.unit().orElseThrow().symbol());
            } else {
                readout.value(channel, number(reply, i));
            }
        }
    }

    private boolean marks(Parameter mark, String line) {
        return settings.has(mark) && line.contains(settings.text(mark));
    }

    private void checkExample() {
        if (settings.has(EXAMPLE)) {
            try {
                Matcher example = match(settings.text(EXAMPLE));
                IntStream.range(0, channels.size()).forEach(i -> number(example, i));
            } catch (InstrumentException e) {
                throw problem(EXAMPLE, MESSAGES.get("bad-example"));
            }
        }
    }

    private void checkCommands() {
        for (Parameter text : List.of(REQUEST, IDENTITY_REQUEST, OVERLOAD, UNSTABLE)) {
            require(
                    !settings.has(text) || settings.text(text).matches("[^\r\n]+"),
                    text,
                    MESSAGES.later("not-one-line"));
        }
        require(
                settings.has(IDENTITY_REQUEST) == settings.has(IDENTITY_PATTERN),
                IDENTITY_PATTERN,
                MESSAGES.later("half-an-identity"));
        if (settings.has(IDENTITY_PATTERN)) {
            Pattern identity = compiled(IDENTITY_PATTERN);
            require(
                    !settings.has(EXAMPLE)
                            || !identity.matcher(settings.text(EXAMPLE)).matches(),
                    IDENTITY_PATTERN,
                    MESSAGES.later("identity-fits-reading"));
        }
    }

    private Pattern compiled(Parameter setting) {
        try {
            return Pattern.compile(settings.text(setting));
        } catch (PatternSyntaxException e) {
            throw problem(setting, MESSAGES.get("bad-pattern", e.getDescription()));
        }
    }

    private static Parameter channel(String name, String unit) {
        try {
            return Parameter.quantity(name, name, unit);
        } catch (InvalidValueException e) {
            throw problem(UNIT, Message.of(e));
        }
    }

    private static InputException problem(Parameter setting, Message advice) {
        return new InputException(setting.name(), advice.at(setting.name()));
    }

    private static Parameter optional(String name, String label, String help) {
        return Parameter.text(name, label).optional().withHelp(help);
    }
}
