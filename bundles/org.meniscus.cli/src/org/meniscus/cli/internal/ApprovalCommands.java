package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.InputException;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.AuditTrail;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code plugin} that concern the audit trail. */
final class ApprovalCommands {
    private ApprovalCommands() {}

    @Command(name = "approve", description = "Record the lab's approval of the installed version of plug-ins.")
    static final class Approve implements Action {
        @Parameters(paramLabel = "ID|BUNDLE", description = "The approval covers the whole bundle.")
        List<String> names = new ArrayList<>();

        @Option(names = "--all", description = "Every plug-in that is installed.")
        boolean all;

        @Option(names = "--revoke", description = "Take the approval back.")
        boolean revoke;

        @Option(names = "--reason", paramLabel = "TEXT", description = "What it rests on, such as a validation report.")
        String reason = "";

        @Mixin
        OperatorOption operator = new OperatorOption();

        @Override
        public void run(CommandContext session) {
            if (all != names.isEmpty()) {
                throw new InputException(MESSAGES.get("names-or-all"));
            }
            List<String> chosen = all
                    ? session.lab.plugins().installed().stream()
                            .map(Plugins.Installed::bundle)
                            .toList()
                    : names;
            print(
                    session,
                    session.lab.as(operator.name).plugins().approve(chosen, !revoke, reason),
                    "They were so already.");
        }
    }

    @Command(name = "history", description = "Show the audit trail of plug-ins: changes, approvals and validations.")
    static final class History implements Action {

        @Override
        public void run(CommandContext session) {
            print(
                    session,
                    session.lab.plugins().history(),
                    "This lab has the plug-ins that came with Meniscus, and has approved none.");
        }
    }

    private static void print(CommandContext session, List<AuditTrail.Event> events, String ifNone) {
        if (session.json) {
            Json.write(
                    session.out,
                    json -> json.objects(
                            "events",
                            events,
                            (out, event) -> out.put("time", event.time().toString())
                                    .put("by", event.by())
                                    .put("subject", event.subject())
                                    .put("text", event.text())));
        } else if (events.isEmpty()) {
            session.out.println(ifNone);
        } else {
            TextTable table = new TextTable();
            events.forEach(event -> table.row(event.time().toString(), event.by(), event.subject(), event.text()));
            table.print(session.out, "");
        }
    }
}
