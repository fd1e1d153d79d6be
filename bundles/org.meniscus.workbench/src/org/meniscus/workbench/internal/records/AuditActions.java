package org.meniscus.workbench.internal.records;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.meniscus.lab.LabService;
import org.meniscus.records.AffectedRecords;
import org.meniscus.records.AuditTrail;
import org.meniscus.store.Verification;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** What concerns the records as a whole: the audit trail, the check of its chain, and backups. */
final class AuditActions {
    private static final int MOST_EVENTS = 5000;

    private final Composite buttons;
    private final LabService lab;
    private final ViewServices views;

    AuditActions(Composite parent, LabService lab, ViewServices views) {
        this.lab = lab;
        this.views = views;
        buttons = Widgets.strip(parent, 4);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(buttons);
        Widgets.button(
                buttons,
                "records.audit",
                "Audit trail…",
                () -> views.background()
                        .run(
                                () -> lab.records().auditTrail(Long.MAX_VALUE, MOST_EVENTS),
                                this::list,
                                views.dialogs()::complain));
        Widgets.button(
                        buttons,
                        "records.verify",
                        "Verify all",
                        () -> check(
                                "Verifying the records…",
                                "",
                                () -> lab.records().verify("")))
                .setToolTipText("Checks that nothing the lab has saved was altered or removed.");
        Widgets.button(buttons, "records.affected", "Affected…", this::findAffected)
                .setToolTipText("Lists the first release's records that later corrections change.");
        Widgets.button(buttons, "records.backup", "Back up…", this::backUp);
    }

    private void findAffected() {
        views.notices().say("Recomputing the first release's records…");
        views.background().run(() -> lab.records().affected(), this::listAffected, problem -> {
            views.notices().say("");
            views.dialogs().complain(problem);
        });
    }

    private void listAffected(AffectedRecords found) {
        views.notices().say(found.summary().text());
        List<List<String>> rows = new ArrayList<>();
        found.changed()
                .forEach(each -> each.recomputation()
                        .explanation()
                        .forEach(line -> rows.add(List.of(
                                each.record().id(),
                                each.recomputation().refusal().isPresent() ? "Refused" : "Changed",
                                RecordLabels.line(line.text())))));
        found.resting()
                .forEach(each -> rows.add(List.of(each.record().id(), "Rests on", String.join(", ", each.on()))));
        found.unchecked()
                .forEach(each -> rows.add(List.of(
                        each.record().id(),
                        "Not checked",
                        RecordLabels.line(each.reason().text()))));
        if (rows.isEmpty()) {
            return;
        }
        FormDialog dialog = new FormDialog(buttons, "Affected records", 1, 110);
        Widgets.paragraph(dialog.body(), 1, found.summary().text());
        VirtualTable grid = new VirtualTable(dialog.body(), "records.affected-list", 1);
        grid.widest(200);
        ((GridData) grid.table().getLayoutData()).heightHint = Widgets.width(buttons, 48);
        grid.show(List.of("Record", "State", "Why"), column -> false, rows.size(), rows::get);
        dialog.openToRead();
    }

    private void backUp() {
        views.dialogs()
                .save(
                        "Back up the records",
                        "meniscus-" + LocalDate.now() + ".db",
                        List.of(new Dialogs.FileType("Database", "*.db")))
                .ifPresent(file -> check(
                        "Backing up…",
                        "Copied to " + file + ". ",
                        () -> lab.records().backup(file)));
    }

    private void check(String doing, String done, Supplier<Verification> work) {
        Consumer<String> failed = problem -> {
            views.notices().say("");
            views.dialogs().complain(problem);
        };
        views.notices().say(doing);
        views.background()
                .run(
                        work,
                        found -> {
                            if (found.isIntact()) {
                                views.notices()
                                        .say(done + "All " + found.entries() + " entries are as they were saved.");
                            } else {
                                failed.accept(MESSAGES.get(
                                                "database-altered",
                                                Message.texts(found.problems()).stream()
                                                        .limit(10)
                                                        .collect(Collectors.joining("\n")))
                                        .text());
                            }
                        },
                        failed);
    }

    private void list(List<AuditTrail.Event> events) {
        FormDialog dialog = new FormDialog(buttons, "Audit trail", 1, 110);
        Widgets.hint(
                dialog.body(),
                1,
                "Who did what, the newest first."
                        + (events.size() == MOST_EVENTS ? " These are the last " + MOST_EVENTS + " entries." : ""));
        VirtualTable grid = new VirtualTable(dialog.body(), "records.events", 1);
        ((GridData) grid.table().getLayoutData()).heightHint = Widgets.width(buttons, 48);
        grid.show(List.of("Time", "By", "Subject", "Revision", "Event"), column -> false, events.size(), row -> {
            AuditTrail.Event event = events.get(row);
            return List.of(
                    RecordLabels.time(event.time()),
                    event.by(),
                    event.subject(),
                    "" + event.revision(),
                    RecordLabels.line(event.text()));
        });
        dialog.openToRead();
    }
}
