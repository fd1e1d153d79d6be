package org.meniscus.workbench.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class WorkbenchMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(WorkbenchMessages.class, "workbench");

    private WorkbenchMessages() {}
}
