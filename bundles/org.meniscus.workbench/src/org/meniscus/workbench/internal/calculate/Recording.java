package org.meniscus.workbench.internal.calculate;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.InputException;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.lab.LabRecords;
import org.meniscus.lab.LabService;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.Listeners;
import org.meniscus.workbench.internal.frame.StatusMessages;
import org.meniscus.workbench.internal.frame.WindowPreferences;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Saves the open job as a record, or as the next revision of the record that it came from. */
public final class Recording {
    private static final String OPERATOR = "operator";

    private final LabService lab;
    private final OpenJob job;
    private final JobActions actions;
    private final Background background;
    private final Dialogs dialogs;
    private final StatusMessages notices;
    private final WindowPreferences memory;
    private final Listeners listeners = new Listeners();
    private boolean saving;

    @Inject
    public Recording(
            LabService lab,
            OpenJob job,
            JobActions actions,
            Background background,
            Dialogs dialogs,
            StatusMessages notices,
            WindowPreferences memory) {
        this.lab = lab;
        this.job = job;
        this.actions = actions;
        this.background = background;
        this.dialogs = dialogs;
        this.notices = notices;
        this.memory = memory;
    }

    /** Calls the listener now and after each record or revision that is saved here. */
    public Runnable follow(Runnable listener) {
        return listeners.follow(listener);
    }

    /** Not while the record holds just what the form does, so that a second click makes no second record. */
    public boolean canSave() {
        return !saving && job.shown().isDone() && job.unchangedRecord().isEmpty();
    }

    public void save(Control owner) {
        if (canSave() && actions.acceptsExampleDetails()) {
            actions.withCalculation(calculation -> ask(owner, calculation));
        }
    }

    private void ask(Control owner, FinishedCalculation calculation) {
        Draft draft = job.draft().orElseThrow();
        Optional<FinishedCalculation> basis = job.record();
        FormDialog dialog = new FormDialog(owner, "Save as record", 2, 66);
        Composite body = dialog.body();
        Widgets.paragraph(
                body,
                2,
                "A record keeps the readings, the inputs and the results for good. It cannot be changed or "
                        + "deleted, only amended, and it is a draft until it is approved.");
        Text operator = Widgets.field(
                body,
                "record.operator",
                "Your name",
                calculation.details().getOrDefault(OPERATOR, memory.get(OPERATOR)));
        Optional<Button> amend =
                basis.map(old -> choice(body, old.record().orElseThrow().id()));
        Optional<Text> reason = amend.map(button -> Widgets.field(body, "record.reason", "Reason for amending", ""));
        amend.ifPresent(button ->
                button.addListener(SWT.Selection, event -> reason.orElseThrow().setEnabled(button.getSelection())));
        dialog.open("Save", () -> {
            String by = operator.getText().strip();
            String why = reason.map(Text::getText).orElse("").strip();
            boolean amending = amend.filter(Button::getSelection).isPresent();
            if (by.isEmpty() || amending && why.isEmpty()) {
                throw new InputException(
                        by.isEmpty() ? MESSAGES.get("name-needed") : MESSAGES.get("amendment-reason-needed"));
            }
            memory.put(OPERATOR, by);
            LabRecords records = lab.as(by).records();
            if (amending) {
                write(draft, () -> records.amend(basis.orElseThrow(), draft.job(), why));
            } else if (basis.isEmpty()) {
                write(draft, () -> records.save(calculation));
            } else {
                // The window showed an amendment, which is reckoned for the old record's day. A new record is not.
                job.leaveRecord();
                actions.withCalculation(fresh -> write(draft, () -> records.save(fresh)));
            }
        });
    }

    private static Button choice(Composite body, String id) {
        Button separate = Widgets.named(new Button(body, SWT.RADIO), "record.new");
        separate.setText("This is another measurement: make a new record");
        Widgets.wrap(separate, 2);
        Button amend = Widgets.named(new Button(body, SWT.RADIO), "record.amend");
        amend.setText(Widgets.literal("This corrects record " + id + ": make it the next revision"));
        Widgets.wrap(amend, 2);
        amend.setSelection(true);
        return amend;
    }

    private void write(Draft draft, Supplier<FinishedCalculation> work) {
        saving = true;
        notices.say("Saving the record…");
        background.write(
                work,
                saved -> {
                    saving = false;
                    job.recorded(draft, saved);
                    notices.say(
                            "Saved as record " + saved.record().orElseThrow().number() + ".");
                    listeners.tell();
                },
                problem -> {
                    saving = false;
                    notices.say("");
                    dialogs.complain(MESSAGES.get("record-not-saved", problem));
                });
    }
}
