package org.meniscus.uncertainty.message;

/** An exception that was foreseen, and whose message is written for the user. */
public interface Problem {
    /** Its text is the exception's message. */
    Message problem();
}
