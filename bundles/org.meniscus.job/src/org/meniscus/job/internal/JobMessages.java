package org.meniscus.job.internal;

import org.meniscus.uncertainty.message.MessageCatalogue;

/** This bundle's message catalogue. */
public final class JobMessages {
    public static final MessageCatalogue MESSAGES = MessageCatalogue.of(JobMessages.class, "job");

    private JobMessages() {}
}
