package org.meniscus.transport.tcp.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Port;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Transport;

/** Every connection is to a loopback socket that the test has bound. */
@Timeout(60)
class TcpTransportTest {
    private record TimeoutOnly(double seconds) implements Settings {
        @Override
        public boolean has(Parameter parameter) {
            return true;
        }

        @Override
        public double number(Parameter parameter) {
            return seconds;
        }

        @Override
        public int integer(Parameter parameter) {
            throw new AssertionError(parameter.name());
        }

        @Override
        public String text(Parameter parameter) {
            throw new AssertionError(parameter.name());
        }
    }

    private static final Settings PATIENT = new TimeoutOnly(30);
    private static final Duration LONG = Duration.ofSeconds(30);

    private final TcpTransport transport = new TcpTransport();
    private ServerSocket server;
    private String address;

    @BeforeEach
    void listen() throws IOException {
        server = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"));
        address = "tcp://127.0.0.1:" + server.getLocalPort();
    }

    @AfterEach
    void stopListening() throws IOException {
        server.close();
    }

    @Test
    void bytesPassUnchangedAndAHangUpIsTheirEnd() throws IOException {
        byte[] sent = new byte[5000];
        new Random(17025).nextBytes(sent);
        Port port = transport.open(address, PATIENT);
        try (Socket instrument = server.accept()) {
            port.write(sent);
            assertArrayEquals(sent, instrument.getInputStream().readNBytes(sent.length));
            assertEquals(0, port.read(new byte[1], Duration.ZERO));
            assertEquals(0, port.read(new byte[1], Duration.ofMillis(1)));
            instrument.getOutputStream().write(sent);
        }
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        byte[] buffer = new byte[300];
        for (int count = 0; count >= 0; count = port.read(buffer, LONG)) {
            received.write(buffer, 0, count);
        }
        port.close();
        assertArrayEquals(sent, received.toByteArray());
    }

    @Test
    void anInterruptLeavesTheConnectionOpenForTheSafeState() throws IOException {
        Port port = transport.open(address, PATIENT);
        try (Socket instrument = server.accept()) {
            Thread.currentThread().interrupt();
            assertEquals(0, port.read(new byte[1], Duration.ofHours(1)));
            port.write(new byte[] {7});
            assertTrue(Thread.interrupted());
            assertEquals(7, instrument.getInputStream().read());
            port.close();
            assertEquals(-1, instrument.getInputStream().read());
        }
    }

    @Test
    void anInstrumentThatTakesNoMoreDataIsAFailure() throws IOException {
        Port port = transport.open(address, new TimeoutOnly(0.5));
        try (Socket deaf = server.accept()) {
            byte[] block = new byte[1 << 20];
            assertThrows(IOException.class, () -> {
                while (true) {
                    port.write(block);
                }
            });
        } finally {
            port.close();
        }
    }

    @Test
    void aPortThatNobodyListensOnCannotBeReached() throws IOException {
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress("127.0.0.1", 0));
            InstrumentException refusal = assertThrows(
                    InstrumentException.class,
                    () -> transport.open("tcp://127.0.0.1:" + reserved.getLocalPort(), new TimeoutOnly(5)));
            assertEquals(Failure.NO_CONNECTION, refusal.failure());
        }
    }

    @Test
    void aSimulatorListensOnAFreePortOfThisComputerOnly() throws IOException {
        Transport.Server simulator = transport.listen("tcp://127.0.0.1:0", PATIENT);
        try {
            assertEquals(Optional.empty(), simulator.accept(Duration.ZERO));
            Port client = transport.open(simulator.address(), PATIENT);
            Port served = simulator.accept(LONG).orElseThrow();
            client.write(new byte[] {7});
            byte[] buffer = new byte[1];
            assertEquals(1, served.read(buffer, LONG));
            assertEquals(7, buffer[0]);
            client.close();
            served.close();
        } finally {
            simulator.close();
        }
        assertEquals(
                Failure.PORT_IN_USE,
                assertThrows(InstrumentException.class, () -> transport.listen(address, PATIENT))
                        .failure());
        assertThrows(InputException.class, () -> transport.listen("tcp://0.0.0.0:0", PATIENT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "localhost", "LocalHost", "[::1]", "[::FFFF:127.0.0.1]", "0.0.0.0"})
    void theSpellingsOfAnAddressHaveOneName(String host) {
        assertEquals(
                Optional.of(address), transport.exclusiveName("tcp://" + host + ":" + server.getLocalPort() + "/"));
    }

    @Test
    void anotherPortHasAnotherName() throws IOException {
        try (ServerSocket other = new ServerSocket(0, 1, server.getInetAddress())) {
            assertNotEquals(
                    transport.exclusiveName(address),
                    transport.exclusiveName("tcp://127.0.0.1:" + other.getLocalPort()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tcp:", "tcp://localhost", "tcp://:1", "tcp://localhost:65536", "tcp://localhost:1/x"})
    void aMalformedAddressIsRefused(String malformed) {
        assertThrows(InputException.class, () -> transport.check(malformed));
    }
}
