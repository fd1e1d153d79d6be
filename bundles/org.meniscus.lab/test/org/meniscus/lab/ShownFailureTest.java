package org.meniscus.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.plugins.PluginException;
import org.meniscus.store.StoreException;
import org.meniscus.uncertainty.message.Message;

class ShownFailureTest {
    @Test
    void aForeseenFailureIsShownInItsOwnWords() {
        InstrumentException silent = new InstrumentException(InstrumentException.Failure.TIMEOUT, "No reply.");
        for (RuntimeException failure : List.of(
                silent,
                new CompletionException(silent),
                new StoreException(Message.plain("No reply.")),
                new PluginException(Message.plain("No reply.")))) {
            assertEquals(
                    new ShownFailure(ShownFailure.Cause.EQUIPMENT, Message.plain("No reply.")),
                    ShownFailure.of(failure));
        }
        assertEquals(
                ShownFailure.Cause.BAD_INPUT,
                ShownFailure.of(new InputException("Too warm.")).cause());
    }

    @Test
    void anyOtherAsksForAFaultReport() {
        ShownFailure failure = ShownFailure.of(new IllegalStateException("odd"));
        assertEquals(ShownFailure.Cause.UNFORESEEN, failure.cause());
        assertTrue(failure.text().contains("IllegalStateException: odd")
                && failure.text().contains("fault-report"));
    }
}
