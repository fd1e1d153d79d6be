package org.meniscus.workbench.internal.instruments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meniscus.api.Parameter;
import org.meniscus.workbench.internal.widgets.ParameterField;
import org.meniscus.workbench.internal.widgets.ScrolledPage;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A field for each of some of a driver's settings. One that is left at its default is not stored. */
final class SettingsForm {
    private final ScrolledPage page;
    private final Map<Parameter, Supplier<String>> fields = new LinkedHashMap<>();

    /** @param across how many settings stand side by side */
    SettingsForm(Composite parent, int across) {
        page = new ScrolledPage(parent, 2 * across, 10);
    }

    /** @param withHelp whether to print each one's help below it */
    void show(List<Parameter> parameters, Map<String, String> values, boolean withHelp) {
        Composite body = page.clear();
        fields.clear();
        for (Parameter parameter : parameters) {
            fields.put(
                    parameter,
                    ParameterField.of(
                            body, "setting." + parameter.name(), parameter, values.getOrDefault(parameter.name(), "")));
            if (withHelp && !parameter.help().isEmpty()) {
                new Label(body, SWT.NONE);
                Widgets.hint(body, 1, parameter.help());
            }
        }
        if (parameters.isEmpty()) {
            Widgets.hint(body, 2, "Nothing to set here.");
        }
        page.arrange();
    }

    void writeInto(Map<String, String> settings) {
        fields.forEach((parameter, field) -> {
            String text = field.get();
            // What was stated stays stated, since it may be there to override a definition file.
            boolean usual =
                    parameter.defaultText().equals(Optional.of(text)) && !settings.containsKey(parameter.name());
            if (text.isBlank() || usual) {
                settings.remove(parameter.name());
            } else {
                settings.put(parameter.name(), text);
            }
        });
    }
}
