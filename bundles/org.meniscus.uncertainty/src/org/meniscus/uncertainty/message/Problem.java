package org.meniscus.uncertainty.message;

import org.osgi.annotation.versioning.ConsumerType;

/** An exception that was foreseen, and whose message is written for the user. */
@ConsumerType
public interface Problem {
    /** Its text is the exception's message. */
    Message problem();
}
