package org.meniscus.api.calculator;

import java.util.function.Predicate;
import org.meniscus.uncertainty.message.Message;

/**
 * A correction of a calculator that changes records of format version 1. It explains why one is not reproduced.
 *
 * @param message tells the user what is different now
 * @param applies whether a record's job meets the condition under which it makes a difference
 */
public record MethodCorrection(Message message, Predicate<SavedJob> applies) {}
