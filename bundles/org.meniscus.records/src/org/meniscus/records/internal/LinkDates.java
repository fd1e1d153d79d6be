package org.meniscus.records.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.meniscus.api.table.Days;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.store.StoredEntry;

/** The days that were written into a saved job's links, where the date of the measurement has to take their place. */
public final class LinkDates {
    private static final String DATE = "date";

    private LinkDates() {}

    /** Without the links' own days, if the job has a new date. */
    public static Job redated(Job job, Job before) {
        boolean same = date(job).equals(date(before))
                || days(job).isPresent() && days(job).equals(days(before));
        return same ? job : without(job, day -> true);
    }

    /** Format version 1 wrote the day of the calculation into the links, unless the date was one day in ISO 8601. */
    public static Job mended(Job job, StoredEntry entry) {
        boolean misread = Revision.isVersionOne(entry)
                && days(job)
                        .filter(days -> !days.first().toString().equals(date(job)))
                        .isPresent();
        return misread ? without(job, Revision.day(entry).toString()::equals) : job;
    }

    /** Whether it has a date that format version 1 could not reckon with. */
    static boolean isNotOneIsoDay(Job job) {
        return !date(job).isEmpty()
                && days(job)
                        .filter(days -> days.first().toString().equals(date(job)))
                        .isEmpty();
    }

    private static Job without(Job job, Predicate<String> dropped) {
        Map<String, YamlNode> inputs = new LinkedHashMap<>(job.inputs().fields());
        inputs.replaceAll((name, entry) -> InputLink.isLink(entry) && dropped.test(text(entry.asFields(name)))
                ? entry.asFields(name).without(DATE)
                : entry);
        return job.withInputs(new Fields(inputs, job.inputs().position()));
    }

    private static Optional<Days> days(Job job) {
        return Days.read(date(job));
    }

    private static String date(Job job) {
        return text(job.settings().section("certificate"));
    }

    private static String text(Fields fields) {
        return fields.get(DATE).map(entry -> entry.asText(DATE).strip()).orElse("");
    }
}
