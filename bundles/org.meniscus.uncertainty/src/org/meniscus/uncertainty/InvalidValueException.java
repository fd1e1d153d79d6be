package org.meniscus.uncertainty;

import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.Problem;

/** A value, unit or uncertainty that cannot be used. The message is written for whoever supplied it. */
public class InvalidValueException extends IllegalArgumentException implements Problem {
    private static final long serialVersionUID = 1L;

    private final Message problem;

    public InvalidValueException(String message) {
        this(Message.plain(message));
    }

    public InvalidValueException(Message problem) {
        super(problem.text());
        this.problem = problem;
    }

    @Override
    public Message problem() {
        return problem;
    }
}
