package org.meniscus.cli.internal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.InputException;
import org.meniscus.engine.ExampleValidation;
import org.meniscus.files.DataFiles;
import org.meniscus.install.PluginAudit;
import org.meniscus.install.ValidationReport;
import org.meniscus.plugins.Checksums;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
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
    public boolean needsApproval() {
        return false;
    }

    @Override
    public void run(CommandContext session) {
        List<String> ids = calculators.isEmpty() ? session.plugins.ids(PluginKind.CALCULATOR) : calculators;
        if (ids.isEmpty()) {
            throw new InputException("No calculator is installed, so there is nothing to validate.");
        }
        ValidationReport report = ValidationReport.run(session.plugins, ids);
        Path named = file;
        Path target = named == null ? report.fileIn(session.lab) : named;
        DataFiles.replace(target, report.text().getBytes(StandardCharsets.UTF_8));
        session.archive()
                .auditTrail()
                .append(PluginAudit.KIND, "validation", report.event(Checksums.of(target)), operator.name);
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
            throw new PluginException("The validation failed. See " + target + ".");
        }
    }

    private static void fields(Json json, ExampleValidation validation) {
        json.put("calculator", validation.calculator())
                .put("example", validation.example())
                .put("passed", validation.passed())
                .put("source", validation.source())
                .put("problem", validation.problem())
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
