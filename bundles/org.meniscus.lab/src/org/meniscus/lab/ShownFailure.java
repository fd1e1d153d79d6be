package org.meniscus.lab;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.lang.System.Logger.Level;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.meniscus.lab.internal.LabLog;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.Problem;

/** A failed call, as every face tells of it. */
public record ShownFailure(Cause cause, Message message) {
    public enum Cause {
        /** The user can mend it. */
        BAD_INPUT,
        /** An instrument, a plug-in or the store failed. */
        EQUIPMENT,
        CANCELLED,
        /** A fault in Meniscus itself. */
        UNFORESEEN
    }

    /** Also writes it to the lab's log, unless it is the user's own doing. */
    public static ShownFailure of(Throwable thrown) {
        Throwable inner = thrown.getCause();
        Throwable failure = thrown instanceof CompletionException && inner != null ? inner : thrown;
        if (failure instanceof InvalidValueException) {
            return new ShownFailure(Cause.BAD_INPUT, Message.of(failure));
        }
        if (failure instanceof CancellationException) {
            return new ShownFailure(Cause.CANCELLED, MESSAGES.get("cancelled"));
        }
        ShownFailure shown;
        if (failure instanceof Problem) {
            shown = new ShownFailure(Cause.EQUIPMENT, Message.of(failure));
        } else if (failure instanceof OutOfMemoryError) {
            shown = new ShownFailure(Cause.EQUIPMENT, MESSAGES.get("out-of-memory"));
        } else {
            shown = new ShownFailure(Cause.UNFORESEEN, MESSAGES.get("unforeseen", failure));
        }
        LabLog.shown(shown.cause == Cause.UNFORESEEN ? Level.ERROR : Level.WARNING, shown.text(), failure);
        return shown;
    }

    public String text() {
        return message.text();
    }
}
