package org.meniscus.workbench.internal.records;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.NameField;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Asks who does something and why, for the audit trail. */
public final class ReasonDialog {
    private ReasonDialog() {}

    /** @param action gets the name and the reason, and runs in the background */
    public static <T> void open(
            Control owner,
            ViewServices views,
            String verb,
            String subject,
            String explanation,
            BiFunction<String, String, T> action,
            Consumer<T> done) {
        FormDialog dialog = new FormDialog(owner, verb + " " + subject, 2, 60);
        Widgets.paragraph(dialog.body(), 2, explanation);
        NameField name = new NameField(dialog.body(), "reason.operator", views.memory(), ViewServices.OPERATOR);
        Text reason = Widgets.field(dialog.body(), "reason.text", "Reason", "");
        dialog.open(
                verb,
                views.background(),
                () -> {
                    String by = name.required();
                    String why = reason.getText();
                    return () -> action.apply(by, why);
                },
                done);
    }
}
