package org.meniscus.acquisition.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;

@Timeout(60)
class AddressClaimsTest {
    @TempDir
    Path folder;

    /** Keeps one claim while it lets another go and is refused a third, and waits to be killed. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[0]);
        AddressClaims.claim(file, "test:kept");
        AddressClaims.claim(file, "test:released");
        AddressClaims.release("test:released");
        assertThrows(InstrumentException.class, () -> AddressClaims.claim(file, "test:kept"));
        System.out.println("claimed");
        System.in.read();
    }

    @Test
    void aClaimHoldsAgainstOtherProcessesAndDiesWithItsOwn() throws IOException, InterruptedException {
        Path file = folder.resolve("claims");
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        AddressClaimsTest.class.getName(),
                        file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            assertEquals("claimed", other.inputReader().readLine());
            InstrumentException refusal =
                    assertThrows(InstrumentException.class, () -> AddressClaims.claim(file, "test:kept"));
            assertEquals(Failure.PORT_IN_USE, refusal.failure());
            assertEquals("acquisition.address-in-use", refusal.problem().code());
            AddressClaims.claim(file, "test:released");
            other.destroyForcibly().waitFor();
            AddressClaims.claim(file, "test:kept");
        } finally {
            other.destroyForcibly();
            AddressClaims.release("test:kept");
            AddressClaims.release("test:released");
        }
    }

    @Test
    void aLockFileThatCannotBeUsedIsNamed() throws IOException {
        for (Path file : new Path[] {Files.createDirectory(folder.resolve("taken")), folder.resolve("none/claims")}) {
            InstrumentException refusal =
                    assertThrows(InstrumentException.class, () -> AddressClaims.claim(file, "test:any"));
            assertEquals("acquisition.claims-unusable", refusal.problem().code());
            assertTrue(refusal.getMessage().contains(file.toString()), refusal.getMessage());
        }
    }
}
