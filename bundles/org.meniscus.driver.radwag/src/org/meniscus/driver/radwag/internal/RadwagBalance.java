package org.meniscus.driver.radwag.internal;

import static org.meniscus.driver.radwag.internal.RadwagDriverMessages.MESSAGES;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Wire;

/** The computer's side of Radwag's protocol. */
final class RadwagBalance implements Device {
    private static final String MASS = " *([?^v]?) +(-? *[\\d.]+) +(\\S+) *";
    private static final Pattern FRAME = Pattern.compile("SI?" + MASS);
    private static final Pattern PRINTED = Pattern.compile(MASS);
    private static final Pattern REFUSAL = Pattern.compile("(?:\\w+ +([IE^v])|ES) *");
    private static final String SERIAL_NUMBER = "NB +(?:A +\"([^\"]*)\"|I) *";

    private final Link link;
    private final String mode;
    private boolean flowing;

    RadwagBalance(Link link, String mode) {
        this.link = link;
        this.mode = mode;
        Matcher serial = Wire.match(Pattern.compile(SERIAL_NUMBER), link.synchronise("NB", SERIAL_NUMBER));
        link.identify("Radwag balance", serial.start(1) < 0 ? "" : serial.group(1));
    }

    @Override
    public void read(Readout readout) {
        Matcher frame = switch (mode) {
            case "stable" -> {
                begin("S");
                yield frame();
            }
            case "immediate" -> {
                link.send("SI");
                yield frame();
            }
            case "stream" -> streamed();
            default -> link.skipTo(PRINTED);
        };
        // A frame that is out of range still has a number in it.
        switch (frame.group(1)) {
            case "^" -> readout.none(Radwag.MASS, Status.OVERLOAD, MESSAGES.get("overload"));
            case "v" -> readout.none(Radwag.MASS, Status.UNDERLOAD, MESSAGES.get("underload"));
            case "?" -> readout.unstable(Radwag.MASS, Wire.number(frame.group(2)), frame.group(3));
            default -> readout.value(Radwag.MASS, Wire.number(frame.group(2)), frame.group(3));
        }
    }

    @Override
    public void perform(String action) {
        String command = action.equals("zero") ? "Z" : "T";
        begin(command);
        await(command, "D");
    }

    @Override
    public void disconnect() {
        if (mode.equals("stream")) {
            link.send("C0");
        }
    }

    /** After a failure the stream is asked for again, since the balance may have been restarted. */
    private Matcher streamed() {
        if (!flowing) {
            begin("C1");
        }
        flowing = false;
        Matcher frame = frame();
        flowing = true;
        return frame;
    }

    private Matcher frame() {
        return Wire.match(FRAME, unrefused(link.line()));
    }

    private void begin(String command) {
        link.send(command);
        await(command, "A");
    }

    private void await(String command, String status) {
        unrefused(link.skipTo(Pattern.compile("(?:" + command + " +[IE^v" + status + "]|ES) *"))
                .group());
    }

    private static String unrefused(String reply) {
        Matcher refusal = REFUSAL.matcher(reply);
        if (!refusal.matches()) {
            return reply;
        }
        throw InstrumentException.refused(
                switch (String.valueOf(refusal.group(1))) {
                    case "I" -> MESSAGES.get("busy");
                    case "E" -> MESSAGES.get("unstable");
                    case "^", "v" -> MESSAGES.get("out-of-range");
                    default -> MESSAGES.get("unknown-command");
                });
    }
}
