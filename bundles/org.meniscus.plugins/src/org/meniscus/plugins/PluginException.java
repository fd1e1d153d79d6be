package org.meniscus.plugins;

import static org.meniscus.plugins.internal.PluginsMessages.MESSAGES;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.Problem;

/** A plug-in failed; the user's input is not at fault. */
public final class PluginException extends RuntimeException implements Problem {
    private static final long serialVersionUID = 1L;

    private final Message problem;

    public PluginException(Message problem) {
        super(problem.text());
        this.problem = problem;
    }

    private PluginException(Message problem, Throwable cause) {
        super(problem.text(), cause);
        this.problem = problem;
    }

    /** Runs a plug-in's code, and names the plug-in in whatever it throws other than a complaint about the input. */
    public static <T> T guard(PluginKind<?> kind, String id, Supplier<T> call) {
        try {
            return call.get();
        } catch (InvalidValueException | PluginException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw failed(kind.subject(id), e);
        }
    }

    static PluginException failed(Message subject, Throwable cause) {
        return new PluginException(MESSAGES.get("failed", subject, cause), cause);
    }

    @Override
    public Message problem() {
        return problem;
    }
}
