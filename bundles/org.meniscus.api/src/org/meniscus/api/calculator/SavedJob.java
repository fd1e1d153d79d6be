package org.meniscus.api.calculator;

import org.meniscus.api.Parameter;
import org.osgi.annotation.versioning.ProviderType;

/** What a record shows of its job. Implemented by the platform only. */
@ProviderType
public interface SavedJob {
    /** Whether the job gives it, as an input or as a column. A default does not count. */
    boolean has(Parameter parameter);

    /** What the job gives for a text or a choice, in lower case; empty if it gives none. */
    String text(Parameter parameter);

    /** Whether it is taken from a record or a standard. */
    boolean isLinked(Parameter parameter);

    /** Whether any of its inputs is the result of another record, directly or through a standard. */
    boolean restsOnRecord();

    /** How many of its columns are headed with one of these units. */
    int columnsIn(String... units);

    /** Whether the job gives it an uncertainty, in its entry or in a column. */
    boolean isUncertain(Parameter parameter);

    /** Zero if the job lacks the table. */
    int rows(TableDeclaration table);

    /** Whether two rows have the same cell in its column. */
    boolean repeats(Parameter column);

    /** Whether its column varies, but with a standard deviation below 10⁻⁹ of its mean. */
    boolean hasLargeOffset(Parameter column);

    /** Whether the record has a check that today's calculation lacks. */
    boolean losesCheck();

    /** Whether the job is refused today, by a message with this code. */
    boolean isRefusedWith(String code);
}
