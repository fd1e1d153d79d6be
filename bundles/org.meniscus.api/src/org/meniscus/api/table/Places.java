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

    /** In an input of several lines. A form underlines the spot, also if this is an argument of a wordier place. */
    public static Message inText(int line, int column) {
        return MESSAGES.get("in-text", line, column);
    }

    public static boolean isInText(Message place) {
        return place.code().equals(MESSAGES.code("in-text"));
    }

    /** Where a user gives a table's options, for a problem that asks for one. */
    public static Message ofReadOptions() {
        return MESSAGES.get("read-options");
    }

    /** The name in a problem's widest place, which is a file's if the problem lies in one; empty if it has no place. */
    public static String widestName(Message problem) {
        if (problem.place().isEmpty()) {
            return "";
        }
        Message widest = problem.place().get(0).parts().get(0);
        return (widest.arguments().isEmpty() ? widest : widest.arguments().get(0)).text();
    }
}
