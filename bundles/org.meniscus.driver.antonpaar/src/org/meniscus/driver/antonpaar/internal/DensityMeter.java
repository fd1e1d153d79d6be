package org.meniscus.driver.antonpaar.internal;

import static org.meniscus.driver.antonpaar.internal.AntonPaarDriverMessages.MESSAGES;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Wire;

/** The computer's side of the DMA M's protocol. The meter hands out each result once. */
final class DensityMeter implements Device {
    private static final Pattern SERIAL_NUMBER =
            Pattern.compile("(?i)serial number: *(\\d+|" + Simulation.SERIAL_NUMBER + ")(.*)");
    private static final Pattern PROGRESS = Pattern.compile("(?i) *measurement (finished|not finished|not started) *");
    private static final Pattern NO_DATA = Pattern.compile("(?i) *no (new )?data available *");
    private static final Pattern LIVE = Pattern.compile("([^;]+);([^;]+);[^;:]+[;:].*");
    private static final Pattern ABORTED =
            Pattern.compile("(?i) *(measurement (aborted|not started)|already aborting) *");
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration ANSWER = Duration.ofMillis(250);
    private static final int MOST_UNREAD = 100;

    private final Link link;
    private final Settings settings;
    private double waited;

    DensityMeter(Link link, Settings settings) {
        this.link = link;
        this.settings = settings;
        link.synchronise("getmethodname", "(?i)method name:.*");
        // Its three parts may be one line or three.
        String first = link.query("getid");
        Matcher id = Wire.match(SERIAL_NUMBER, first + " " + String.join(" ", link.linesUntil(Duration.ofMillis(300))));
        link.identify(id.group(2), id.group(1));
    }

    @Override
    public void read(Readout readout) {
        waited = 0;
        switch (settings.text(AntonPaarDma.MODE)) {
            case "live" -> {
                Matcher live = link.query("getrawdata", LIVE);
                readout.unstable(AntonPaarDma.DENSITY, Wire.number(live.group(1)), "g/cm3");
                readout.value(AntonPaarDma.TEMPERATURE, Wire.number(live.group(2)));
            }
            case "result" -> report(readout, nextResult());
            default -> report(readout, measure());
        }
    }

    @Override
    public void set(Parameter setPoint, Settings value) {
        double celsius = value.number(setPoint);
        String text = Wire.format("%.3f", celsius);
        if (Wire.number(text) != celsius) {
            throw InstrumentException.refused(MESSAGES.get("set-point-step", Wire.plain(celsius)));
        }
        order("set temperature " + text, "accepted");
    }

    @Override
    public void makeSafe() {
        link.query("abort", ABORTED);
    }

    private String measure() {
        awaitIdle();
        // An earlier result that nobody fetched must not pass for this sample's.
        for (int unread = 0; fetch().isPresent(); unread++) {
            if (unread == MOST_UNREAD) {
                throw InstrumentException.refused(MESSAGES.get("earlier-results"));
            }
            link.allow(ANSWER);
        }
        order("start", "measurement started");
        if (!awaitIdle().equalsIgnoreCase("finished")) {
            throw InstrumentException.refused(MESSAGES.get("aborted"));
        }
        return fetch().orElseThrow(() -> InstrumentException.refused(MESSAGES.get("no-result")));
    }

    private String nextResult() {
        Optional<String> result = fetch();
        while (result.isEmpty()) {
            pause();
            result = fetch();
        }
        return result.get();
    }

    private Optional<String> fetch() {
        return Optional.of(link.query("getdata"))
                .filter(reply -> !NO_DATA.matcher(reply).matches());
    }

    private String awaitIdle() {
        String progress = link.query("finished", PROGRESS).group(1);
        while (progress.equalsIgnoreCase("not finished")) {
            pause();
            progress = link.query("finished", PROGRESS).group(1);
        }
        return progress;
    }

    /** The deadline grows with each answer, so that a silent meter is noticed long before the longest wait is over. */
    private void pause() {
        if (waited >= settings.number(AntonPaarDma.LONGEST)) {
            throw new InstrumentException(Failure.TIMEOUT, MESSAGES.get("timed-out", Wire.plain(waited)));
        }
        waited += POLL.toSeconds();
        link.allow(POLL.plus(ANSWER));
        link.pause(POLL);
    }

    private void order(String command, String accepted) {
        String reply = link.query(command).strip();
        if (!reply.equalsIgnoreCase(accepted)) {
            throw InstrumentException.refused(MESSAGES.get("density-meter-refuses", command, Wire.escaped(reply)));
        }
    }

    private void report(Readout readout, String data) {
        ResultRow row = new ResultRow(link.query("getdatahead"), link.query("getdataunit"), data);
        row.report(readout, AntonPaarDma.DENSITY, settings.text(AntonPaarDma.DENSITY_COLUMN));
        row.report(readout, AntonPaarDma.TEMPERATURE, settings.text(AntonPaarDma.TEMPERATURE_COLUMN));
        if (settings.has(AntonPaarDma.SOUND_COLUMN)) {
            row.report(readout, AntonPaarDma.SOUND_SPEED, settings.text(AntonPaarDma.SOUND_COLUMN));
        }
    }
}
