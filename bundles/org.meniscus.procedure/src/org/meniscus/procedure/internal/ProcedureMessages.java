package org.meniscus.procedure.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class ProcedureMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(ProcedureMessages.class, "procedure");

    private ProcedureMessages() {}
}
