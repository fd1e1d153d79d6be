package org.meniscus.engine;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.meniscus.api.Measurand;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.Result;
import org.meniscus.engine.internal.input.JobConditions;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.tables.TableFile;

/** Works out what the results are in a record that was saved before results said so. */
public final class SavedMeasurands {
    private SavedMeasurands() {}

    /**
     * @param declaration that of its calculator as it is installed now
     * @param linked what the standard or the record behind a link says
     * @return its results, each with what its saved job and budget show
     */
    public static List<Result> of(
            Declaration declaration,
            Job job,
            Map<String, TableFile> files,
            List<Result> results,
            BiFunction<InputLink, String, Measurand> linked) {
        JobConditions conditions = new JobConditions(declaration, job, files, results);
        Function<String, Measurand> given = input -> job.inputs()
                .get(input)
                .filter(InputLink::isLink)
                .map(entry -> linked.apply(InputLink.of(input, entry), input))
                .orElse(Measurand.UNSTATED);
        return results.stream()
                .<Result>map(result -> ((EvaluatedResult) result).withMeasurand(conditions.of(result, given)))
                .toList();
    }
}
