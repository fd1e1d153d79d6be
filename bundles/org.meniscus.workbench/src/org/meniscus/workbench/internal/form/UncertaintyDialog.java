package org.meniscus.workbench.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.InputException;
import org.meniscus.files.YamlNode;
import org.meniscus.workbench.internal.job.Components;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.RowsEditor;
import org.meniscus.workbench.internal.widgets.RowsEditor.Head;
import org.meniscus.workbench.internal.widgets.RowsEditor.Input;
import org.meniscus.workbench.internal.widgets.Widgets;

/** All that can be said about one quantity: repeated readings, and any number of components. */
public final class UncertaintyDialog {
    private static final List<Head> HEADS = List.of(
            new Head("Component", 20, Input.TEXT),
            new Head("Stated as", 16, Input.CHOICE, () -> Components.KINDS),
            new Head("Size, with unit", 12, Input.NUMBER),
            new Head("k", 4, Input.NUMBER),
            new Head("dof", 4, Input.NUMBER));

    private UncertaintyDialog() {}

    public static void open(Control owner, Field field, Consumer<FieldText> accept) {
        FormDialog dialog = new FormDialog(owner, field.label().isEmpty() ? "Input" : field.label(), 2, 92);
        Optional<Components> components;
        String written = field.stated().value();
        try {
            written = field.stated().mapping().flow();
            components = Components.of(field.stated().mapping());
        } catch (InputException e) {
            components = Optional.empty();
        }
        if (components.isPresent() && !components.get().link().fields().isEmpty()) {
            Components old = components.get();
            Widgets.heading(dialog.body(), 2, old.source());
            RowsEditor rows =
                    rows(dialog, old, "It brings its own uncertainty. Add what that does not cover, such as wear.");
            dialog.open(
                    "OK",
                    () -> accept.accept(
                            FieldText.split(new Components(old.link(), "", "", "", rows.rows()).mapping())));
        } else if (components.isPresent()) {
            withFields(dialog, components.get(), accept);
        } else {
            Widgets.hint(
                    dialog.body(), 2, "This says more than the usual fields can, so it is written as in a job file.");
            Text text = Widgets.lines(dialog.body(), "quantity.text", 5);
            text.setText(written);
            dialog.open("OK", () -> accept.accept(FieldText.split(YamlNode.typed(field.name(), text.getText()))));
        }
    }

    private static void withFields(FormDialog dialog, Components old, Consumer<FieldText> accept) {
        Composite body = dialog.body();
        Text value = Widgets.takesDecimalComma(Widgets.field(body, "quantity.value", "Value, with unit", old.value()));
        new Label(body, SWT.NONE).setText("Or repeated readings,\none to a line");
        Text readings = Widgets.takesDecimalComma(Widgets.lines(body, "quantity.readings", 4));
        readings.setText(old.readings());
        Text unit = Widgets.field(body, "quantity.unit", "Unit of the readings", old.unit());
        Widgets.heading(body, 2, "Uncertainty");
        RowsEditor rows =
                rows(dialog, old, "Repeated readings bring their own Type A uncertainty. Add the others here.");
        dialog.open(
                "OK",
                () -> accept.accept(FieldText.split(
                        new Components(old.link(), value.getText(), readings.getText(), unit.getText(), rows.rows())
                                .mapping())));
    }

    private static RowsEditor rows(FormDialog dialog, Components old, String hint) {
        Widgets.hint(dialog.body(), 2, hint + " Leave dof, the degrees of freedom, empty if they are infinite.");
        RowsEditor rows = new RowsEditor(dialog.body(), "quantity.components", HEADS, "Add component", dialog::grow);
        rows.show(old.rows());
        return rows;
    }
}
