package org.meniscus.acquisition;

import java.util.Optional;
import java.util.function.Supplier;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Transport;

/** Opens a test's own ports at {@code mock:}, which any number of tests can use at once. */
@Plugin("mock")
record MockTransport(Supplier<Port> ports) implements Transport {
    @Override
    public Optional<String> exclusiveName(String address) {
        return Optional.empty();
    }

    @Override
    public Port open(String address, Settings settings) {
        return ports.get();
    }
}
