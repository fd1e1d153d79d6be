package org.meniscus.cli.internal;

import org.meniscus.lab.LabRecords;
import org.meniscus.records.RecordSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "review", description = "Note that a record has been reviewed after a change of its standards.")
final class RecordReviewCommand implements Action {
    @Parameters(paramLabel = "ID", description = "An id from 'meniscus record list'.")
    String id = "";

    @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why it can stand as it is.")
    String reason = "";

    @Mixin
    OperatorOption operator = new OperatorOption();

    @Override
    public void run(CommandContext session) {
        LabRecords records = session.lab.as(operator.name).records();
        RecordSummary reviewed = records.review(records.summary(id), reason);
        if (session.json) {
            Json.write(session.out, json -> RecordViews.fields(json, reviewed));
        } else {
            session.out.println("The record " + reviewed.id() + " is reviewed.");
        }
    }
}
