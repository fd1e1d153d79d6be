package org.meniscus.workbench.internal.form;

import java.util.Arrays;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.Parameter;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.DraftOutcome;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A row of a form: a caption, its editors, and under them a line for what is wrong. */
abstract class FormRow {
    final FormPage page;
    final Control caption;
    final Composite editors;
    private final Label remark;
    private Field field;
    private boolean loading;

    /** @param caption already made, as the form's last child */
    FormRow(FormPage page, Field field, Control caption) {
        this.page = page;
        this.field = field;
        this.caption = caption;
        Composite form = page.body();
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .hint(Widgets.width(form, page.captionWidth() - (caption instanceof Text ? 2 : 0)), SWT.DEFAULT)
                .applyTo(caption);
        editors = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(3, 3).applyTo(editors);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(editors);
        remark = Widgets.named(Widgets.paragraph(form, 2, ""), field.key() + ".error");
        remark.setForeground(Colours.red(form));
        Widgets.show(remark, false);
    }

    static Label label(Composite form, Field field) {
        Label label = new Label(form, SWT.WRAP);
        Widgets.say(label, field.label() + (field.parameter().isRequired() ? "\u00a0*" : ""));
        return label;
    }

    /** Puts the field into the editors: at first, and after a change that was made elsewhere, such as an undo. */
    abstract void load(Field changed);

    /** Shows what follows from the rest of the job, and says whether that needs a new layout. */
    boolean follow(Draft draft, DraftOutcome outcome) {
        return false;
    }

    final Field field() {
        return field;
    }

    final void start() {
        loading = true;
        load(field);
        loading = false;
    }

    /** Passes on what the user has entered. */
    final void edited(Field changed) {
        if (!loading) {
            field = changed;
            page.job().type(changed.key(), draft -> draft.with(changed));
        }
    }

    /** Says whether the form needs a new layout. */
    final boolean show(Draft draft, DraftOutcome outcome) {
        Field now = draft.field(field.key()).orElse(field);
        boolean changed = !now.equals(field);
        if (changed) {
            field = now;
            start();
        }
        changed |= follow(draft, outcome);
        String words = outcome.faults(field.key()) ? outcome.complaint().text() : "";
        // The mark stays while the next outcome is worked out, or the form would jump at every key.
        if (outcome.state() != DraftOutcome.State.CALCULATING
                && !Widgets.literal(words).equals(remark.getText())) {
            Widgets.say(remark, words);
            Widgets.show(remark, !words.isEmpty());
            caption.setForeground(words.isEmpty() ? null : remark.getForeground());
            changed = true;
        }
        return changed;
    }

    /** Sets the editors that are shown side by side. A column too many would leave a gap at the right. */
    final void lineUp() {
        ((GridLayout) editors.getLayout()).numColumns = (int) Arrays.stream(editors.getChildren())
                .filter(editor -> !(editor.getLayoutData() instanceof GridData data && data.exclude))
                .count();
        editors.layout(true);
    }

    /** Puts the editors under the caption, across the whole form. */
    final void spread() {
        ((GridData) caption.getLayoutData()).horizontalSpan = 2;
        ((GridData) editors.getLayoutData()).horizontalSpan = 2;
    }

    /** Gives a control its help, for the pointer and for the keyboard. */
    final void explained(Control control, String help) {
        control.setToolTipText(Widgets.literal(help));
        control.addListener(SWT.FocusIn, event -> page.explain(help));
    }

    final String help() {
        Parameter parameter = field.parameter();
        if (field.section() == Field.Section.OTHER) {
            return "The value with its unit, as in 100 g.";
        }
        String unit = Field.unit(parameter);
        return (parameter.label() + ". " + parameter.help()
                        + (unit.isEmpty() ? "" : " Type it with a unit, such as " + unit + ".")
                        + parameter
                                .defaultText()
                                .map(text -> " Default: " + text + ".")
                                .orElse(""))
                .replace("  ", " ")
                .strip();
    }

    /** What an empty field says. */
    final String hint() {
        String unit = Field.unit(field.parameter());
        return field.parameter().defaultText().map(text -> "default " + text).orElse(unit.isEmpty() ? "" : "… " + unit);
    }

    static void set(Text text, String value) {
        if (!text.getText().equals(value)) {
            text.setText(value);
        }
    }
}
