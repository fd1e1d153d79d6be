package org.meniscus.cli.internal;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meniscus.api.report.Calculation;
import org.meniscus.engine.Engine;
import org.meniscus.engine.Examples;
import org.meniscus.engine.Reports;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The launcher runs this once, to record the classes that a job needs so that later starts can map them in. */
@Command(hidden = true)
final class WarmUpCommand implements Action {
    @Override
    public void run(CommandContext session) {
        new CommandLine(new CalcCommand()).parseArgs("job.yaml", "a=1", "--report", "a", "--unit", "a=b");
        Examples examples = new Examples(session.plugins);
        Reports reports = new Reports(session.plugins);
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        // One example of each calculator meets most classes, and keeps the first start short.
        Set<String> met = new HashSet<>();
        List<Calculation> calculations = examples.list(session::tell).stream()
                .filter(example -> met.add(example.calculator()))
                .<Calculation>map(example -> new Engine(session.plugins).run(examples.job(example)))
                .toList();
        for (Calculation calculation : calculations) {
            CalculationText.print(nowhere, calculation, false);
            Json.write(nowhere, json -> CalculationJson.fields(json, calculation));
        }
        calculations.stream()
                .filter(calculation -> !calculation.plots().isEmpty())
                .findFirst()
                .ifPresent(calculation ->
                        reports.formats(session::tell).forEach(format -> reports.render(calculation, format.id())));
    }
}
