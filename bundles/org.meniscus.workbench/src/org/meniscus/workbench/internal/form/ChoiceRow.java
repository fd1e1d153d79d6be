package org.meniscus.workbench.internal.form;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.meniscus.files.Names;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A row for one of some choices. */
final class ChoiceRow extends FormRow {
    private final Combo combo;
    private final List<String> choices = new ArrayList<>();

    ChoiceRow(FormPage page, Field field) {
        super(page, field, label(page.body(), field));
        combo = Widgets.combo(editors, field.key(), List.of());
        Widgets.wrap(combo, 1);
        combo.addListener(
                SWT.Selection, event -> edited(field().with(FieldText.of(choices.get(combo.getSelectionIndex())))));
        explained(combo, help());
    }

    /** A value from a job that is not among the choices is listed too, so that its fault can be shown. */
    @Override
    void load(Field changed) {
        String typed = changed.stated().value();
        choices.clear();
        choices.add("");
        choices.addAll(changed.parameter().choices());
        if (choices.stream().noneMatch(choice -> Names.key(choice).equals(Names.key(typed)))) {
            choices.add(typed);
        }
        String[] items = choices.toArray(String[]::new);
        items[0] = changed.parameter().isRequired() ? "" : "(" + (hint().isEmpty() ? "not given" : hint()) + ")";
        combo.setItems(items);
        combo.select(choices.stream().map(Names::key).toList().indexOf(Names.key(typed)));
    }
}
