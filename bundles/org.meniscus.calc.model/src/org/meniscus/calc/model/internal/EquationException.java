package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.function.Supplier;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Places;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** A fault at one spot in the text of a model. */
final class EquationException extends InvalidValueException {
    private static final long serialVersionUID = 1L;
    private static final int QUOTED = 24;

    private final int offset;

    EquationException(int offset, Message message) {
        super(message);
        this.offset = offset;
    }

    /** Runs a step, and places its complaint at the offset unless that has a place already. */
    static <T> T at(int offset, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidValueException e) {
            if (e instanceof EquationException
                    || e instanceof InputException named && named.input().isPresent()) {
                throw e;
            }
            throw new EquationException(offset, Message.of(e));
        }
    }

    /** The message after the line, the column and the text that stands there. */
    Message placedIn(String text) {
        int start = text.lastIndexOf('\n', offset - 1) + 1;
        int end = text.indexOf('\n', offset);
        String before = text.substring(start, offset).strip();
        String after = text.substring(offset, end < 0 ? text.length() : end).strip();
        int line = 1 + (int) text.chars().limit(start).filter(c -> c == '\n').count();
        int column = 1 + text.codePointCount(start, offset);
        return problem()
                .at(
                        after.isEmpty()
                                ? MESSAGES.get("after", Places.inText(line, column), tail(before))
                                : MESSAGES.get("at", Places.inText(line, column), head(after)));
    }

    private static String head(String text) {
        return isShort(text) ? text : text.substring(0, text.offsetByCodePoints(0, QUOTED)) + "…";
    }

    private static String tail(String text) {
        return isShort(text) ? text : "…" + text.substring(text.offsetByCodePoints(text.length(), -QUOTED));
    }

    private static boolean isShort(String text) {
        return text.codePointCount(0, text.length()) <= QUOTED;
    }
}
