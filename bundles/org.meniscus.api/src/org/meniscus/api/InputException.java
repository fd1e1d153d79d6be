package org.meniscus.api;

import java.util.Optional;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** Bad input. The message names the place and the cause, and says what to do, in one or two sentences. */
public final class InputException extends InvalidValueException {
    private static final long serialVersionUID = 1L;

    private final String input;

    /** A fault that belongs to no single input. */
    public InputException(String message) {
        this("", message);
    }

    /** A fault in one input or setting, which a form can then mark. */
    public InputException(String input, String message) {
        this(input, Message.plain(message));
    }

    public InputException(Message problem) {
        this("", problem);
    }

    public InputException(String input, Message problem) {
        super(problem);
        this.input = input;
    }

    /** The name of the input at fault, if there is one. */
    public Optional<String> input() {
        return input.isEmpty() ? Optional.empty() : Optional.of(input);
    }
}
