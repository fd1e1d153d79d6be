package org.meniscus.cli.internal;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meniscus.api.report.Calculation;
import org.meniscus.lab.LabService;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The launcher runs this once, to record the classes that a job needs so that later starts can map them in. */
@Command(hidden = true)
final class WarmUpCommand implements Action {
    @Override
    public void run(CommandContext session) {
        new CommandLine(new CalcCommand()).parseArgs("job.yaml", "a=1", "--report", "a", "--unit", "a=b");
        LabService lab = session.lab;
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        // One example of each calculator meets most classes, and keeps the first start short.
        Set<String> met = new HashSet<>();
        List<Calculation> calculations = lab.catalogue().examples(session::tell).stream()
                .filter(example -> !example.isProcedure() && met.add(example.calculator()))
                .<Calculation>map(
                        example -> lab.calculations().calculate(lab.catalogue().job(example)))
                .toList();
        for (Calculation calculation : calculations) {
            CalculationText.print(nowhere, calculation, false);
            Json.write(nowhere, json -> CalculationJson.fields(json, calculation));
        }
        calculations.stream()
                .filter(calculation -> !calculation.plots().isEmpty())
                .findFirst()
                .ifPresent(calculation -> lab.outputs()
                        .reportTypes(session::tell)
                        .forEach(format -> lab.outputs().render(calculation, format)));
    }
}
