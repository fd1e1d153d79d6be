package org.meniscus.workbench.internal.form;

import java.util.List;
import org.eclipse.swt.layout.GridData;
import org.meniscus.api.Parameter;
import org.meniscus.api.report.Result;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.DraftOutcome;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.job.ListSetting;
import org.meniscus.workbench.internal.widgets.RowsEditor;
import org.meniscus.workbench.internal.widgets.RowsEditor.Head;
import org.meniscus.workbench.internal.widgets.RowsEditor.Input;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A row for a setting that is a list: units, tolerances or correlations. */
final class ListRow extends FormRow {
    private final ListSetting setting;
    private final RowsEditor rows;
    private List<String> results = List.of();
    private List<String> inputs = List.of();

    ListRow(FormPage page, Field field, ListSetting setting) {
        super(page, field, Widgets.heading(page.body(), 2, field.label()));
        this.setting = setting;
        spread();
        ((GridData) caption.getLayoutData()).verticalIndent = 10;
        Widgets.hint(editors, 1, field.parameter().help());
        Head result = new Head("Result", 18, Input.SUGGESTED, () -> results);
        Head input = new Head("Input", 22, Input.SUGGESTED, () -> inputs);
        List<Head> heads = switch (setting) {
            case UNITS -> List.of(result, new Head("Unit", 10, Input.TEXT));
            case CONFORMITY ->
                List.of(
                        result,
                        new Head("Lower limit", 10, Input.NUMBER),
                        new Head("Upper limit", 10, Input.NUMBER),
                        new Head("Guard band", 8, Input.NUMBER));
            case CORRELATIONS -> List.of(input, input, new Head("Coefficient", 8, Input.NUMBER));
        };
        rows = new RowsEditor(
                editors,
                field.key(),
                heads,
                List.of("Add unit", "Add tolerance", "Add correlation").get(setting.ordinal()),
                this::read);
    }

    @Override
    void load(Field changed) {
        rows.show(setting.rows(changed.stated().value()).orElse(List.of()));
    }

    @Override
    boolean follow(Draft draft, DraftOutcome outcome) {
        outcome.calculation()
                .ifPresent(calculation -> results = calculation.results().stream()
                        .limit(1000)
                        .map(Result::name)
                        .distinct()
                        .toList());
        if (results.isEmpty()) {
            results =
                    draft.declaration().results().stream().map(Parameter::name).toList();
        }
        inputs = draft.fields().stream()
                .filter(each -> each.takesUncertainty() && !each.stated().isBlank())
                .map(Field::name)
                .toList();
        return false;
    }

    private void read() {
        edited(field().with(FieldText.of(setting.text(rows.rows()))));
        page.arrange();
    }
}
