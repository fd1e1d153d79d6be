package org.meniscus.cli.internal;

import java.io.File;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.meniscus.api.table.DataFile;
import org.meniscus.job.Job;
import org.meniscus.job.RunLink;
import picocli.CommandLine.Option;

/** The option that settles what a table's file or a saved run leaves open. */
final class ReadOption {
    private static final String RUN = "run:";

    @Option(
            names = "--read",
            paramLabel = "OPTION=VALUE",
            description = "How to read a table where its content leaves that open, as in encoding=windows-1252.")
    Map<String, String> options = new LinkedHashMap<>();

    /** The run that an argument names as {@code run:ID}, unless a file has that name. */
    static Optional<RunLink> run(String argument, CommandContext session) {
        // Windows has no such file names, and refuses to make a path of one.
        return argument.startsWith(RUN) && (File.separatorChar == '\\' || !Files.exists(session.path(argument)))
                ? Optional.of(new RunLink(argument.substring(RUN.length()).strip(), Map.of()))
                : Optional.empty();
    }

    /** In a job that has both runs and files, each gets the options that are for its kind. */
    Job applyTo(Job start) {
        Map<String, DataFile> files = start.tables();
        Map<String, RunLink> runs = start.runTables();
        Job job = start;
        for (String name : start.tableNames()) {
            job = files.containsKey(name)
                    ? job.withTable(
                            name, applyTo(files.get(name), option -> runs.isEmpty() || !RunLink.isChoice(option)))
                    : job.withRunTable(
                            name, applyTo(runs.get(name), option -> files.isEmpty() || RunLink.isOption(option)));
        }
        return job;
    }

    RunLink applyTo(RunLink run) {
        return applyTo(run, option -> true);
    }

    DataFile applyTo(DataFile file) {
        return applyTo(file, option -> true);
    }

    private RunLink applyTo(RunLink run, Predicate<String> wanted) {
        RunLink changed = run;
        for (String option : options.keySet().stream().filter(wanted).toList()) {
            changed = changed.withOption(option, options.get(option));
        }
        return changed;
    }

    private DataFile applyTo(DataFile file, Predicate<String> wanted) {
        DataFile changed = file;
        for (String option : options.keySet().stream().filter(wanted).toList()) {
            changed = changed.withOption(option, options.get(option));
        }
        return changed;
    }
}
