package org.meniscus.engine;

import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Check;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Reference;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.Table;
import org.meniscus.engine.internal.run.MonteCarloViews;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/** A calculation as the engine gives it, or as a record gives it back. */
public record FinishedCalculation(
        String calculator,
        String title,
        String method,
        List<String> sources,
        Instant time,
        boolean simulated,
        Map<String, String> details,
        List<Statement> conditions,
        List<Table> readings,
        List<Result> results,
        List<Statement> findings,
        List<Table> tables,
        List<Plot> plots,
        List<Check> checks,
        List<Message> notices,
        List<Statement> software,
        Origin origin)
        implements Calculation {
    /**
     * Where a calculation came from.
     *
     * @param job with its tables opened
     * @param files each of the job's tables as it was understood, by the table's name
     * @param runs the ids of the saved runs that its readings came from
     * @param checksums worked out on demand, since only records and reports need them
     */
    public record Origin(
            Job job,
            Map<String, TableFile> files,
            LabSettings lab,
            List<Reference> traceability,
            List<InstrumentUsed> instruments,
            Supplier<Map<String, String>> checksums,
            Optional<RecordIdentity> record,
            List<String> runs,
            StepSlopes slopes) {
        public Origin withJob(Job changed) {
            return new Origin(changed, files, lab, traceability, instruments, checksums, record, runs, slopes);
        }
    }

    /** With the runs, instruments, references and warnings of its tables and inputs after its own. */
    public FinishedCalculation restingOn(Provenance provenance) {
        Provenance all = Provenance.NONE
                .withRuns(origin.runs())
                .withInstruments(origin.instruments())
                .withReferences(origin.traceability(), List.of())
                .and(provenance);
        FinishedCalculation warned = provenance.warnings().isEmpty() ? this : withWarnings(provenance.warnings());
        return warned.with(new Origin(
                origin.job(),
                origin.files(),
                origin.lab(),
                all.references(),
                all.instruments(),
                origin.checksums(),
                origin.record(),
                all.runs(),
                origin.slopes()));
    }

    /** The plot of what Monte Carlo gave for one of its results. */
    public Optional<Plot> histogram(Result result) {
        return plots.stream()
                .filter(plot -> plot.title().equals(MonteCarloViews.histogramTitle(result)))
                .findFirst();
    }

    public FinishedCalculation with(Origin newOrigin) {
        return with(notices, newOrigin);
    }

    /** With these after its own, apart from any that reads like one before it. */
    public FinishedCalculation withWarnings(Collection<Message> more) {
        Map<String, Message> byText = new LinkedHashMap<>();
        Stream.concat(notices.stream(), more.stream()).forEach(notice -> byText.putIfAbsent(notice.text(), notice));
        return with(List.copyOf(byText.values()), origin);
    }

    private FinishedCalculation with(List<Message> allWarnings, Origin newOrigin) {
        return new FinishedCalculation(
                calculator,
                title,
                method,
                sources,
                time,
                simulated,
                details,
                conditions,
                readings,
                results,
                findings,
                tables,
                plots,
                checks,
                allWarnings,
                software,
                newOrigin);
    }

    @Override
    public List<String> warnings() {
        return notices.stream().map(Message::text).toList();
    }

    @Override
    public Optional<RecordIdentity> record() {
        return origin.record();
    }

    @Override
    public LabProfile lab() {
        return origin.lab().profile();
    }

    @Override
    public List<Reference> traceability() {
        return origin.traceability();
    }

    @Override
    public List<InstrumentUsed> instruments() {
        return origin.instruments();
    }

    @Override
    public Map<String, String> checksums() {
        return origin.checksums().get();
    }

    @Override
    public String job() {
        return origin.job().text();
    }
}
