package org.meniscus.driver.mettler.internal;

import static org.meniscus.driver.mettler.internal.MettlerDriverMessages.MESSAGES;

import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Wire;
import org.meniscus.uncertainty.message.Message;

/** The computer's side of MT-SICS. */
final class SicsBalance implements Device {
    private static final Pattern WEIGHT = Pattern.compile("S +([SD]) +([-+]? *[\\d.]+) +(\\S+) *");
    private static final Pattern NO_WEIGHT = Pattern.compile("S +([-+IL]|[SD] +Error.*?) *");
    private static final String SERIAL_NUMBER = "I4 +A +\"([^\"]*)\" *";
    private static final Pattern MODEL = Pattern.compile("I2 +A +\"([^\"]*)\" *|I2 +I *|E[STL] *");
    private static final Duration ADJUSTMENT = Duration.ofMinutes(10);
    private static final Map<String, Supplier<Message>> REFUSALS = Map.of(
            "ES", MESSAGES.later("unknown-command"),
            "ET", MESSAGES.later("damaged-command"),
            "EL", MESSAGES.later("cannot-carry-out"),
            "I", MESSAGES.later("busy"),
            "L", MESSAGES.later("not-allowed"),
            "+", MESSAGES.later("above-range"),
            "-", MESSAGES.later("below-range"));

    private final Link link;
    private final String mode;
    private boolean streaming;

    SicsBalance(Link link, String mode) {
        this.link = link;
        this.mode = mode;
        String serial = Wire.match(Pattern.compile(SERIAL_NUMBER), link.synchronise("I4", SERIAL_NUMBER))
                .group(1);
        link.send("I2");
        Matcher model = link.skipTo(MODEL);
        link.identify(model.start(1) < 0 ? "" : model.group(1), serial);
    }

    @Override
    public void read(Readout readout) {
        String reply = switch (mode) {
            case "stable" -> link.query("S");
            case "immediate" -> link.query("SI");
            default -> streamed();
        };
        Matcher weight = WEIGHT.matcher(reply);
        if (!weight.matches()) {
            noWeight(readout, Wire.match(NO_WEIGHT, accepted(reply)).group(1));
        } else if (weight.group(1).equals("S")) {
            readout.value(MtSics.MASS, Wire.number(weight.group(2)), weight.group(3));
        } else {
            readout.unstable(MtSics.MASS, Wire.number(weight.group(2)), weight.group(3));
        }
    }

    @Override
    public void perform(String action) {
        // Which commands end a stream is not documented, so it is asked for again.
        streaming = false;
        switch (action) {
            case "zero" -> execute("Z");
            case "tare" -> execute("T");
            case "clear-tare" -> execute("TAC");
            default -> execute("C3");
        }
    }

    @Override
    public void disconnect() {
        if (mode.equals("stream")) {
            link.send("@");
        }
    }

    /** After a silence the stream is asked for again, since the balance may have been restarted. */
    private String streamed() {
        if (!streaming) {
            link.send("SIR");
        }
        streaming = false;
        String line = link.line();
        streaming = line.startsWith("S ");
        return line;
    }

    private static void noWeight(Readout readout, String code) {
        switch (code) {
            case "+" -> readout.none(MtSics.MASS, Status.OVERLOAD, MESSAGES.get("overload"));
            case "-" -> readout.none(MtSics.MASS, Status.UNDERLOAD, MESSAGES.get("underload"));
            case "I", "L" ->
                readout.none(MtSics.MASS, Status.ERROR, REFUSALS.get(code).get());
            default ->
                readout.none(
                        MtSics.MASS,
                        Status.ERROR,
                        MESSAGES.get("error", code.substring(1).strip()));
        }
    }

    /** Status B means that the command has begun, and that another reply follows. */
    private void execute(String command) {
        Pattern answer = Pattern.compile(command + " +([ABSIL+-])(?: .*)?|E[STL] *");
        link.send(command);
        Matcher reply = link.skipTo(answer);
        if ("B".equals(reply.group(1))) {
            link.allow(ADJUSTMENT);
            reply = link.skipTo(answer);
        }
        accepted(reply.group());
        accepted(reply.group(1));
    }

    private static String accepted(String reply) {
        if (REFUSALS.containsKey(reply.strip())) {
            throw InstrumentException.refused(REFUSALS.get(reply.strip()).get());
        }
        return reply;
    }
}
