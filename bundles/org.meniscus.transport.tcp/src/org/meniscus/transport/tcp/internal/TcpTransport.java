package org.meniscus.transport.tcp.internal;

import static org.meniscus.transport.tcp.internal.TcpTransportMessages.MESSAGES;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.InputException;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Transport;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** Raw sockets, at {@code tcp://HOST:PORT}. */
@Component
@Plugin("tcp")
public final class TcpTransport implements Transport {
    private static final Pattern ADDRESS = Pattern.compile("tcp://([\\w.-]+|\\[[\\w:.%]+\\]):(\\d{1,5})/?");
    private static final int LAST_PORT = 65_535;

    @Override
    public void check(String address) {
        parse(address);
    }

    /** By the number that the host's name stands for. This computer has several, which count as one. */
    @Override
    public Optional<String> exclusiveName(String address) {
        InetSocketAddress target = resolve(address);
        InetAddress host = target.getAddress();
        boolean local = host.isAnyLocalAddress() || host instanceof Inet6Address && host.isLoopbackAddress();
        return Optional.of("tcp://" + (local ? "127.0.0.1" : host.getHostAddress()) + ":" + target.getPort());
    }

    @Override
    public Port open(String address, Settings settings) {
        InetSocketAddress target = resolve(address);
        try {
            return SocketPort.connect(target, timeout(settings));
        } catch (IOException e) {
            throw new InstrumentException(Failure.NO_CONNECTION, MESSAGES.get("unreachable", Message.of(e)));
        }
    }

    @Override
    public Server listen(String address, Settings settings) {
        InetSocketAddress local = resolve(address);
        if (!local.getAddress().isLoopbackAddress()) {
            throw new InputException("address", MESSAGES.get("not-loopback"));
        }
        try {
            return new SocketServer(parse(address).group(1), local, timeout(settings));
        } catch (IOException e) {
            throw new InstrumentException(Failure.PORT_IN_USE, MESSAGES.get("cannot-listen", address, Message.of(e)));
        }
    }

    private static Duration timeout(Settings settings) {
        return Duration.ofMillis(Math.round(1000 * settings.number(LineSettings.TIMEOUT)));
    }

    private static Matcher parse(String address) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
            throw new InputException("address", MESSAGES.get("bad-address", address));
        }
        return parts;
    }

    private static InetSocketAddress resolve(String address) {
        Matcher parts = parse(address);
        InetSocketAddress resolved = new InetSocketAddress(parts.group(1), Integer.parseInt(parts.group(2)));
        if (resolved.isUnresolved()) {
            throw new InstrumentException(Failure.NO_CONNECTION, MESSAGES.get("unknown-host", parts.group(1)));
        }
        return resolved;
    }
}
