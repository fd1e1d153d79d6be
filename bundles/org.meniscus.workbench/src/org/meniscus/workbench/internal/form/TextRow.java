package org.meniscus.workbench.internal.form;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.Parameter;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.DraftOutcome;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A row for words or a whole number. */
final class TextRow extends FormRow {
    private final Text text;
    private final Label fromExample;

    TextRow(FormPage page, Field field) {
        super(page, field, label(page.body(), field));
        if (field.parameter().kind() == Parameter.Kind.LINES
                || field.stated().value().contains("\n")) {
            text = Widgets.lines(editors, field.key(), 3);
        } else {
            text = Widgets.named(new Text(editors, SWT.BORDER), field.key());
            Widgets.wrap(text, 1);
        }
        if (field.key().equals("setting.coverage")) {
            Widgets.takesDecimalComma(text);
        }
        text.setMessage(hint());
        fromExample = Widgets.named(new Label(editors, SWT.NONE), field.key() + ".example");
        fromExample.setText("example");
        fromExample.setToolTipText("This is still the example's text. Change or clear it for a real certificate.");
        fromExample.setForeground(Colours.amber(editors));
        GridDataFactory.swtDefaults().applyTo(fromExample);
        text.addListener(
                SWT.Modify,
                event -> edited(field().with(FieldText.of(text.getText().replace("\r\n", "\n")))));
        explained(text, help());
        lineUp();
    }

    @Override
    void load(Field changed) {
        set(text, changed.stated().value());
    }

    @Override
    boolean follow(Draft draft, DraftOutcome outcome) {
        if (Widgets.show(fromExample, draft.exampleDetails().contains(field()))) {
            lineUp();
        }
        return false;
    }
}
