package org.meniscus.procedure;

import java.util.List;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.FinishedCalculation;

/** Where a run is kept. If a call throws, the run fails. */
public interface RunRecorder {
    /** Keeps nothing. */
    RunRecorder NONE = new RunRecorder() {};

    /** @param files the procedure, and the files that it names */
    default void begin(String title, List<InstrumentUsed> instruments, List<DataFile> files) {}

    /** Gets readings before the display or a step does. */
    default void keep(String instrument, List<Reading> readings) {}

    /** Called once if {@link #begin} was, when the outputs have been made safe. */
    default void end(RunOutcome.Status status, String reason) {}

    /** Gives the calculation back as it was saved. */
    default FinishedCalculation save(FinishedCalculation calculation) {
        return calculation;
    }
}
