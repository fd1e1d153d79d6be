package org.meniscus.engine.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import org.meniscus.api.Measurand;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.engine.EvaluatedResult;
import org.meniscus.engine.internal.input.InputReview;
import org.meniscus.uncertainty.MonteCarlo;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Takes the outputs of one call to a calculator. The models' graphs are let go when it is finished. */
final class RunOutputs implements Outputs {
    /** Only Monte Carlo needs all the graphs at once. Without it, a long table lets them go in batches of this size. */
    private static final int MOST_GRAPHS = 1000;

    private final JobSettings settings;
    private final CollectedOutputs collected;
    private final InputReview review;
    private final OptionalInt runRow;
    private final StatedUncertainties stated;
    private final List<EvaluatedResult> results = new ArrayList<>();
    private final List<Quantity> models = new ArrayList<>();
    private boolean showsCorrelations;

    /** @param runRow counted from one; empty unless the job runs by row */
    RunOutputs(JobSettings settings, CollectedOutputs collected, InputReview review, OptionalInt runRow) {
        this.settings = settings;
        this.collected = collected;
        this.review = review;
        this.runRow = runRow;
        stated = new StatedUncertainties(settings, collected.warnings);
    }

    @Override
    public Result result(Parameter parameter, Quantity value) {
        return add(parameter, runRow, value);
    }

    @Override
    public Result result(Parameter parameter, int row, Quantity value) {
        return add(parameter, counted(row), value);
    }

    @Override
    public void nominal(Quantity value, double nominal) {
        stated.nominal(value, nominal);
    }

    @Override
    public void capabilityAs(Quantity value, Parameter... declared) {
        stated.capabilityAs(value, List.of(declared));
    }

    @Override
    public void check(String name, boolean passed, String message) {
        check(Message.plain(name), passed, Message.plain(message));
    }

    @Override
    public void check(Message name, boolean passed, Message reason) {
        Check check = new Check(name, passed, reason);
        collected.checks.add(runRow.isPresent() ? check.ofRow(runRow.getAsInt()) : check);
    }

    @Override
    public void check(int row, Message name, boolean passed, Message reason) {
        collected.checks.add(new Check(name, passed, reason).ofRow(counted(row).getAsInt()));
    }

    @Override
    public void warn(String message) {
        warn(Message.plain(message));
    }

    @Override
    public void warn(Message message) {
        collected.warnings.add(runRow, message);
    }

    @Override
    public void warn(int row, String message) {
        warn(row, Message.plain(message));
    }

    @Override
    public void warn(int row, Message message) {
        collected.warnings.add(counted(row), message);
    }

    @Override
    public void state(String label, String text) {
        state(Message.plain(label), Message.plain(text));
    }

    @Override
    public void state(Message label, Message text) {
        Statement finding = new Statement(label, text);
        collected.findings.add(runRow.isPresent() ? finding.ofRow(runRow.getAsInt()) : finding);
    }

    @Override
    public void warnIfExact(Result result, Parameter... needed) {
        // The review names the measured ones.
        Outputs.super.warnIfExact(
                result,
                Arrays.stream(needed)
                        .filter(each -> !each.isMeasured() && !review.isDeclaredExact(each.name()))
                        .toArray(Parameter[]::new));
    }

    @Override
    public void showCorrelations() {
        showsCorrelations = true;
    }

    @Override
    public void plot(Plot plot) {
        collected.plots.add(plot.withTitle(ofRow(plot.title())));
    }

    @Override
    public void point(String title, Parameter axis, double position, String series, Result result) {
        // This form of title is what the API asks of a calculator that does not name the axis.
        point(title, title.split(" against ", 2)[0], axis, position, series, result);
    }

    @Override
    public void point(String title, String plotted, Parameter axis, double position, String series, Result result) {
        collected
                .pointPlots
                .computeIfAbsent(title, key -> new PointPlot(title, plotted, axis))
                .add(series, position, result);
    }

    @Override
    public void table(Table table) {
        collected.tables.add(Table.of(ofRow(table.title()), table.columns()));
    }

    /** @param progress is told the fraction done of this call's Monte Carlo trials */
    void finish(int runs, DoubleConsumer progress) {
        assess(settings.trials
                .filter(trials -> stated.outcomes().isEmpty())
                .map(trials -> trials.run(models, runs, rows(), progress))
                .orElseGet(stated::outcomes));
        if (!showsCorrelations) {
            return;
        }
        List<EvaluatedResult> uncertain = results.stream()
                .filter(result -> !result.isIntermediate() && result.budget().standardUncertainty() > 0)
                .toList();
        if (uncertain.size() > 1) {
            table(correlations(uncertain));
        }
    }

    private int rows() {
        return (int) results.stream()
                .flatMapToInt(result -> result.row().stream())
                .distinct()
                .count();
    }

    /** Completes the results whose graphs are still held. */
    private void assess(List<MonteCarlo.Outcome> outcomes) {
        int first = results.size() - models.size();
        for (int i = 0; i < models.size(); i++) {
            Optional<MonteCarlo.Outcome> outcome = outcomes.isEmpty() ? Optional.empty() : Optional.of(outcomes.get(i));
            collected.results.add(
                    new Assessment(settings, collected, results.get(first + i).withCapability(stated.capability(i)))
                            .complete(models.get(i), outcome));
        }
        models.clear();
        stated.release();
    }

    private OptionalInt counted(int row) {
        return runRow.isPresent() ? runRow : OptionalInt.of(row + 1);
    }

    private Result add(Parameter parameter, OptionalInt row, Quantity value) {
        // The results of one row stay in one batch, since they can share a capability.
        if (models.size() >= MOST_GRAPHS
                && settings.trials.isEmpty()
                && (row.isEmpty() || !row.equals(results.get(results.size() - 1).row()))) {
            JobRun.stopIfCancelled();
            assess(List.of());
        }
        Unit unit = settings.unitOf(parameter, value);
        StatedUncertainties.Figures figures = stated.of(parameter, row, value, unit);
        ResultRange.review(parameter, figures.budget(), unit)
                .ifPresent(warning -> collected.warnings.add(row, warning));
        EvaluatedResult result = new EvaluatedResult(
                parameter.name(),
                parameter.label(),
                row,
                parameter.isIntermediate(),
                unit,
                figures.budget(),
                settings.coverage,
                figures.coverageFactor(),
                figures.capability(),
                Optional.empty(),
                Optional.empty(),
                Measurand.UNSTATED,
                figures.basis());
        results.add(result);
        models.add(value);

        return result;
    }

    private static Table correlations(List<EvaluatedResult> results) {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.ofTexts("", results.stream().map(Result::name).toList()));
        for (Result result : results) {
            double[] r = results.stream()
                    .mapToDouble(other -> other.budget().correlation(result.budget()))
                    .toArray();
            List<String> cells = Arrays.stream(r)
                    .mapToObj(each -> String.format(Locale.ROOT, "%.3f", each))
                    .toList();
            columns.add(Column.of(result.name(), "", cells, r));
        }
        return Table.of("Correlation of the results", columns);
    }

    private String ofRow(String text) {
        return runRow.isPresent() ? text + ", row " + runRow.getAsInt() : text;
    }
}
