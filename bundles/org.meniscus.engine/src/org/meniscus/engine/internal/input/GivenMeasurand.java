package org.meniscus.engine.internal.input;

import org.meniscus.api.Measurand;
import org.meniscus.uncertainty.message.Message;

/**
 * What the value that a job gives for an input says of itself.
 *
 * @param source a part of a sentence, such as "record 2026-0001"
 * @param saved whether it is a result of a record, which nobody typed and so nobody has vouched for
 */
record GivenMeasurand(Measurand measurand, Message source, boolean saved) {}
