package org.meniscus.lab.internal;

import java.util.List;
import java.util.Optional;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.lab.Actor;
import org.meniscus.plugins.Plugins;
import org.meniscus.procedure.RunDisplay;
import org.meniscus.procedure.RunOutcome;
import org.meniscus.procedure.RunRecorder;
import org.meniscus.records.LabArchive;
import org.meniscus.records.RunLog;
import org.meniscus.records.RunSetup;

/** Keeps a run among the lab's records, and then its calculation as a record that rests on it. */
public final class SavedRun implements RunRecorder {
    private final LabArchive archive;
    private final Plugins plugins;
    private final Actor actor;
    private final RunDisplay display;
    private volatile Optional<RunLog> log = Optional.empty();

    public SavedRun(LabArchive archive, Plugins plugins, Actor actor, RunDisplay display) {
        this.archive = archive;
        this.plugins = plugins;
        this.actor = actor;
        this.display = display;
    }

    /** The record of the readings, once the instruments are connected. */
    public Optional<String> id() {
        return log.map(RunLog::id);
    }

    @Override
    public void begin(String title, List<InstrumentUsed> instruments, List<DataFile> files) {
        log = Optional.of(archive.runs().begin(RunSetup.of(title, instruments, files, plugins), actor.name()));
        archive.standards().overdue(instruments).forEach(warning -> display.notice(warning.text()));
    }

    @Override
    public void keep(String instrument, List<Reading> readings) {
        log.orElseThrow().append(instrument, readings);
    }

    @Override
    public void end(RunOutcome.Status status, String reason) {
        try (RunLog open = log.orElseThrow()) {
            switch (status) {
                case COMPLETE -> open.complete();
                case STOPPED -> open.stop();
                case FAILED -> open.fail(reason);
            }
            if (status == RunOutcome.Status.COMPLETE) {
                open.failureOfAll().ifPresent(failure -> {
                    throw new InstrumentException(Failure.BAD_REPLY, failure);
                });
            }
        }
    }

    @Override
    public FinishedCalculation save(FinishedCalculation calculation) {
        return archive.records().save(calculation, actor.name(), List.of(id().orElseThrow()));
    }
}
