package org.meniscus.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.meniscus.engine.Examples;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "List or copy the examples that the calculators ship.",
        subcommands = {ExampleCommand.Listing.class, ExampleCommand.Copy.class})
final class ExampleCommand {
    private static String kind(Examples.Listed listed) {
        return listed.isProcedure() ? "procedure" : "job";
    }

    @Command(name = "list", description = "List the examples.")
    static final class Listing implements Action {
        @Override
        public void run(CommandContext session) {
            List<Examples.Listed> examples = session.lab.catalogue().examples(session::tell);
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects(
                                "examples",
                                examples,
                                (out, listed) -> out.put(
                                                "name", listed.example().name())
                                        .put("kind", kind(listed))
                                        .put("calculator", listed.calculator())
                                        .put("title", listed.example().title())));
                return;
            }
            TextTable table = new TextTable();
            examples.forEach(listed -> table.row(
                    listed.example().name(),
                    listed.calculator(),
                    (listed.isProcedure() ? "Procedure: " : "")
                            + listed.example().title()));
            table.print(session.out, "");
        }
    }

    @Command(name = "copy", description = "Copy an example's job and readings into a folder, and print the job's path.")
    static final class Copy implements Action {
        @Parameters(index = "0", paramLabel = "NAME", description = "A name from 'meniscus example list'.")
        String name = "";

        @Parameters(index = "1", paramLabel = "DIR", description = "It is made if need be. No file is replaced.")
        Path folder = Path.of("");

        @Override
        public void run(CommandContext session) {

            List<String> files = session.lab.catalogue().copyExample(name, folder, session::tell).stream()
                    .map(Path::toString)
                    .toList();
            if (session.json) {
                Json.write(session.out, json -> json.put("job", files.get(0)).texts("files", files));
            } else {
                session.out.println(files.get(0));
            }
        }
    }
}
