package org.meniscus.lab;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.lab.internal.LabLog;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.lab.internal.ReadingSource;
import org.meniscus.plugins.PluginException;
import org.meniscus.records.RunLog;
import org.meniscus.records.RunSetup;
import org.meniscus.uncertainty.message.Message;

/** A series of readings of one instrument. One thread begins, takes and closes it, and any thread may stop it. */
public final class ReadingRun implements AutoCloseable {
    /**
     * @param record the id that the readings are saved under, if they are
     * @param warnings such as that the instrument's calibration is overdue
     */
    public record Begun(InstrumentUsed instrument, Optional<String> record, List<Message> warnings) {}

    private final OpenLab lab;
    private final Actor actor;
    private final ReadingSource source;
    private Optional<RunLog> log = Optional.empty();
    private String name = "";
    private volatile boolean answered;
    private volatile Optional<String> lastFailure = Optional.empty();

    ReadingRun(OpenLab lab, Actor actor, ReadingSource source) {
        this.lab = lab;
        this.actor = actor;
        this.source = source;
    }

    /** Connects, and begins the record if the readings are to be saved. */
    public Begun begin(boolean save) {
        InstrumentUsed used = source.connect();
        name = used.name();
        if (!save) {
            return new Begun(used, Optional.empty(), List.of());
        }
        List<Message> warnings = lab.archive().standards().overdue(List.of(used));
        RunSetup setup = RunSetup.of("Readings", List.of(used), List.of(), lab.plugins());
        log = Optional.of(lab.archive().runs().begin(setup, actor.name()));
        LabLog.done(actor, "began the run " + log.get().id() + " of " + name);
        return new Begun(used, log.map(RunLog::id), warnings);
    }

    /**
     * Blocks until the readings end or are stopped.
     *
     * @param display gets the readings of each moment, once they are saved
     * @throws InstrumentException if the driver is removed, or if no reading succeeded
     */
    public void take(Consumer<List<Reading>> display) {
        boolean complete;
        try {
            complete = source.read((used, readings) -> {
                log.ifPresent(open -> open.append(used.name(), readings));
                readings.forEach(this::tally);
                display.accept(readings);
            });
        } catch (InstrumentException | PluginException e) {
            log.ifPresent(open -> open.fail(Message.of(e)));
            throw e;
        }
        log.ifPresent(complete ? RunLog::complete : RunLog::stop);
        if (!answered && lastFailure.isPresent()) {
            throw new InstrumentException(
                    InstrumentException.Failure.BAD_REPLY,
                    MESSAGES.get("no-reading", lastFailure.get()).at(name));
        }
    }

    /** Returns at once; {@link #take} returns when the last reading has been kept. */
    public void stop() {
        source.stop();
    }

    @Override
    public void close() {
        try {
            log.ifPresent(RunLog::close);
        } finally {
            source.close();
        }
    }

    private void tally(Reading reading) {
        if (reading.status() == Reading.Status.TIMEOUT || reading.status() == Reading.Status.ERROR) {
            lastFailure = Optional.of(reading.reason());
        } else {
            answered = true;
        }
    }
}
