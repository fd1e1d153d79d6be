package org.meniscus.engine;

import org.meniscus.api.report.StatementRule;

/**
 * What a result's expanded uncertainty rests on.
 *
 * @param standardUncertainty in SI units, as the rule's way of propagating gave it
 */
public record StatedBasis(StatementRule rule, double standardUncertainty) {}
