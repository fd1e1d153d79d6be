package org.meniscus.driver.sartorius.internal;

import static org.meniscus.driver.sartorius.internal.SartoriusDriverMessages.MESSAGES;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Wire;

/** The computer's side of SBI. A frame has no flag for stability: its unit is blank until the balance is stable. */
final class SbiBalance implements Device {
    private static final String WEIGHT_FRAME = "(?:[NG]#? +)? *([-+]? *[\\d.]+)(?:\\[(\\d+)])? *([a-zA-Z/%]{0,3}) *";
    private static final String STATE_FRAME = "(?:Stat)? *(High|H|Low|L|C|--|(?i:err) *\\d+|[A-Z]{3}\\.ERR?) *";
    private static final Pattern WEIGHT = Pattern.compile(WEIGHT_FRAME);
    private static final Pattern STATE = Pattern.compile(STATE_FRAME);
    private static final Pattern FRAME = Pattern.compile(WEIGHT_FRAME + "|" + STATE_FRAME);
    private static final Pattern NO_FRAME = Pattern.compile("(?!(?:" + FRAME + ")$).*");
    /** Its layout is not documented. A weight with so many digits has a point among them. */
    private static final String SERIAL_NUMBER =
            "(?:[A-Za-z.: ]*[.: ])?(\\w*\\d{7}\\w*|" + Simulation.SERIAL_NUMBER + ") *";

    private static final Duration POLL = Duration.ofMillis(250);

    private final Link link;
    private final String mode;
    private String lastUnit = "";

    SbiBalance(Link link, String mode) {
        this.link = link;
        this.mode = mode;
    }

    void identify() {
        String serial = link.synchronise(SartoriusSbi.ESC + "x2_", SERIAL_NUMBER);
        link.send(SartoriusSbi.ESC + "x1_");
        link.identify(
                link.skipTo(NO_FRAME).group(),
                Wire.match(Pattern.compile(SERIAL_NUMBER), serial).group(1));
    }

    @Override
    public void read(Readout readout) {
        String frame = next();
        while (mode.equals("stable") && isMoving(frame)) {
            link.pause(POLL);
            frame = next();
        }
        Matcher weight = WEIGHT.matcher(frame);
        if (weight.matches()) {
            report(readout, weight);
            return;
        }
        String state = Wire.match(STATE, frame).group(1);
        switch (state) {
            case "High", "H" -> readout.none(SartoriusSbi.MASS, Status.OVERLOAD, MESSAGES.get("overload"));
            case "Low", "L" -> readout.none(SartoriusSbi.MASS, Status.UNDERLOAD, MESSAGES.get("underload"));
            case "C", "--" -> readout.none(SartoriusSbi.MASS, Status.ERROR, MESSAGES.get("settling"));
            default -> readout.none(SartoriusSbi.MASS, Status.ERROR, MESSAGES.get("error", state));
        }
    }

    @Override
    public void perform(String action) {
        link.send(SartoriusSbi.ESC
                + switch (action) {
                    case "zero" -> "V";
                    case "tare" -> "U";
                    default -> "T";
                });
    }

    /** A printout may have other lines, such as the tare. */
    private String next() {
        return mode.equals("print") ? link.skipTo(FRAME).group() : link.query(SartoriusSbi.ESC + "P");
    }

    private static boolean isMoving(String frame) {
        Matcher weight = WEIGHT.matcher(frame);
        return weight.matches() ? weight.group(3).isEmpty() : frame.strip().endsWith("--");
    }

    private void report(Readout readout, Matcher weight) {
        double number = Wire.number(weight.group(1) + (weight.start(2) < 0 ? "" : weight.group(2)));
        if (!weight.group(3).isEmpty()) {
            readout.value(SartoriusSbi.MASS, number, weight.group(3));
            lastUnit = weight.group(3);
        } else if (lastUnit.isEmpty()) {
            readout.none(SartoriusSbi.MASS, Status.ERROR, MESSAGES.get("unit-unknown"));
        } else {
            readout.unstable(SartoriusSbi.MASS, number, lastUnit);
        }
    }
}
