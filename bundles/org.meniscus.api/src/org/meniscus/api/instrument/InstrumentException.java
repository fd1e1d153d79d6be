package org.meniscus.api.instrument;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.Problem;

/** An instrument or the way to it failed. The message is one or two sentences for the user. */
public final class InstrumentException extends RuntimeException implements Problem {
    /** More may be added. */
    public enum Failure {
        TIMEOUT,
        BAD_REPLY,
        /** The instrument understood, and said no. */
        REFUSED,
        /** The port cannot be opened, or the connection was lost. */
        NO_CONNECTION,
        PORT_IN_USE,
        WRONG_INSTRUMENT,
        BAD_SETTINGS,
        NO_DRIVER,
        DRIVER_FAULT
    }

    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 80;

    private final Failure failure;
    private final Message problem;

    public InstrumentException(Failure failure, String message) {
        this(failure, Message.plain(message));
    }

    public InstrumentException(Failure failure, Message problem) {
        super(problem.text());
        this.failure = failure;
        this.problem = problem;
    }

    /** A reply that the protocol does not provide for. */
    public static InstrumentException badReply(String reply) {
        String quoted = reply.length() > LONGEST_QUOTE ? reply.substring(0, LONGEST_QUOTE) + "…" : reply;
        return new InstrumentException(Failure.BAD_REPLY, MESSAGES.get("bad-reply", Wire.escaped(quoted)));
    }

    /** The instrument understood a command, and said no. */
    public static InstrumentException refused(String message) {
        return new InstrumentException(Failure.REFUSED, message);
    }

    public static InstrumentException refused(Message problem) {
        return new InstrumentException(Failure.REFUSED, problem);
    }

    public Failure failure() {
        return failure;
    }

    @Override
    public Message problem() {
        return problem;
    }
}
