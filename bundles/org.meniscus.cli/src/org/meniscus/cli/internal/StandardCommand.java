package org.meniscus.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.lab.LabStandards;
import org.meniscus.records.Impact;
import org.meniscus.records.Standard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Keep the register of standards, reference materials and instruments.",
        subcommands = {
            StandardCommand.Add.class,
            StandardCommand.Import.class,
            StandardChanges.Correct.class,
            StandardChanges.Retire.class,
            StandardCommand.Listing.class,
            StandardCommand.Show.class,
            StandardCommand.Impacts.class
        })
final class StandardCommand {
    /** What overrides a file's definition. */
    static final class Particulars {
        @Option(names = "--id", paramLabel = "ID", description = "What jobs call it.")
        String id = "";

        @Option(names = "--name", paramLabel = "TEXT", description = "What it is, such as '100 g weight, class E1'.")
        String name = "";

        @Option(names = "--kind", paramLabel = "KIND", description = "standard, reference-material or instrument.")
        String kind = "";

        @Option(names = "--serial-number", paramLabel = "TEXT", description = "Its serial or batch number.")
        String serialNumber = "";

        @Option(names = "--certificate", paramLabel = "NUMBER", description = "The number of its certificate.")
        String certificate = "";

        @Option(names = "--issuer", paramLabel = "NAME", description = "Who issued that.")
        String issuer = "";

        @Option(names = "--date", paramLabel = "DATE", description = "The day of its calibration, as in 2026-03-31.")
        String date = "";

        @Option(names = "--due", paramLabel = "DATE", description = "The last day on which the certificate holds.")
        String due = "";

        @Option(
                names = "--attach",
                paramLabel = "FILE",
                description = "A file to keep with it, such as the certificate.")
        List<Path> attached = new ArrayList<>();

        @Option(
                names = "--reason",
                paramLabel = "TEXT",
                description = "Needed for a new revision of a registered standard.")
        String reason = "";

        @Mixin
        OperatorOption operator = new OperatorOption();

        void register(CommandContext session, Fields start, List<String> values, List<DataFile> sources) {
            Fields definition = start;
            Map<String, String> options = Map.of(
                    "id",
                    id,
                    "name",
                    name,
                    "kind",
                    kind,
                    "serial-number",
                    serialNumber,
                    "certificate",
                    certificate,
                    "issuer",
                    issuer,
                    "date",
                    date,
                    "due",
                    due);
            for (Map.Entry<String, String> option : new TreeMap<>(options).entrySet()) {
                if (!option.getValue().isEmpty()) {
                    definition = definition.with(option.getKey(), new YamlNode.Text(option.getValue(), ""));
                }
            }
            for (Map.Entry<String, YamlNode> value : JobOptions.named(values).entrySet()) {
                definition =
                        definition.with("values", definition.section("values").with(value.getKey(), value.getValue()));
            }
            List<DataFile> files = Stream.concat(
                            sources.stream(), attached.stream().map(DataFiles::read))
                    .toList();
            StandardViews.showSaved(
                    session, session.lab.as(operator.name).standards().register(definition, files, reason));
        }
    }

    @Command(
            name = "add",
            description = "Register a standard, or its recalibration or correction.",
            sortOptions = false)
    static final class Add implements Action {
        @Parameters(index = "0", paramLabel = "FILE.yaml|ID", description = "Its definition, or the id to give it.")
        String target = "";

        @Parameters(
                index = "1..*",
                paramLabel = "NAME=VALUE",
                description = "A value, as in 'mass={value: 100.00002 g, U: 0.02 mg, k: 2}'.")
        List<String> values = new ArrayList<>();

        @Mixin
        Particulars particulars = new Particulars();

        @Override
        public void run(CommandContext session) {
            if (target.matches("(?i).*\\.ya?ml")) {
                DataFile file = DataFiles.read(session.path(target));
                particulars.register(session, YamlNode.read(file).asFields("standard"), values, List.of(file));
            } else {
                particulars.register(
                        session, Fields.EMPTY.with("id", new YamlNode.Text(target, "")), values, List.of());
            }
        }
    }

    @Command(name = "import", description = "Register a standard from a digital certificate.", sortOptions = false)
    static final class Import implements Action {
        @Parameters(
                index = "0",
                paramLabel = "FILE",
                description = "The certificate. Its number is the id, unless you give one.")
        Path path = Path.of("");

        @Parameters(
                index = "1..*",
                paramLabel = "NAME=VALUE",
                description = "A value, as in 'mass={value: 100.00002 g, U: 0.02 mg, k: 2}'.")
        List<String> values = new ArrayList<>();

        @Mixin
        Particulars particulars = new Particulars();

        @Override
        public void run(CommandContext session) {
            DataFile file = DataFiles.read(path);
            particulars.register(session, session.lab.standards().read(file), values, List.of(file));
        }
    }

    @Command(name = "list", description = "List the standards with their due dates.")
    static final class Listing implements Action {
        @Override
        public void run(CommandContext session) {
            LabStandards standards = session.lab.standards();
            List<Standard> all = standards.list();
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects(
                                "standards", all, (out, each) -> StandardViews.fields(out, each, standards.today())));
            } else if (all.isEmpty()) {
                session.tell("No standard is registered. See 'meniscus standard add --help'.");
            } else {
                StandardViews.table(all, standards.today()).print(session.out, "");
            }
        }
    }

    @Command(name = "show", description = "Show a standard with all its revisions.")
    static final class Show implements Action {
        @Parameters(paramLabel = "ID", description = "An id from 'meniscus standard list'.")
        String id = "";

        @Option(
                names = "--files",
                paramLabel = "DIR",
                description = "Write the files of all its revisions into a folder instead.")
        String folder = "";

        @Override
        public void run(CommandContext session) {
            LabStandards standards = session.lab.standards();
            List<Standard> history = standards.history(id);
            if (!folder.isEmpty()) {
                RecordViews.unpack(
                        session,
                        history.stream()
                                .flatMap(each -> standards.files(each).stream())
                                .toList(),
                        session.path(folder));
            } else if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects(
                                "revisions",
                                history,
                                (out, each) -> StandardViews.fields(out, each, standards.today())));
            } else {
                history.forEach(each -> StandardViews.print(session.out, each, standards.today()));
            }
        }
    }

    @Command(
            name = "impact",
            description =
                    "List the records that depend on a standard, and how far each would move if it were corrected.",
            footer = "Without --by or --to: for the registered corrections, or else for one standard uncertainty.",
            sortOptions = false)
    static final class Impacts implements Action {
        @Parameters(paramLabel = "ID", description = "An id from 'meniscus standard list'.")
        String id = "";

        @Option(names = "--value", paramLabel = "NAME", description = "Which of its values.")
        String value = "";

        @Option(names = "--by", paramLabel = "AMOUNT", description = "The correction, as in '0.05 mg'.")
        String by = "";

        @Option(names = "--to", paramLabel = "VALUE", description = "What the certificate in force should have said.")
        String to = "";

        @Override
        public void run(CommandContext session) {
            List<Impact> impacts = session.lab.standards().impact(id, value, by, to);
            if (session.json) {
                Json.write(session.out, json -> StandardViews.fields(json.put("standard", id), impacts));
            } else if (impacts.get(0).records().isEmpty()) {
                session.out.println("No record depends on " + id + ".");
            } else if (impacts.get(0).value().isEmpty()) {
                StandardViews.printDependents(session.out, id, impacts.get(0));
            } else {
                impacts.forEach(impact -> StandardViews.print(session.out, id, impact));
            }
        }
    }
}
