package org.meniscus.workbench.internal.form;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A row for a choice between true and false, which is false by default. */
final class FlagRow extends FormRow {
    private final Button box;

    FlagRow(FormPage page, Field field) {
        super(page, field, label(page.body(), field));
        box = Widgets.named(new Button(editors, SWT.CHECK), field.key());
        box.setText("Yes");
        box.addListener(SWT.Selection, event -> edited(field().with(FieldText.of(box.getSelection() ? "true" : ""))));
        explained(box, field.parameter().help());
    }

    static boolean suits(Field field) {
        return Set.copyOf(field.parameter().choices()).equals(Set.of("true", "false"))
                && field.parameter().defaultText().equals(Optional.of("false"))
                && Set.of("", "true", "false").contains(field.stated().value());
    }

    @Override
    void load(Field changed) {
        box.setSelection(changed.stated().value().equals("true"));
    }
}
