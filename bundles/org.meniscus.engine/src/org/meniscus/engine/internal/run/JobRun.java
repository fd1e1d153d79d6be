package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.api.report.StatementRule;
import org.meniscus.api.table.Places;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.LabSettings;
import org.meniscus.engine.LinkResolver;
import org.meniscus.engine.internal.input.EffectIds;
import org.meniscus.engine.internal.input.Exclusions;
import org.meniscus.engine.internal.input.JobInputs;
import org.meniscus.engine.internal.input.JobTables;
import org.meniscus.engine.internal.input.Links;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.EquationError;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** Takes one job from its files to a finished calculation. Interrupting the thread cancels it. */
public final class JobRun {
    private final Plugins plugins;
    private final Declaration declaration;
    private final Job job;
    private final LabSettings lab;
    private final String id;
    private final Calculator calculator;
    private final JobSettings settings;
    private final JobTables tables;
    private final Map<String, TableFile> files;
    private final Exclusions exclusions;
    private final Links links;
    private final JobInputs inputs;
    private final EquationUncertainties equations;
    private final CollectedOutputs collected = new CollectedOutputs();

    /**
     * @param job resolved against the declaration
     * @param step see {@link EffectIds}
     */
    public JobRun(
            Plugins plugins, Declaration declaration, Job job, LabSettings lab, LinkResolver register, String step) {
        this.job = job.opened().withLossesNoted();
        this.lab = lab;
        this.plugins = plugins;
        this.declaration = declaration;
        id = job.calculator();
        calculator = plugins.get(PluginKind.CALCULATOR, id);
        JobSettings stated = new JobSettings(job, declaration, lab);
        equations = new EquationUncertainties(job, lab.equations());
        tables = new JobTables(plugins, this.job, register);
        files = tables.files();
        exclusions = new Exclusions(job, declaration, files);
        links = new Links(job, register);
        inputs = new JobInputs(this.job, declaration, tables, exclusions, links, new EffectIds(step));
        settings = inputs.carried().isEmpty()
                ? stated
                : new JobSettings(this.job.withCarried(inputs.carried()).marked(), declaration, lab);
    }

    /** @param progress is told the fraction done */
    public FinishedCalculation run(DoubleConsumer progress) {
        settings.trials.ifPresent(trials -> trials.requireFeasible(inputs.runCount()));
        for (int run = 0; run < inputs.runCount(); run++) {
            stopIfCancelled();
            int done = run;
            call(run, fraction -> progress.accept((done + fraction) / inputs.runCount()));
            progress.accept((run + 1.0) / inputs.runCount());
        }
        Set<String> names = new LinkedHashSet<>();
        collected.results.forEach(result -> names.add(result.name()));
        settings.requireResults(names);
        List<Result> results = PluginException.guard(
                PluginKind.CALCULATOR, id, () -> inputs.needs().described(collected.results));
        collected.findings.addAll(inputs.needs().findings());
        List<Message> warnings = new ArrayList<>(links.warnings(inputs.carried()));
        warnings.addAll(inputs.needs().warnings());
        warnings.addAll(inputs.warnings());
        warnings.addAll(collected.warnings.list());
        warnings.addAll(inputs.reviewed(collected.results));
        warnings.addAll(links.typedTwice(collected.results));
        warnings.addAll(settings.capabilities.unmatched(declaration, names));
        collected.findings.addAll(exclusions.findings());
        if (!settings.statement.equals(StatementRule.DEFAULT)) {
            collected.findings.add(new Statement(MESSAGES.get("statement"), settings.statement.description()));
        }
        warnings.addAll(equations.warnings());
        List<Statement> conditions = new ArrayList<>(inputs.conditions());
        conditions.addAll(equations.conditions());
        List<Statement> software = software();
        Provenance provenance = inputs.carried().provenance().and(tables.ofRuns());
        return new FinishedCalculation(
                        id,
                        declaration.title(),
                        declaration.method(),
                        declaration.sources(),
                        Instant.now().truncatedTo(ChronoUnit.SECONDS),
                        settings.simulated || links.isSimulated() || provenance.simulated(),
                        settings.details,
                        List.copyOf(conditions),
                        files.keySet().stream().map(exclusions::marked).toList(),
                        List.copyOf(results),
                        List.copyOf(collected.findings),
                        List.copyOf(collected.tables),
                        collected.allPlots(),
                        List.copyOf(collected.checks),
                        List.copyOf(warnings),
                        software,
                        new FinishedCalculation.Origin(
                                links.pin(equations.recordedIn(job), declaration)
                                        .withCarried(inputs.carried()),
                                files,
                                lab,
                                links.references(),
                                List.of(),
                                plugins.checksums(software),
                                Optional.empty(),
                                List.of(),
                                inputs.slopes(collected.results)))
                .restingOn(provenance);
    }

    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The calculation was cancelled.");
        }
    }

    private void call(int run, DoubleConsumer progress) {
        OptionalInt row = inputs.isByRow() ? OptionalInt.of(inputs.rowNumber(run)) : OptionalInt.empty();
        RunOutputs outputs = new RunOutputs(settings, collected, inputs.review(), row);
        try {
            PluginException.guard(PluginKind.CALCULATOR, id, () -> {
                EquationError.takenFrom(equations::input, () -> {
                    calculator.calculate(inputs.run(run), outputs);
                    return outputs;
                });
                outputs.finish(inputs.runCount(), progress);
                return outputs;
            });
        } catch (InvalidValueException e) {
            if (!inputs.isByRow() || isInTable(e.problem())) {
                throw e;
            }
            String input = e instanceof InputException named ? named.input().orElse("") : "";
            throw new InputException(input, e.problem().at(inputs.place(run)));
        }
    }

    /** Whether its widest place is one of the job's files: the name alone, or a line or a cell, whose first argument it is. */
    private boolean isInTable(Message problem) {
        String name = Places.widestName(problem);
        return files.values().stream().anyMatch(file -> file.table().title().equals(name));
    }

    private List<Statement> software() {
        Set<Statement> bundles = new LinkedHashSet<>(plugins.software(calculator));
        files.values().stream()
                .filter(file -> !file.importer().isEmpty())
                .forEach(file -> bundles.addAll(plugins.software(plugins.get(PluginKind.IMPORTER, file.importer()))));
        return List.copyOf(bundles);
    }
}
