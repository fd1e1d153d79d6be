package org.meniscus.workbench.internal.frame;

import java.util.function.Consumer;

/** What the status line says: the last thing that happened and needs no answer. */
public final class StatusMessages {
    /** @param link what the action is called; empty if there is none */
    record Notice(String text, String link, Runnable action) {}

    private final Listeners listeners = new Listeners();
    private Notice last = new Notice("", "", () -> {});

    public void say(String text) {
        say(text, "", () -> {});
    }

    public void say(String text, String link, Runnable action) {
        last = new Notice(text, link, action);
        listeners.tell();
    }

    Runnable follow(Consumer<Notice> listener) {
        return listeners.follow(() -> listener.accept(last));
    }
}
