package org.meniscus.api.instrument;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Bytes to and from an address. Register it with {@code @Component} and {@code @Plugin}, whose id is the scheme that
 * its addresses start with. A malformed address is an {@code InputException}, and any other failure an
 * {@link InstrumentException}.
 */
@ConsumerType
public interface Transport {
    /** An address that can be tried, with what the system says is there. */
    record Endpoint(String address, String description) {}

    /** Where a simulator waits for its clients. */
    @ConsumerType
    interface Server {
        /** With the port number that was chosen, if the address left that open. */
        String address();

        /** The next client, if one comes in time. */
        Optional<Port> accept(Duration wait) throws IOException;

        void close();
    }

    /** Refuses a malformed address, without opening it. */
    default void check(String address) {}

    /**
     * One name for all the spellings of an address, starting with the scheme. Only one instrument on a computer at a time
     * can use it. It is asked for before each {@link #open}, and must send nothing to the instrument.
     *
     * @return empty if any number of instruments can use the address at once
     */
    default Optional<String> exclusiveName(String address) {
        return Optional.of(address.toLowerCase(Locale.ROOT));
    }

    /** @param settings has those of {@link LineSettings} */
    Port open(String address, Settings settings);

    /** Opens an address for a simulator, where the transport can do that. */
    default Server listen(String address, Settings settings) {
        throw new InputException(MESSAGES.get("cannot-listen", address));
    }

    /** The addresses that the system offers, such as its serial ports. */
    default List<Endpoint> endpoints() {
        return List.of();
    }
}
