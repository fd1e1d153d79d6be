package org.meniscus.api.instrument;

import java.io.IOException;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.Problem;

/** A port failed, for a reason that its transport can word. The platform puts those few words into its own sentence. */
public final class PortException extends IOException implements Problem {
    private static final long serialVersionUID = 1L;

    private final Message problem;

    public PortException(Message problem) {
        super(problem.text());
        this.problem = problem;
    }

    @Override
    public Message problem() {
        return problem;
    }
}
