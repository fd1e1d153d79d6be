package org.meniscus.transport.serial.internal;

import static org.meniscus.transport.serial.internal.SerialTransportMessages.MESSAGES;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Transport;
import org.osgi.service.component.annotations.Component;

/** Serial ports, at {@code serial:/dev/ttyUSB0} or {@code serial:COM3}. A port need not be listed to be opened. */
@Component
@Plugin("serial")
public final class SerialTransport implements Transport {
    private static final String SCHEME = "serial:";
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    /** ERROR_ACCESS_DENIED and ERROR_SHARING_VIOLATION; EAGAIN on Linux, EBUSY, and EAGAIN on macOS. */
    private static final Set<Integer> BUSY = WINDOWS ? Set.of(5, 32) : Set.of(11, 16, 35);

    private static final int EACCES = 13;
    private static final Map<String, Integer> PARITIES = Map.of(
            "none",
            SerialPort.NO_PARITY,
            "even",
            SerialPort.EVEN_PARITY,
            "odd",
            SerialPort.ODD_PARITY,
            "mark",
            SerialPort.MARK_PARITY,
            "space",
            SerialPort.SPACE_PARITY);
    private static final Map<String, Integer> STOP_BITS = Map.of(
            "1", SerialPort.ONE_STOP_BIT, "1.5", SerialPort.ONE_POINT_FIVE_STOP_BITS, "2", SerialPort.TWO_STOP_BITS);
    private static final Map<String, Integer> FLOW_CONTROLS = Map.of(
            "none", SerialPort.FLOW_CONTROL_DISABLED,
            "xon-xoff", SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED,
            "rts-cts", SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED,
            "dtr-dsr", SerialPort.FLOW_CONTROL_DTR_ENABLED | SerialPort.FLOW_CONTROL_DSR_ENABLED);

    @Override
    public void check(String address) {
        if (!address.matches(SCHEME + "\\P{Cc}+")) {
            throw new InputException("address", MESSAGES.get("no-port-named"));
        }
    }

    @Override
    public Optional<String> exclusiveName(String address) {
        return Optional.of(SCHEME + device(address.substring(SCHEME.length())));
    }

    @Override
    public Port open(String address, Settings settings) {
        NativeLibrary.load();
        String device = device(address.substring(SCHEME.length()));
        SerialPort port;
        try {
            port = SerialPort.getCommPort(device);
        } catch (SerialPortInvalidPortException e) {
            throw missing(device);
        }
        configure(port, device, settings);
        if (!NativeLibrary.OPEN.add(device)) {
            throw new InstrumentException(Failure.PORT_IN_USE, MESSAGES.get("in-use-here", device));
        }
        if (!port.openPort(0)) {
            NativeLibrary.OPEN.remove(device);
            throw refusal(device, port.getLastErrorCode());
        }
        return new SerialLine(port, settings.number(LineSettings.TIMEOUT), () -> NativeLibrary.OPEN.remove(device));
    }

    @Override
    public Server listen(String address, Settings settings) {
        Deque<Port> first = new ArrayDeque<>(List.of(open(address, settings)));
        return new Server() {
            @Override
            public String address() {
                return address;
            }

            @Override
            public Optional<Port> accept(Duration wait) {
                return Optional.of(first.isEmpty() ? open(address, settings) : first.remove());
            }

            @Override
            public void close() {
                first.forEach(Port::close);
            }
        };
    }

    @Override
    public List<Endpoint> endpoints() {
        NativeLibrary.load();
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> new Endpoint(
                        SCHEME + (WINDOWS ? port.getSystemPortName() : port.getSystemPortPath()), description(port)))
                .sorted(Comparator.comparing(Endpoint::address))
                .toList();
    }

    private static String description(SerialPort port) {
        return Stream.of(
                        port.getDescriptivePortName(),
                        port.getPortDescription(),
                        port.getManufacturer(),
                        port.getSerialNumber())
                .filter(text -> text != null && !text.isBlank() && !text.equals("Unknown"))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** For a path that does not exist, the library would open whatever has the same name in /dev. */
    private String device(String name) {
        if (WINDOWS) {
            return name.toUpperCase(Locale.ROOT);
        }
        boolean bare = !name.contains("/") && Files.notExists(Path.of(name));
        try {
            return (bare ? Path.of("/dev", name) : Path.of(name)).toRealPath().toString();
        } catch (IOException e) {
            throw missing(name);
        }
    }

    private static void configure(SerialPort port, String device, Settings settings) {
        String stopBits = settings.text(LineSettings.STOP_BITS);
        if (stopBits.equals("1.5") && !WINDOWS) {
            throw new InstrumentException(Failure.BAD_SETTINGS, MESSAGES.get("stop-bits"));
        }
        // A pseudo-terminal carries whole bytes, and refuses to be opened with anything else.
        boolean virtual = device.startsWith("/dev/pts/");
        port.setComPortParameters(
                settings.integer(LineSettings.BAUD),
                virtual ? 8 : settings.integer(LineSettings.DATA_BITS),
                STOP_BITS.get(stopBits),
                virtual ? SerialPort.NO_PARITY : PARITIES.get(settings.text(LineSettings.PARITY)));
        port.setFlowControl(FLOW_CONTROLS.get(settings.text(LineSettings.FLOW_CONTROL)));
        port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
        if (settings.text(LineSettings.DTR).equals("off")) {
            port.clearDTR();
        }
        if (settings.text(LineSettings.RTS).equals("off")) {
            port.clearRTS();
        }
    }

    private InstrumentException missing(String device) {
        String found = endpoints().stream().map(Endpoint::address).collect(Collectors.joining(", "));
        return new InstrumentException(
                Failure.NO_CONNECTION,
                found.isEmpty() ? MESSAGES.get("no-ports", device) : MESSAGES.get("no-such-port", device, found));
    }

    private static InstrumentException refusal(String device, int code) {
        if (BUSY.contains(code)) {
            return new InstrumentException(Failure.PORT_IN_USE, MESSAGES.get("in-use", device));
        }
        return new InstrumentException(
                Failure.NO_CONNECTION,
                code == EACCES && !WINDOWS
                        ? MESSAGES.get("no-permission", device)
                        : MESSAGES.get("cannot-open", device, code));
    }
}
