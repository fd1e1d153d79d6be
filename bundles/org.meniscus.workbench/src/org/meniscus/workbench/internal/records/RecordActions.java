package org.meniscus.workbench.internal.records;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.lab.LabService;
import org.meniscus.records.Recomputation;
import org.meniscus.records.RecordSummary;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.calculate.CertificateFile;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.NameField;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** What can be done with a calculation's record. */
final class RecordActions {
    private final LabService lab;

    private final ViewServices views;
    private final JobActions jobs;
    private final Runnable changed;

    RecordActions(LabService lab, ViewServices views, JobActions jobs, Runnable changed) {
        this.lab = lab;

        this.views = views;
        this.jobs = jobs;
        this.changed = changed;
    }

    void approve(Control owner, FinishedCalculation record) {
        RecordIdentity identity = record.record().orElseThrow();
        FormDialog dialog = new FormDialog(owner, "Approve record " + identity.number(), 2, 60);
        Widgets.paragraph(
                dialog.body(),
                2,
                "Its certificate will bear your name and no longer say DRAFT. This cannot be undone.");
        long failed = record.checks().stream().filter(check -> !check.passed()).count();
        if (failed + record.warnings().size() > 0) {
            Widgets.paragraph(
                            dialog.body(),
                            2,
                            "Failed checks: " + failed + ". Warnings: "
                                    + record.warnings().size() + ". The certificate lists them.")
                    .setForeground(Colours.amber(owner));
        }
        NameField name = new NameField(dialog.body(), "records.approver", views.memory(), "approver");
        dialog.open(
                "Approve",
                views.background(),
                () -> {
                    String by = name.required();
                    return () -> lab.as(by).records().approve(identity.id(), identity.revision());
                },
                approved -> {
                    views.notices().say("Approved record " + identity.number() + ".");
                    changed.run();
                });
    }

    void review(Control owner, RecordSummary seen) {
        ReasonDialog.open(
                owner,
                views,
                "Review",
                "record " + seen.id(),
                Message.join("\n", seen.marks()).text() + "\nSay why it can stand as it is. If it cannot, amend it.",
                (by, why) -> lab.as(by).records().review(seen, why),
                reviewed -> {
                    views.notices().say("Reviewed record " + reviewed.id() + ".");
                    changed.run();
                });
    }

    void amend(FinishedCalculation record) {
        jobs.amend(record);
    }

    void export(FinishedCalculation record) {
        RecordIdentity identity = record.record().orElseThrow();
        String name = identity.id() + (identity.revision() == 1 ? "" : "-revision-" + identity.revision());
        views.background()
                .run(
                        () -> lab.outputs().reportTypes(views::tell),
                        formats -> CertificateFile.ask(views.dialogs(), formats, name)
                                .ifPresent(file -> print(identity, file)),
                        views.dialogs()::complain);
    }

    void recompute(Control owner, FinishedCalculation record) {
        RecordIdentity identity = record.record().orElseThrow();
        views.notices().say("Recomputing record " + identity.number() + "…");
        views.background()
                .run(
                        () -> lab.records().recompute(identity.id(), OptionalInt.of(identity.revision())),
                        again -> {
                            boolean same = again.isReproduced();
                            String verdict = "Record " + identity.number() + (same ? " is" : " is NOT")
                                    + " reproduced by the installed software.";
                            views.notices().say(verdict);
                            if (again.outcome() != Recomputation.Outcome.SAME) {
                                FormDialog dialog = new FormDialog(owner, "Recomputed", 1, 110);
                                Control heading = Widgets.paragraph(dialog.body(), 1, verdict);
                                if (!same) {
                                    heading.setForeground(Colours.red(owner));
                                }
                                again.explanation().forEach(line -> Widgets.paragraph(dialog.body(), 1, line.text()));
                                VirtualTable grid = new VirtualTable(dialog.body(), "records.recomputed", 1);
                                ((GridData) grid.table().getLayoutData()).heightHint = Widgets.width(owner, 36);
                                RevisionsPage.list(grid, again.differences(), "Saved", "Now");
                                dialog.openToRead();
                            }
                        },
                        problem -> {
                            views.notices().say("");
                            views.dialogs().complain(MESSAGES.get("not-recomputed", problem));
                        });
    }

    private void print(RecordIdentity identity, Path file) {
        views.save("the certificate", () -> {
            lab.outputs().writeReports(identity.id(), OptionalInt.of(identity.revision()), List.of(file));
            return file;
        });
    }
}
