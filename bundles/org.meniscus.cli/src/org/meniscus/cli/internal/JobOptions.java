package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Job;
import org.meniscus.job.RunLink;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments that change a job. */
final class JobOptions {
    @Option(
            names = "--table",
            paramLabel = "[NAME=]FILE",
            description = "A table of readings: a file, or a saved run as run:ID.")
    List<String> tables = new ArrayList<>();

    @Mixin
    ReadOption read = new ReadOption();

    @Option(names = "--mc", paramLabel = "TRIALS|auto", description = "Run Monte Carlo as well, as in --mc 1e6.")
    String trials = "";

    @Option(names = "--seed", paramLabel = "N", description = "The seed for Monte Carlo. Default: 1.")
    String seed = "";

    @Option(
            names = "--conformity",
            paramLabel = "RESULT=LIMITS",
            description = "Limits for a result, as in 'y={lower: 1 g, upper: 2 g, guard-band: U}'.")
    Map<String, String> limits = new LinkedHashMap<>();

    @Option(names = "--coverage", paramLabel = "P", description = "The coverage probability. Default: 0.9545.")
    String coverage = "";

    @Option(names = "--unit", paramLabel = "RESULT=UNIT", description = "The unit to show a result in.")
    Map<String, String> units = new LinkedHashMap<>();

    @Option(
            names = "--certificate",
            paramLabel = "KEY=TEXT",
            description = "Text for the certificate, as in customer=ACME.")
    Map<String, String> details = new LinkedHashMap<>();

    Job applyTo(Job start, List<String> inputs, CommandContext session) {
        Job job = start;
        for (Map.Entry<String, YamlNode> input : named(inputs).entrySet()) {
            job = job.withInput(input.getKey(), input.getValue());
        }
        return withTables(withOptions(job), session);
    }

    /** Reads arguments of the form NAME=VALUE. */
    static Map<String, YamlNode> named(List<String> arguments) {
        Map<String, YamlNode> entries = new LinkedHashMap<>();
        for (String argument : arguments) {
            String[] parts = argument.split("=", 2);
            String name = parts[0].strip();
            if (parts.length < 2 || name.isEmpty()) {
                throw new InputException(MESSAGES.get("not-name-and-value", argument));
            }
            if (entries.containsKey(name)) {
                throw new InputException(MESSAGES.get("given-twice").at(name));
            }
            entries.put(name, YamlNode.typed(name, parts[1]));
        }
        return entries;
    }

    private Job withOptions(Job start) {
        Job job = setting(start, "coverage", coverage);
        job = trials.isEmpty() ? job : job.withSetting("monte-carlo", "trials", new YamlNode.Text(trials, ""));
        job = seed.isEmpty() ? job : job.withSetting("monte-carlo", "seed", new YamlNode.Text(seed, ""));
        for (Map.Entry<String, String> limit : limits.entrySet()) {
            job = job.withSetting("conformity", limit.getKey(), YamlNode.typed(limit.getKey(), limit.getValue()));
        }
        for (Map.Entry<String, String> detail : details.entrySet()) {
            job = job.withSetting("certificate", detail.getKey(), new YamlNode.Text(detail.getValue(), ""));
        }
        for (Map.Entry<String, String> unit : units.entrySet()) {
            job = job.withSetting("units", unit.getKey(), new YamlNode.Text(unit.getValue(), ""));
        }
        return job;
    }

    private static Job setting(Job job, String key, String value) {
        return value.isEmpty() ? job : job.withSettings(job.settings().with(key, new YamlNode.Text(value, "")));
    }

    private Job withTables(Job start, CommandContext session) {
        Job job = start;
        List<String> names = new ArrayList<>();
        for (String argument : tables) {
            boolean named = argument.matches("[\\w-]+=.+")
                    && (argument.matches("[\\w-]+=run:.*") || !Files.exists(session.path(argument)));
            String name = named ? argument.substring(0, argument.indexOf('=')) : Job.MAIN_TABLE;
            if (names.contains(name)) {
                throw new InputException(MESSAGES.get("table-twice").at("--table " + argument));
            }
            names.add(name);
            String source = named ? argument.substring(name.length() + 1) : argument;
            Optional<RunLink> run = ReadOption.run(source, session);
            job = run.isPresent()
                    ? job.withRunTable(name, run.get())
                    : job.withTable(name, DataFiles.read(session.path(source)));
        }
        return read.applyTo(job.resolved(session.lab.catalogue().calculator(job.calculator())));
    }
}
