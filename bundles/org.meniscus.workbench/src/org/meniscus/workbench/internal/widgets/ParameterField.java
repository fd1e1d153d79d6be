package org.meniscus.workbench.internal.widgets;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.Parameter;
import org.meniscus.job.TypedValues;

/** The field for a value without uncertainty, made from its declaration. */
public final class ParameterField {
    private ParameterField() {}

    /** A caption and a field, in two cells of a grid. The result gives what is in the field. */
    public static Supplier<String> of(Composite parent, String id, Parameter parameter, String value) {
        String tip = Widgets.literal((parameter.help() + " " + TypedValues.limits(parameter)).strip());
        if (parameter.kind() == Parameter.Kind.CHOICE) {
            Widgets.say(new Label(parent, SWT.NONE), parameter.label());
            Combo combo = Widgets.combo(parent, id, parameter.choices());
            String start = value.isEmpty() ? parameter.defaultText().orElse("") : value;
            if (combo.indexOf(start) < 0) {
                combo.add(start, 0);
            }
            combo.select(combo.indexOf(start));
            combo.setToolTipText(tip);
            Widgets.wrap(combo, 1);
            return combo::getText;
        }
        Text text = Widgets.field(parent, id, parameter.label(), value);
        text.setMessage(parameter
                .defaultText()
                .orElse(parameter
                        .unit()
                        .map(unit -> "With its unit, such as " + unit.symbol())
                        .orElse(parameter.isRequired() ? "Required" : "")));
        text.setToolTipText(tip);
        if (parameter.kind() == Parameter.Kind.QUANTITY) {
            Widgets.takesDecimalComma(text);
        }
        return text::getText;
    }
}
