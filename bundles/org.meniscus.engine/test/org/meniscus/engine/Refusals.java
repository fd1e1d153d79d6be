package org.meniscus.engine;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.meniscus.uncertainty.InvalidValueException;

final class Refusals {
    private Refusals() {}

    static void assertRefused(Executable job, String... parts) {
        String message = assertThrows(InvalidValueException.class, job).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
        }
    }
}
