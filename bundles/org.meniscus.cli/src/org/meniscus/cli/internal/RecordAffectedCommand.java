package org.meniscus.cli.internal;

import org.meniscus.records.AffectedRecords;
import org.meniscus.records.Recomputation;
import org.meniscus.uncertainty.message.Message;
import picocli.CommandLine.Command;

@Command(name = "affected", description = "List the first release's records that later corrections change.")
final class RecordAffectedCommand implements Action {
    @Override
    public void run(CommandContext session) {
        AffectedRecords found = session.lab.records().affected();
        if (session.json) {
            Json.write(
                    session.out,
                    json -> json.put("checked", found.checked())
                            .objects("affected", found.changed(), (out, each) -> {
                                RecordViews.fields(out, each.record());
                                fields(out, each.recomputation());
                            })
                            .objects("resting", found.resting(), (out, each) -> {
                                RecordViews.fields(out, each.record());
                                out.texts("restsOn", each.on());
                            })
                            .objects("unchecked", found.unchecked(), (out, each) -> {
                                RecordViews.fields(out, each.record());
                                out.put("problem", each.reason().text());
                            }));
            return;
        }
        session.out.println(found.summary().text());
        TextTable changed = new TextTable();
        found.changed().forEach(each -> {
            changed.row(each.record().id(), each.record().title());
            each.recomputation().explanation().forEach(line -> changed.row("", line.text()));
        });
        changed.section(session.out, "Changed or refused");
        TextTable resting = new TextTable();
        found.resting().forEach(each -> resting.row(each.record().id(), "rests on " + String.join(", ", each.on())));
        resting.section(session.out, "Resting on such a record");
        TextTable unchecked = new TextTable();
        found.unchecked()
                .forEach(each -> unchecked.row(each.record().id(), each.reason().text()));
        unchecked.section(session.out, "Not checked");
    }

    static void fields(Json json, Recomputation again) {
        json.put("reproduced", again.isReproduced())
                .put("refusal", again.refusal().map(Message::text))
                .objects(
                        "corrections",
                        again.corrections(),
                        (out, each) -> out.put("code", each.code()).put("text", each.text()));
        RecordViews.differences(json, again.differences());
    }
}
