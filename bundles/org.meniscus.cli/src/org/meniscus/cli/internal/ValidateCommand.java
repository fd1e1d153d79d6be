package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.engine.ExampleValidation;
import org.meniscus.install.ValidationReport;
import org.meniscus.lab.LabPlugins;
import org.meniscus.plugins.PluginException;
import org.meniscus.uncertainty.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run the calculators' examples against their expected values, and write a validation report.")
final class ValidateCommand implements Action {
    @Parameters(paramLabel = "CALCULATOR", description = "Default: all that are installed.")
    List<String> calculators = new ArrayList<>();

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Default: a new file in the lab's validation folder.")
    @Nullable
    Path file;

    @Mixin
    OperatorOption operator = new OperatorOption();

    @Override
    public void run(CommandContext session) {
        Path named = file;
        LabPlugins.Validated validated = session.lab
                .as(operator.name)
                .plugins()
                .validate(calculators, named == null ? Optional.empty() : Optional.of(named));
        ValidationReport report = validated.report();
        Path target = validated.file();
        if (session.json) {
            Json.write(
                    session.out,
                    json -> json.put("passed", report.failures().isEmpty())
                            .put("report", target.toString())
                            .objects("examples", report.validations(), ValidateCommand::fields));
        } else {
            TextTable table = new TextTable();
            report.validations()
                    .forEach(each -> table.row(each.passed() ? "passed" : "FAILED", each.calculator(), each.example()));
            table.print(session.out, "");
            session.out.println(report.verdict());
            session.out.println("Report: " + target);
        }
        if (!report.failures().isEmpty()) {
            throw new PluginException(MESSAGES.get("validation-failed", target));
        }
    }

    private static void fields(Json json, ExampleValidation validation) {
        json.put("calculator", validation.calculator())
                .put("example", validation.example())
                .put("passed", validation.passed())
                .put("source", validation.source())
                .put("problem", validation.problem().map(Message::text))
                .objects(
                        "comparisons",
                        validation.comparisons(),
                        (out, each) -> out.put("quantity", each.quantity())
                                .put("expected", each.expected())
                                .put("obtained", each.obtained())
                                .put("tolerance", each.tolerance())
                                .put("agrees", each.agrees()));
    }
}
