package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Reference;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.lab.LabRecords;
import org.meniscus.records.AuditTrail;
import org.meniscus.records.Difference;
import org.meniscus.records.Recomputation;
import org.meniscus.records.TraceabilityChain;
import org.meniscus.store.StoreException;
import org.meniscus.store.Verification;
import org.meniscus.uncertainty.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that an assessor asks for. None of them changes the lab. */
final class RecordChecks {
    private RecordChecks() {}

    @Command(name = "diff", description = "Show what a revision changed.")
    static final class Diff implements Action {
        @Mixin
        ChosenRevision chosen = new ChosenRevision();

        @Option(
                names = "--since",
                paramLabel = "N",
                description = "The revision to compare with. Default: the one before.")
        int since;

        @Override
        public void run(CommandContext session) {
            FinishedCalculation after = chosen.open(session);
            int revision = after.record().orElseThrow().revision();
            int earlier = since == 0 ? Math.max(1, revision - 1) : since;
            List<Difference> differences =
                    Difference.between(session.lab.records().open(chosen.id, OptionalInt.of(earlier)), after);
            if (session.json) {
                Json.write(
                        session.out,
                        json -> RecordViews.differences(
                                json.put("record", chosen.id)
                                        .put("since", earlier)
                                        .put("revision", revision),
                                differences));
            } else {
                session.out.println("Record " + chosen.id + ", from revision " + earlier + " to revision " + revision
                        + (differences.isEmpty() ? ": no difference." : ":"));
                RecordViews.print(session.out, differences);
            }
        }
    }

    @Command(
            name = "recompute",
            description = "Run a record again with the installed software, and show any difference.")
    static final class Recompute implements Action {
        @Mixin
        ChosenRevision chosen = new ChosenRevision();

        @Override
        public void run(CommandContext session) {
            Recomputation again = session.lab.records().recompute(chosen.id, chosen.revision());
            if (session.json) {
                Json.write(session.out, json -> RecordAffectedCommand.fields(json.put("record", chosen.id), again));
            } else {
                session.out.println(
                        "The record " + chosen.id + (again.isReproduced() ? " is reproduced." : " is NOT reproduced."));
                again.explanation().forEach(line -> session.out.println(TextTable.printable(line.text())));
                RecordViews.print(session.out, again.differences());
            }
        }
    }

    @Command(name = "trace", description = "Show what a record rests on, down to outside certificates.")
    static final class Tracing implements Action {
        @Mixin
        ChosenRevision chosen = new ChosenRevision();

        @Override
        public void run(CommandContext session) {
            TraceabilityChain trace = session.lab.records().trace(chosen.id, chosen.revision());
            if (session.json) {
                Json.write(session.out, json -> fields(json, trace));
            } else {
                print(session.out, trace, "");
            }
        }

        private static void fields(Json json, TraceabilityChain trace) {
            StandardViews.fields(json, trace.reference());
            json.texts("notes", trace.notes())
                    .texts("stated", trace.stated())
                    .objects("runs", trace.runs(), RecordViews::fields)
                    .objects("sources", trace.sources(), Tracing::fields);
        }

        private static void print(PrintWriter out, TraceabilityChain trace, String indent) {
            Reference link = trace.reference();
            String text = link.kind() == Reference.Kind.RECORD
                    ? "record " + link.certificate() + " of " + link.date() + ": " + link.name()
                    : StandardViews.kind(link) + " " + link.text();
            out.println(indent
                    + TextTable.printable(
                            (link.inputs().isEmpty() ? "" : String.join(", ", link.inputs()) + " ← ") + text));
            List<String> lines = new ArrayList<>(trace.notes());
            trace.runs()
                    .forEach(run -> lines.add(
                            "Readings: run " + run.id() + " (" + run.status().text() + "), " + run.item()));
            if (!trace.stated().isEmpty()) {
                lines.add("From the job or the method: " + String.join(", ", trace.stated()));
            }
            lines.forEach(line -> out.println(indent + "    " + TextTable.printable(line)));
            trace.sources().forEach(source -> print(out, source, indent + "    "));
        }
    }

    @Command(name = "log", description = "Show the audit trail, the newest entry first.")
    static final class Log implements Action {
        @Option(names = "--limit", paramLabel = "N", description = "How many entries. Default: 100.")
        int limit = 100;

        @Option(names = "--before", paramLabel = "ENTRY", description = "Start below this entry's number.")
        long before = Long.MAX_VALUE;

        @Override
        public void run(CommandContext session) {
            if (limit < 1) {
                throw new InputException(MESSAGES.get("at-least-one").at("--limit"));
            }
            List<AuditTrail.Event> events = session.lab.records().auditTrail(before, limit);
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects(
                                "entries",
                                events,
                                (out, event) -> out.put("entry", event.sequence())
                                        .put("time", event.time().toString())
                                        .put("by", event.by())
                                        .put("kind", event.kind())
                                        .put("subject", event.subject())
                                        .put("revision", event.revision())
                                        .put("text", event.text())
                                        .put("hash", event.hash())));
                return;
            }
            TextTable table = new TextTable();
            table.row("Entry", "Time", "By", "Subject", "Revision", "Event");
            events.forEach(event -> table.row(
                    "" + event.sequence(),
                    RecordViews.time(event.time()),
                    event.by(),
                    event.subject(),
                    "" + event.revision(),
                    event.text()));
            table.print(session.out, "");
        }
    }

    @Command(
            name = "verify",
            description = "Check the hash chain over all that the lab has saved. Exit status 3 if it is broken.")
    static final class Verify implements Action {
        @Option(
                names = "--head",
                paramLabel = "HASH",
                description = "A head that you noted earlier. It has to be in the chain.")
        String head = "";

        @Override
        public void run(CommandContext session) {
            if (!head.matches("|[0-9a-f]{64}")) {
                throw new InputException(MESSAGES.get("bad-head").at("--head"));
            }
            show(session, session.lab.records().verify(head), Optional.empty());
        }
    }

    @Command(name = "backup", description = "Copy the database, also during a run, and verify the copy.")
    static final class Backup implements Action {
        @Parameters(paramLabel = "FILE|DIR", description = "A new file, or a folder, which --lab can then open.")
        Path target = Path.of("");

        @Override
        public void run(CommandContext session) {
            LabRecords records = session.lab.records();
            show(
                    session,
                    records.backup(target),
                    Optional.of(records.backupFile(target).toString()));
        }
    }

    private static void show(CommandContext session, Verification found, Optional<String> copy) {
        if (session.json) {
            Json.write(session.out, json -> {
                copy.ifPresent(file -> json.put("file", file));
                json.put("intact", found.isIntact())
                        .put("entries", found.entries())
                        .put("head", found.head())
                        .texts("problems", Message.texts(found.problems()));
            });
        } else {
            copy.ifPresent(file -> session.out.println("Copied to " + TextTable.printable(file)));
            Message.texts(found.problems()).forEach(problem -> session.out.println(TextTable.printable(problem)));
            if (found.isIntact()) {
                session.out.println(
                        found.entries() == 0
                                ? "The lab has saved nothing."
                                : "The chain is intact up to entry " + found.entries() + ". Its head is "
                                        + found.head());
            }
        }
        if (!found.isIntact()) {
            session.out.flush();
            throw new StoreException(MESSAGES.get("database-altered"));
        }
    }
}
