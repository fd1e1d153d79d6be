package org.meniscus.cli.internal;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Pack the log, the settings and the list of software for a fault report. No record goes in.")
final class FaultReportCommand implements Action {
    @Parameters(paramLabel = "FILE.zip", arity = "0..1", description = "Default: meniscus-fault-report.zip.")
    String name = "meniscus-fault-report.zip";

    @Override
    public void run(CommandContext session) {
        Path file = session.path(name);
        List<String> contents = session.lab.outputs().writeFaultReport(file);
        if (session.json) {
            Json.write(session.out, json -> json.put("file", file.toString()).texts("contents", contents));
        } else {
            session.out.println(TextTable.printable("Wrote " + file + ", with " + String.join(", ", contents) + "."));
            session.out.println("It has no records. The log names people and files, so read it before you send it.");
        }
    }
}
