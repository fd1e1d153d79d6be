package org.meniscus.cli.internal;

import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.engine.FinishedCalculation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A record, and which of its revisions. */
final class ChosenRevision {
    @Parameters(index = "0", paramLabel = "ID", description = "An id from 'meniscus record list'.")
    String id = "";

    @Option(names = "--revision", paramLabel = "N", description = "Default: the newest.")
    @Nullable
    Integer number;

    OptionalInt revision() {
        Integer given = number;
        return given == null ? OptionalInt.empty() : OptionalInt.of(given);
    }

    FinishedCalculation open(CommandContext session) {
        return session.lab.records().open(id, revision());
    }
}
