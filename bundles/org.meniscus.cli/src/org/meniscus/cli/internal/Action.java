package org.meniscus.cli.internal;

/** A command whose arguments have been parsed. It reports a failure by throwing. */
interface Action {
    void run(CommandContext session);

    /** Whether the lab's jars may come and go while it runs. They are then copied, since Windows locks a file in use. */
    default boolean followsPlugins() {
        return false;
    }
}
