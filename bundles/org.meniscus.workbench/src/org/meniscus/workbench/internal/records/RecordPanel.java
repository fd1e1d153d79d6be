package org.meniscus.workbench.internal.records;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.lab.LabRecords;
import org.meniscus.lab.LabService;
import org.meniscus.layout.document.Document;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.TraceabilityChain;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Split;
import org.meniscus.workbench.internal.widgets.Widgets;

/** One revision of a calculation: its certificate, its history and what it rests on. */
final class RecordPanel {
    private record Opened(
            FinishedCalculation calculation,
            List<RecordSummary> revisions,
            RecordSummary summary,
            List<Band> certificate,
            TraceabilityChain trace) {}

    private final Split split;
    private final LabService lab;
    private final Composite panel;
    private final LatestRequest opening;
    private final Label title;
    private final Label state;
    private final Button approve;
    private final Button amend;
    private final Button review;
    private final CertificateView certificate;
    private final RevisionsPage revisions;
    private final TraceTree trace;
    private Optional<FinishedCalculation> shown = Optional.empty();
    private Optional<RecordSummary> summary = Optional.empty();

    RecordPanel(Split split, LabService lab, ViewServices views, RecordLinks links, RecordActions actions) {
        this.split = split;
        this.lab = lab;
        panel = split.panel(1);
        opening = new LatestRequest(panel, views.background());
        title = Widgets.named(Widgets.title(panel, 1, ""), "records.title");
        state = Widgets.named(Widgets.paragraph(panel, 1, ""), "records.state");
        Composite buttons = Widgets.strip(panel, 5);
        approve = button(buttons, "approve", "Approve…", record -> actions.approve(panel, record));
        amend = button(buttons, "amend", "Amend", actions::amend);
        amend.setToolTipText("Opens its job. Correct that, and save it as the next revision.");
        button(buttons, "export", "Save certificate…", actions::export);
        button(buttons, "recompute", "Recompute", record -> actions.recompute(panel, record))
                .setToolTipText("Checks that the installed software gives the same results. Nothing is saved.");
        review = button(buttons, "review", "Review…", record -> summary.ifPresent(seen -> actions.review(panel, seen)));
        TabFolder tabs = new TabFolder(panel, SWT.NONE);
        Widgets.fill(tabs, 1);
        certificate = new CertificateView(Widgets.tab(tabs, "Preview", 1, 0));
        revisions = new RevisionsPage(Widgets.tab(tabs, "Revisions", 2, 8), lab, views, this::show);
        trace = new TraceTree(Widgets.tab(tabs, "Traceability", 1, 8), links);
    }

    void show(String id, int revision) {
        // Until the new one is there, a button would act on a record that is no longer the chosen one.
        shown = shown.filter(old -> old.record()
                .filter(was -> was.id().equals(id) && was.revision() == revision)
                .isPresent());
        opening.run(() -> open(id, revision), this::fill, split::say);
    }

    void forget() {
        opening.forget();
    }

    private Button button(Composite parent, String id, String text, Consumer<FinishedCalculation> action) {
        return Widgets.button(parent, "records." + id, text, () -> shown.ifPresent(action));
    }

    private Opened open(String id, int revision) {
        LabRecords records = lab.records();
        FinishedCalculation calculation = records.open(id, OptionalInt.of(revision));
        List<RecordSummary> all = records.revisions(id);
        return new Opened(
                calculation,
                all,
                all.get(revision - 1),
                Bands.of(Document.certificate(calculation)),
                records.trace(id, OptionalInt.of(revision)));
    }

    private void fill(Opened opened) {
        RecordIdentity identity = opened.calculation().record().orElseThrow();
        shown = Optional.of(opened.calculation());
        Widgets.say(title, "Record " + identity.number());
        Widgets.say(
                state,
                state(identity)
                        + (opened.calculation().simulated() ? " Simulated data." : "")
                        + opened.summary().marks().stream()
                                .map(mark -> "\nTo review: " + mark.text())
                                .collect(Collectors.joining()));
        summary = Optional.of(opened.summary());
        review.setEnabled(!opened.summary().marks().isEmpty());
        state.setForeground(RecordLabels.colour(opened.summary(), panel));
        approve.setEnabled(opened.summary().status() == RecordSummary.Status.DRAFT);
        amend.setEnabled(identity.supersededBy().isEmpty());
        certificate.show(identity.number(), opened.certificate());
        revisions.show(opened.revisions(), opened.calculation());
        trace.show(opened.trace());
        split.show(panel);
    }

    private static String state(RecordIdentity identity) {
        if (identity.supersededBy().isPresent()) {
            return "Superseded by revision " + identity.supersededBy().getAsInt() + ".";
        }
        return identity.approval()
                .map(approval -> "Approved by " + approval.by() + " on " + RecordLabels.time(approval.time()) + ".")
                .orElse("Draft, saved by " + identity.operator() + " on " + RecordLabels.time(identity.saved()) + ".");
    }
}
