package org.meniscus.api.table;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import org.meniscus.uncertainty.message.Message;

/** Places in a file, for {@link Message#at}. Lines and columns count from one. */
public final class Places {
    private Places() {}

    public static Message line(String file, int line) {
        return MESSAGES.get("line", file, line);
    }

    public static Message cell(String file, int line, int column) {
        return MESSAGES.get("cell", file, line, column);
    }
}
