package org.meniscus.engine;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Days;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.Input;

/** A job for one calculator, built step by step. The results that it is given stand for the records 1, 2 and so on. */
record TestJob(Calculator calculator, Job job, List<YamlNode> capabilities, List<Result> earlier) {
    static TestJob of(Calculator calculator) {
        return new TestJob(calculator, Job.of(EnginePlugins.idOf(calculator)), List.of(), List.of());
    }

    static TestJob ofJob(Calculator calculator, String yaml) {
        return of(calculator).with(Job.parse(file("job.yaml", yaml), name -> DataFiles.read(Path.of(name))));
    }

    static TestJob ofJob(Calculator calculator, Path file) {
        return of(calculator).with(Job.read(file));
    }

    static Result result(Calculation calculation, String name) {
        return results(calculation, name).get(0);
    }

    static List<Result> results(Calculation calculation, String name) {
        return calculation.results().stream()
                .filter(result -> result.name().equals(name))
                .toList();
    }

    TestJob input(String name, String value) {
        return with(job.withInput(name, YamlNode.typed(name, value)));
    }

    TestJob input(String name, Result result) {
        List<Result> more = Stream.concat(earlier.stream(), Stream.of(result)).toList();
        return new TestJob(calculator, job, capabilities, more).input(name, "{record: " + more.size() + "}");
    }

    TestJob without(String input) {
        return with(job.withInputs(job.inputs().without(input)));
    }

    TestJob setting(String key, String value) {
        return with(job.withSettings(job.settings().with(key, YamlNode.typed(key, value))));
    }

    TestJob table(String csv) {
        return with(job.withTable(Job.MAIN_TABLE, file("readings.csv", csv)));
    }

    TestJob table(String name, String csv) {
        return with(job.withTable(name, file(name + ".csv", csv)));
    }

    TestJob capability(String declared) {
        YamlNode added = YamlNode.typed("capabilities", declared);
        return new TestJob(
                calculator,
                job,
                Stream.concat(capabilities.stream(), Stream.of(added)).toList(),
                earlier);
    }

    Calculation run() {
        Plugins plugins = new EnginePlugins(List.of(calculator, new EnginePlugins.CommaLines()));
        return new Engine(plugins, new LabSettings(LabProfile.NONE, capabilities), this::supply).run(job);
    }

    private LinkResolver.Supply supply(InputLink link, String input, Optional<Days> measured) {
        if (!link.isRecord()) {
            return LinkResolver.NONE.supply(link, input, measured);
        }
        Input quantity = Quantities.carried(earlier.get(Integer.parseInt(link.id()) - 1), "earlier", List.of());
        return new LinkResolver.Supply(quantity, link, List.of(), List.of(), false);
    }

    private TestJob with(Job changed) {
        return new TestJob(calculator, changed, capabilities, earlier);
    }

    private static DataFile file(String name, String text) {
        return DataFile.of(name, text.getBytes(StandardCharsets.UTF_8));
    }
}
