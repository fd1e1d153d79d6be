package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Wire;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** One connection as its driver sees it. Each call of the driver runs inside {@link #call}. */
public final class DriverLink implements Link {
    /** What the conversation tells and asks the instrument that it belongs to. */
    public interface Owner {
        void traffic(boolean sent, byte[] bytes);

        void identified(String identity, String serialNumber);

        boolean isCancelled();
    }

    public enum Mode {
        /** Only what arrives from now on counts. */
        FRESH,
        /** Streamed lines that have arrived since the last call count too. */
        CONTINUED,
        /** Commands go out even if the instrument has stopped answering. */
        URGENT
    }

    private static final int LONGEST_RAW = 4096;
    private static final int MOST_ECHOES = 64;
    private static final double FIRST_ANSWER = 10;

    private final Port port;
    private final Framing framing;
    private final Owner owner;
    private final Receiver receiver;
    private final ReplyPairing step;
    /** The part of a long time-out that is meant for slow readings, and not for finding that nothing is there. */
    private final double patience;

    private final Deque<String> echoes = new ArrayDeque<>();
    private final StringBuilder raw = new StringBuilder();
    private Mode mode = Mode.FRESH;
    private String lastCommand = "";
    private boolean justOpened = true;
    private boolean begun;
    private boolean sent;

    public DriverLink(Port port, Configuration configuration, InstrumentClock clock, Owner owner) {
        this.port = port;
        this.owner = owner;
        framing = configuration.framing();
        ReceiveBuffer inbox = new ReceiveBuffer(port, framing, bytes -> owner.traffic(false, bytes));
        receiver = new Receiver(inbox, clock, configuration.timeout(), owner::isCancelled);
        patience = Math.max(0, configuration.timeout() - FIRST_ANSWER);
        step = new ReplyPairing(receiver, this::write, configuration.timeout());
    }

    /** Runs a driver's code with a new deadline. All that it throws becomes an {@link InstrumentException}. */
    public <T> T call(String driver, Mode how, Supplier<T> code) {
        mode = how;
        begun = false;
        sent = false;
        raw.setLength(0);
        receiver.restart();
        try {
            T result = code.get();
            if (sent && !raw.isEmpty()) {
                step.confirm();
            }
            return result;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            if (sent) {
                step.lose(e instanceof CancellationException
                        || e instanceof InstrumentException known && known.failure() == Failure.TIMEOUT);
            }
            throw explained(driver, e);
        }
    }

    /** What was received in the present or last call. */
    public String raw() {
        return raw.toString();
    }

    public void close() {
        port.close();
    }

    @Override
    public String synchronise(String command, String reply) {
        justOpened = false;
        begun = true;
        sent = true;
        receiver.allow(-patience);
        String answer = step.synchronise(command, Pattern.compile(reply));
        receiver.allow(patience);
        return answer;
    }

    @Override
    public void identify(String identity, String serialNumber) {
        owner.identified(identity.strip(), serialNumber.strip());
    }

    @Override
    public void send(String command) {
        if (!sent && mode != Mode.URGENT) {
            settle();
            step.regain();
            receiver.restart();
        }
        begun = true;
        sent = true;
        step.sent();
        write(command);
    }

    @Override
    public String line() {
        listen();
        String line = receiver.line();
        while (isSkipped(line)) {
            line = receiver.line();
        }
        return kept(line);
    }

    @Override
    public Optional<String> lineWithin(Duration wait) {
        listen();
        Optional<String> line;
        do {
            line = receiver.lineWithin(InstrumentClock.seconds(wait));
        } while (line.isPresent() && isSkipped(line.get()));
        return line.map(this::kept);
    }

    @Override
    public byte[] block() {
        byte[] data = receiver.block(line -> {
            if (!isSkipped(line)) {
                throw InstrumentException.badReply(kept(line));
            }
        });
        step.answered();
        kept("(a block of " + data.length + " bytes)");
        return data;
    }

    @Override
    public void pause(Duration time) {
        receiver.pause(InstrumentClock.seconds(time));
    }

    @Override
    public void allow(Duration more) {
        receiver.allow(InstrumentClock.seconds(more));
    }

    private RuntimeException explained(String driver, Throwable thrown) {
        if (thrown instanceof InstrumentException || thrown instanceof CancellationException) {
            return (RuntimeException) thrown;
        }
        if (thrown instanceof InputException) {
            return new InstrumentException(Failure.BAD_SETTINGS, Message.of(thrown));
        }
        if (thrown instanceof NumberFormatException || thrown instanceof InvalidValueException) {
            return InstrumentException.badReply(raw());
        }
        InstrumentException fault =
                new InstrumentException(Failure.DRIVER_FAULT, MESSAGES.get("driver-failed", driver, thrown));
        fault.initCause(thrown);
        return fault;
    }

    private void listen() {
        if (!begun) {
            begun = true;
            settle();
            if (mode == Mode.FRESH) {
                step.dropped(receiver.discardLines());
            }
        }
    }

    private void settle() {
        if (justOpened) {
            justOpened = false;
            receiver.settle();
        }
    }

    private boolean isSkipped(String line) {
        return echoes.remove(line.strip()) || step.isLeftOver(line, lastCommand);
    }

    private String kept(String line) {
        raw.append(raw.isEmpty() ? "" : "\n").append(line);
        // The result comes last, after any number of answers that it is not ready.
        raw.delete(0, Math.max(0, raw.length() - LONGEST_RAW));
        return line;
    }

    private void write(String command) {
        if (command.contains("\r")
                || command.contains("\n")
                || !framing.charset().newEncoder().canEncode(command)) {
            throw new InputException(MESSAGES.get("unsendable", Wire.escaped(command), framing.charset()));
        }
        lastCommand = command;
        if (framing.mayEcho()) {
            if (echoes.size() == MOST_ECHOES) {
                echoes.remove();
            }
            echoes.add(command.strip());
        }
        byte[] bytes = (command + framing.terminator()).getBytes(framing.charset());
        owner.traffic(true, bytes);
        try {
            port.write(bytes);
        } catch (IOException e) {
            throw ReceiveBuffer.lost(Message.of(e));
        }
    }
}
