package org.meniscus.acquisition;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Wire;

/**
 * The exact bytes that a driver must send, in order, and those that it gets back. Each character stands for one byte.
 */
final class WireScript {
    private record Exchange(String command, String reply) {}

    /** Long enough for an unprompted line not to pass for something left over. */
    private static final double UNPROMPTED_AFTER = 0.25;

    private final Deque<Exchange> exchanges = new ArrayDeque<>();
    private final StringBuilder incoming = new StringBuilder();
    private final List<String> faults = new ArrayList<>();
    private double waited;

    /** A command with its terminator, and the parts of the reply with theirs. No part means no reply. */
    WireScript expect(String command, String... reply) {
        exchanges.add(new Exchange(command, String.join("", reply)));
        return this;
    }

    /** Bytes that come by themselves, once the driver has waited a quarter of a second. */
    WireScript unprompted(String bytes) {
        return expect("", bytes);
    }

    Port port(InstrumentClock clock) {
        return new Port() {
            @Override
            public int read(byte[] buffer, Duration wait) {
                if (incoming.isEmpty()) {
                    clock.sleep(InstrumentClock.seconds(wait));
                    pass(InstrumentClock.seconds(wait));
                }
                int count = Math.min(buffer.length, incoming.length());
                for (int i = 0; i < count; i++) {
                    buffer[i] = (byte) incoming.charAt(i);
                }
                incoming.delete(0, count);
                return count;
            }

            @Override
            public void write(byte[] bytes) throws IOException {
                receive(new String(bytes, StandardCharsets.ISO_8859_1));
            }

            @Override
            public void close() {
                // The script goes on with the next connection.
            }
        };
    }

    void verify() {
        if (!faults.isEmpty()) {
            throw new AssertionError(faults.get(0));
        }
        if (!exchanges.isEmpty()) {
            throw new AssertionError("The script was not used up: "
                    + Wire.escaped(exchanges.element().toString()));
        }
    }

    private void pass(double seconds) {
        waited += seconds;
        if (waited >= UNPROMPTED_AFTER
                && !exchanges.isEmpty()
                && exchanges.element().command().isEmpty()) {
            next();
        }
    }

    private void receive(String command) throws IOException {
        String expected = exchanges.isEmpty() ? "" : exchanges.element().command();
        if (!command.equals(expected)) {
            faults.add("The driver sent \"" + Wire.escaped(command) + "\" where the script has \""
                    + Wire.escaped(expected) + "\"");
            throw new IOException("not in the script");
        }
        next();
    }

    private void next() {
        waited = 0;
        incoming.append(exchanges.remove().reply());
    }
}
