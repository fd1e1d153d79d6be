package org.meniscus.lab;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.job.Job;
import org.meniscus.lab.internal.LabLog;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.records.AffectedRecords;
import org.meniscus.records.AuditTrail;
import org.meniscus.records.Query;
import org.meniscus.records.Recomputation;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.Records;
import org.meniscus.records.RunSetup;
import org.meniscus.records.TraceabilityChain;
import org.meniscus.store.Verification;

/** The lab's saved calculations and runs of readings, and the audit trail over them. */
public final class LabRecords {
    private final OpenLab lab;
    private final Actor actor;

    LabRecords(OpenLab lab, Actor actor) {
        this.lab = lab;
        this.actor = actor;
    }

    /** Gives the calculation back as it was saved, with its id. */
    public FinishedCalculation save(FinishedCalculation calculation) {
        return logged(records().save(calculation, actor.name()));
    }

    /**
     * What {@link #amend} would save.
     *
     * @param basis the newest revision, as it was opened
     */
    public FinishedCalculation previewAmendment(FinishedCalculation basis, Job job, DoubleConsumer progress) {
        lab.guard().remember(job);
        return records().previewAmendment(basis, job, progress);
    }

    /** A record's job, with what came with each of its tables and inputs. */
    public Job jobToAmend(FinishedCalculation basis) {
        return records().jobToAmend(basis);
    }

    /** Whether an amendment was refused because its job takes a result of the very record. */
    public static boolean restsOnItself(InputException refusal) {
        return refusal.problem().code().equals(Records.RESTS_ON_ITSELF);
    }

    /** Runs a changed job, and saves it as the next revision, which is a draft. */
    public FinishedCalculation amend(FinishedCalculation basis, Job job, String reason) {
        lab.guard().remember(job);
        return logged(records().amend(basis, job, reason, actor.name()));
    }

    /** Signs off the revision that the actor has seen, which has to be the newest. */
    public RecordSummary approve(String id, int revision) {
        RecordSummary approved = records().approve(id, revision, actor.name());
        LabLog.done(actor, "approved record " + id + ", revision " + revision);
        return approved;
    }

    /** Takes off the marks that the actor has seen, which have to be those that the record has now. */
    public RecordSummary review(RecordSummary seen, String reason) {
        RecordSummary reviewed = records().review(seen, reason, actor.name());
        LabLog.done(actor, "reviewed record " + seen.id() + ", revision " + seen.revision());
        return reviewed;
    }

    public Query.Page search(Query query) {
        return records().search(query);
    }

    /** Of the newest revision of a calculation, or of a run. */
    public RecordSummary summary(String id) {
        return records().summary(id);
    }

    /** The oldest first. */
    public List<RecordSummary> revisions(String id) {
        return records().revisions(id);
    }

    /** The newest revision. */
    public FinishedCalculation open(String id) {
        return records().open(id);
    }

    public FinishedCalculation open(String id, OptionalInt revision) {
        return records().open(id, revision);
    }

    /** Runs a record's job with today's software on the lab as it was then, and saves nothing. */
    public Recomputation recompute(String id, OptionalInt revision) {
        return records().recompute(id, revision);
    }

    /** The records that the corrections since format version 1 change, and those that rest on them. It saves nothing. */
    public AffectedRecords affected() {
        return records().affected();
    }

    /** The chain from a record down to outside certificates. */
    public TraceabilityChain trace(String id, OptionalInt revision) {
        return records().trace(id, revision);
    }

    public RunSetup runSetup(String run) {
        return lab.archive().runs().setup(run);
    }

    /** Hands out a run's readings so far, each with its instrument's name, in bounded memory. */
    public void readRun(String run, BiConsumer<String, Reading> action) {
        lab.archive().runs().read(run, action);
    }

    /** Hands out a heading and then a run's readings, as lines of CSV in SI units. */
    public void readRunAsCsv(RecordSummary run, Consumer<String> lines) {
        lab.archive().runs().readCsv(run, lines);
    }

    /** A page of the audit trail below a sequence number, the newest first. */
    public List<AuditTrail.Event> auditTrail(long before, int limit) {
        return lab.archive().auditTrail().before(before, limit);
    }

    /** @param anchor a head that was noted earlier and has to be in the chain; empty for none */
    public Verification verify(String anchor) {
        return lab.archive().verify(anchor);
    }

    /** The file that a backup to this target makes. In a folder, it is named so that the folder is a lab. */
    public Path backupFile(Path target) {
        return lab.archive().backupFile(target);
    }

    /** Makes a copy, which is safe during a run, and verifies it. It replaces nothing. */
    public Verification backup(Path target) {
        if (!Files.exists(backupFile(target))) {
            lab.guard().refuseLabFile(backupFile(target));
        }
        return lab.archive().backup(target);
    }

    private Records records() {
        return lab.archive().records();
    }

    static FinishedCalculation logged(FinishedCalculation saved) {
        RecordIdentity identity = saved.record().orElseThrow();
        LabLog.done(new Actor(identity.operator()), "saved record " + identity.number());
        return saved;
    }
}
