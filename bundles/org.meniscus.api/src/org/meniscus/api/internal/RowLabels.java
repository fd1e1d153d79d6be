package org.meniscus.api.internal;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.util.OptionalInt;
import org.meniscus.uncertainty.message.Message;

/** The label of a finding or a check that belongs to one row of a table. */
public final class RowLabels {
    private static final String OF_ROW = MESSAGES.code("of-row");

    private RowLabels() {}

    public static Message of(Message label, int row) {
        return MESSAGES.get("of-row", label, row);
    }

    public static OptionalInt row(Message label) {
        return label.code().equals(OF_ROW)
                ? OptionalInt.of(Integer.parseInt(label.arguments().get(1).text()))
                : OptionalInt.empty();
    }

    public static Message withoutRow(Message label) {
        return label.code().equals(OF_ROW) ? label.arguments().get(0) : label;
    }

    /** A label says what is meant, whatever the outcome. Where it is only a name, the text has to say that. */
    public static String code(Message label, Message text) {
        // A label may be joined to the name of a sample or a weight.
        String code = withoutRow(label).parts().stream()
                .findFirst()
                .map(Message::code)
                .orElse("");
        return code.isEmpty() ? text.code() : code;
    }
}
