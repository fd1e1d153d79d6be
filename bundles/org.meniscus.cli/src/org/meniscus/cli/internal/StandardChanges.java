package org.meniscus.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.files.YamlNode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code standard} that act on one that is registered. */
final class StandardChanges {
    private StandardChanges() {}

    @Command(
            name = "correct",
            description = "Correct some values of the certificate in force, and keep the rest.",
            sortOptions = false)
    static final class Correct implements Action {
        @Parameters(index = "0", paramLabel = "ID", description = "An id from 'meniscus standard list'.")
        String id = "";

        @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "The right value, with its uncertainty.")
        List<String> values = new ArrayList<>();

        @Option(names = "--drop", paramLabel = "NAME", description = "A value that the certificate does not have.")
        List<String> dropped = new ArrayList<>();

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "What was wrong.")
        String reason = "";

        @Mixin
        OperatorOption operator = new OperatorOption();

        @Override
        public void run(CommandContext session) {
            StandardViews.showSaved(
                    session,
                    session.lab
                            .as(operator.name)
                            .standards()
                            .correct(id, new YamlNode.Fields(JobOptions.named(values), ""), dropped, reason));
        }
    }

    @Command(name = "retire", description = "End a standard's use in new jobs. This cannot be undone.")
    static final class Retire implements Action {
        @Parameters(paramLabel = "ID", description = "An id from 'meniscus standard list'.")
        String id = "";

        @Option(names = "--reason", paramLabel = "TEXT", required = true, description = "Why.")
        String reason = "";

        @Mixin
        OperatorOption operator = new OperatorOption();

        @Override
        public void run(CommandContext session) {
            StandardViews.show(
                    session, session.lab.as(operator.name).standards().retire(id, reason));
        }
    }
}
