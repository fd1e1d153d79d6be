package org.meniscus.lab;

import java.util.function.DoubleConsumer;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.Job;
import org.meniscus.job.RunLink;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.tables.TableFile;

/** Reads tables and runs jobs. Nothing is saved. */
public final class LabCalculations {
    private final OpenLab lab;

    LabCalculations(OpenLab lab) {
        this.lab = lab;
    }

    public TableFile readTable(DataFile file) {
        lab.guard().remember(file);
        return TableFile.read(lab.plugins(), file);
    }

    /** A saved run as a job gets it. Its warnings are those that the job's calculation would have. */
    public TableFile readTable(RunLink run) {
        return lab.engine().table(run);
    }

    public FinishedCalculation calculate(Job job) {
        return calculate(job, fraction -> {});
    }

    /**
     * Runs a job under the lab's settings as they are now, with its standards and records. Interrupting the thread
     * cancels it.
     *
     * @param progress is told the fraction done, on the calling thread
     */
    public FinishedCalculation calculate(Job job, DoubleConsumer progress) {
        FinishedCalculation calculation = lab.engine().run(job, progress);
        lab.guard().remember(calculation.origin().job());
        return calculation;
    }
}
