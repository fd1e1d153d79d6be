package org.meniscus.records.internal.spool;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.meniscus.uncertainty.message.Message;

/** Tells the user what stands in the way of sealing, and does not repeat itself. */
final class SpoolNotices {
    private final Map<String, Message> standing = new LinkedHashMap<>();
    private final List<Consumer<Message>> listeners = new ArrayList<>();

    /** The listener first hears what still holds. */
    void listen(Consumer<Message> listener) {
        List<Message> earlier;
        synchronized (this) {
            listeners.add(listener);
            earlier = List.copyOf(standing.values());
        }
        earlier.forEach(listener);
    }

    void raise(String subject, Message notice) {
        synchronized (this) {
            if (notice.equals(standing.put(subject, notice))) {
                return;
            }
        }
        tell(notice);
    }

    /** Gives whether anything had been raised about the subject. */
    synchronized boolean withdraw(String subject) {
        return standing.remove(subject) != null;
    }

    void tell(Message notice) {
        List<Consumer<Message>> present;
        synchronized (this) {
            present = List.copyOf(listeners);
        }
        if (present.isEmpty()) {
            System.getLogger(SpoolNotices.class.getName()).log(System.Logger.Level.WARNING, notice.text());
        }
        present.forEach(listener -> listener.accept(notice));
    }
}
