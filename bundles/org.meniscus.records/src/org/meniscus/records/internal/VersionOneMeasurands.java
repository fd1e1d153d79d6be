package org.meniscus.records.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.report.Result;
import org.meniscus.engine.Engine;
import org.meniscus.engine.SavedMeasurands;
import org.meniscus.job.Job;
import org.meniscus.plugins.PluginException;
import org.meniscus.records.internal.format.CalculationFormat;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.InvalidValueException;

/** Gives the results of format version 1 the kinds and conditions that their saved job shows. Nothing is stored. */
record VersionOneMeasurands(LedgerView view) implements CalculationFormat.UndescribedResults {
    @Override
    public List<Result> described(Job job, Map<String, TableFile> files, List<Result> results) {
        try {
            return SavedMeasurands.of(
                    new Engine(view.plugins()).declaration(job.calculator()),
                    job,
                    files,
                    results,
                    (link, input) -> new StoredLinkResolver(view, view.today())
                            .supply(link, input, Optional.empty())
                            .measurand());
        } catch (InvalidValueException | PluginException unavailable) {
            // A record opens without its calculator. A job that uses such a result is warned that it says nothing.
            return results;
        }
    }
}
