package org.meniscus.uncertainty.message;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Takes messages with their codes. It can be passed wherever warnings are taken as a {@code Consumer<String>}, as by
 * the reference equations.
 */
@FunctionalInterface
@ConsumerType
public interface MessageSink extends Consumer<String> {
    void take(Message message);

    @Override
    default void accept(String text) {
        take(Message.plain(text));
    }

    /** Hands a sink the whole message, and any other consumer its text. */
    static void send(Consumer<String> receiver, Message message) {
        if (receiver instanceof MessageSink sink) {
            sink.take(message);
        } else {
            receiver.accept(message.text());
        }
    }
}
