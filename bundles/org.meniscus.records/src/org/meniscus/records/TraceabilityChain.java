package org.meniscus.records;

import java.util.List;
import org.meniscus.api.report.Reference;

/**
 * A record or a standard, with what it rests on.
 *
 * @param notes what an assessor would ask about it
 * @param stated its uncertain inputs that come from neither a standard nor a record
 */
public record TraceabilityChain(
        Reference reference,
        List<String> notes,
        List<String> stated,
        List<RecordSummary> runs,
        List<TraceabilityChain> sources) {}
