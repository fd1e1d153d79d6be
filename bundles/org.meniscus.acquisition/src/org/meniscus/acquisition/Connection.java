package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.acquisition.internal.DriverLink;
import org.meniscus.acquisition.internal.DriverLink.Mode;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Port;

/** An open port with its driver's device on it, and what that device said it is. */
final class Connection implements DriverLink.Owner {
    private final InstrumentSetup setup;
    private final InstrumentClock clock;
    private final Consumer<Traffic> tap;
    private final BooleanSupplier cancelled;
    private final DriverLink conversation;
    private final Device device;
    private String identity = "";
    private String serialNumber = "";

    /** Closes the port if it fails. */
    Connection(
            InstrumentSetup setup,
            Configuration configuration,
            Port port,
            InstrumentClock clock,
            Consumer<Traffic> tap,
            BooleanSupplier cancelled) {
        this.setup = setup;
        this.clock = clock;
        this.tap = tap;
        this.cancelled = cancelled;
        DriverLink link = new DriverLink(port, configuration, clock, this);
        conversation = link;
        try {
            device = link.call(
                    setup.driver(), Mode.FRESH, () -> configuration.driver().connect(link, configuration.settings()));
            checkSerialNumber();
        } catch (RuntimeException e) {
            port.close();
            throw e;
        }
    }

    void call(Mode mode, Consumer<Device> code) {
        conversation.call(setup.driver(), mode, () -> {
            code.accept(device);
            return device;
        });
    }

    String raw() {
        return conversation.raw();
    }

    String identity() {
        return identity;
    }

    String serialNumber() {
        return serialNumber;
    }

    void close() {
        conversation.close();
    }

    @Override
    public void traffic(boolean sent, byte[] bytes) {
        tap.accept(new Traffic(clock.now(), sent, new String(bytes, StandardCharsets.ISO_8859_1)));
    }

    @Override
    public void identified(String said, String number) {
        identity = said;
        serialNumber = number;
        checkSerialNumber();
    }

    @Override
    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    /** A simulator in this process stands in for whichever instrument is meant. */
    private void checkSerialNumber() {
        String expected = setup.serialNumber();
        if (expected.isEmpty()
                || expected.equals(serialNumber)
                || setup.address().equals(InstrumentSetup.SIMULATOR)) {
            return;
        }
        throw new InstrumentException(
                Failure.WRONG_INSTRUMENT,
                serialNumber.isEmpty()
                        ? MESSAGES.get("no-serial-number", expected)
                        : MESSAGES.get("other-serial-number", serialNumber, expected));
    }
}
