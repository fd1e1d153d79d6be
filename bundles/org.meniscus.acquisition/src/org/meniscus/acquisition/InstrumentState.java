package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.util.Optional;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.uncertainty.message.Message;

/**
 * How an instrument is doing.
 *
 * @param failure what went wrong last; a connected instrument has one until its next good call
 * @param problem what went wrong last; empty if nothing did
 */
public record InstrumentState(Phase phase, Optional<Failure> failure, Message problem) {
    public enum Phase {
        DISCONNECTED,
        CONNECTING,
        CONNECTED,
        /** It is not connected, and the next use tries again. */
        FAILED
    }

    static final InstrumentState IDLE = new InstrumentState(Phase.DISCONNECTED, Optional.empty(), Message.EMPTY);
    static final InstrumentState CONNECTING = new InstrumentState(Phase.CONNECTING, Optional.empty(), Message.EMPTY);
    static final InstrumentState WELL = new InstrumentState(Phase.CONNECTED, Optional.empty(), Message.EMPTY);

    static InstrumentState of(Phase phase, InstrumentException e) {
        return new InstrumentState(phase, Optional.of(e.failure()), e.problem());
    }

    public boolean is(Failure kind) {
        return failure.equals(Optional.of(kind));
    }

    /** A sentence or two for the user. */
    public String reason() {
        if (!problem.equals(Message.EMPTY)) {
            return problem.text();
        }
        Message usual = switch (phase) {
            case CONNECTING -> MESSAGES.get("connecting");
            case CONNECTED -> MESSAGES.get("connected");
            case DISCONNECTED, FAILED -> MESSAGES.get("not-connected");
        };
        return usual.text();
    }
}
