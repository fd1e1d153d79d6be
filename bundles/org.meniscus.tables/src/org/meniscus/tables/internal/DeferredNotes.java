package org.meniscus.tables.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;
import org.meniscus.uncertainty.message.Message;

/** Every table has notes, and few commands show them, so each is worded only when it is asked for. */
final class DeferredNotes extends AbstractList<Message> {
    private final List<Supplier<Message>> notes;

    DeferredNotes(List<Supplier<Message>> notes) {
        this.notes = List.copyOf(notes);
    }

    @Override
    public Message get(int index) {
        return notes.get(index).get();
    }

    @Override
    public int size() {
        return notes.size();
    }
}
