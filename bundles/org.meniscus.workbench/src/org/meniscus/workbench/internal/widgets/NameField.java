package org.meniscus.workbench.internal.widgets;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.InputException;
import org.meniscus.workbench.internal.frame.WindowPreferences;

/** Asks who is doing something, and offers the name that was given last. */
public final class NameField {
    private final Text text;
    private final WindowPreferences memory;
    private final String key;

    /** Takes two cells of a grid. */
    public NameField(Composite parent, String id, WindowPreferences memory, String key) {
        this.memory = memory;
        this.key = key;
        text = Widgets.field(parent, id, "Your name", memory.get(key));
    }

    /** Empty if none was given. */
    public String optional() {
        return text.getText().isBlank() ? "" : required();
    }

    /** @throws InputException if none was given */
    public String required() {
        String name = text.getText().strip();
        if (name.isEmpty()) {
            text.setFocus();
            throw new InputException(MESSAGES.get("name-needed"));
        }
        memory.put(key, name);
        return name;
    }
}
