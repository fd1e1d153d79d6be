package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;

/**
 * Keeps replies paired with their commands. It relies on one thing only: an instrument answers in order.
 *
 * <p>After a failure, the driver's marker question is asked, and all before its answer is dropped. Without a marker,
 * the late reply is waited for; if it does not come, the next answer counts only if no second one follows it.
 */
final class ReplyPairing {
    private record Marker(String command, Pattern reply) {}

    private static final double QUIET = 0.2;

    private final Receiver receiver;
    private final Consumer<String> writer;
    private final double timeout;
    private Optional<Marker> marker = Optional.empty();
    private boolean lost;
    /** Markers asked whose answers may still come. */
    private int markersOwed;
    /** Those of them that were asked before the last real command, so that their answers prove nothing. */
    private int markersStale;
    /** No real reply has come since the last marker. */
    private boolean afterMarker;
    /** Without a marker: the replies that timed out and may still come. */
    private int repliesOwed;

    ReplyPairing(Receiver receiver, Consumer<String> writer, double timeout) {
        this.receiver = receiver;
        this.writer = writer;
        this.timeout = timeout;
    }

    String synchronise(String command, Pattern reply) {
        marker = Optional.of(new Marker(command, reply));
        receiver.discardAll();
        return ask(marker.get());
    }

    /** A call that had sent a command has failed. */
    void lose(boolean replyOwed) {
        lost = true;
        repliesOwed += replyOwed && marker.isEmpty() ? 1 : 0;
    }

    /** Before a call's first command. */
    void regain() {
        dropped(receiver.discardAll());
        if (lost && marker.isPresent()) {
            ask(marker.get());
        } else if (lost) {
            while (repliesOwed > 0 && receiver.lineWithin(timeout).isPresent()) {
                repliesOwed--;
            }
            receiver.allow(QUIET);
            receiver.pause(QUIET);
            dropped(receiver.discardAll());
        }
        lost = false;
    }

    void dropped(int lines) {
        repliesOwed = Math.max(0, repliesOwed - lines);
    }

    void sent() {
        markersStale = markersOwed;
    }

    /** Whether a line is the answer to an earlier marker, and not to this command. */
    boolean isLeftOver(String line, String command) {
        if (afterMarker
                && marker.isPresent()
                && marker.get().reply().matcher(line).matches()) {
            if (marker.get().command().equals(command)) {
                return false;
            }
            markerCame();
            return true;
        }
        answered();
        return false;
    }

    /** A real reply has come, so no earlier marker will be answered any more. */
    void answered() {
        afterMarker = false;
        markersOwed = 0;
        markersStale = 0;
    }

    /** After a call that got a reply. */
    void confirm() {
        if (repliesOwed > 0 && receiver.lineWithin(timeout).isPresent()) {
            repliesOwed--;
            throw new InstrumentException(Failure.BAD_REPLY, MESSAGES.get("late-reply"));
        }
        repliesOwed = 0;
    }

    private String ask(Marker question) {
        while (true) {
            writer.accept(question.command());
            markersOwed++;
            afterMarker = true;
            String line = receiver.line();
            while (!question.reply().matcher(line).matches()) {
                line = receiver.line();
            }
            boolean proves = markersStale == 0;
            markerCame();
            if (proves) {
                return line;
            }
        }
    }

    private void markerCame() {
        markersOwed = Math.max(0, markersOwed - 1);
        markersStale = Math.max(0, markersStale - 1);
    }
}
