package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.YamlNode;
import org.meniscus.lab.ProcedureRun;
import org.meniscus.lab.ShownFailure;
import org.meniscus.procedure.Binding;
import org.meniscus.procedure.Procedure;
import org.meniscus.procedure.RunOutcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run a measurement procedure: take the readings, calculate, and save both.", sortOptions = false)
final class RunCommand implements Action {
    @Parameters(index = "0", paramLabel = "PROCEDURE.yaml", description = "'meniscus example list' has some to copy.")
    Path file = Path.of("");

    @Parameters(index = "1..*", paramLabel = "NAME=VALUE", description = "An input of the closing job, as for calc.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--use",
            paramLabel = "ROLE=INSTRUMENT",
            description = "Fill a role with one of the lab's instruments.")
    Map<String, String> instruments = new LinkedHashMap<>();

    @Option(names = "--by-hand", paramLabel = "ROLE", description = "Type this role's readings yourself.")
    List<String> byHand = new ArrayList<>();

    @Option(names = "--without", paramLabel = "ROLE", description = "Leave a role out, and give its values as inputs.")
    List<String> without = new ArrayList<>();

    @Option(names = "--check", description = "Check the procedure, and send nothing.")
    boolean check;

    @Option(names = "--unattended", description = "Pass the prompts without waiting.")
    boolean unattended;

    @Option(names = "--speed", paramLabel = "N", description = "On simulators, run N times as fast as real time.")
    double speed = Double.NaN;

    @Option(names = "--show-readings", description = "Show every reading once it is saved, and not only the rows.")
    boolean showReadings;

    @Option(
            names = "--certificate",
            paramLabel = "KEY=TEXT",
            description = "Text for the certificate, as in customer=ACME.")
    Map<String, String> details = new LinkedHashMap<>();

    @Option(names = "--report", paramLabel = "FILE", description = "Write a report; the extension chooses its format.")
    List<Path> reports = new ArrayList<>();

    @Option(names = "--budgets", description = "Print the budget of every result, and not only of the first.")
    boolean budgets;

    @Mixin
    OperatorOption operator = new OperatorOption();

    @Override
    public boolean followsPlugins() {
        return !check;
    }

    @Override
    public void run(CommandContext session) {

        Procedure procedure = procedure();
        OptionalDouble pace = Double.isNaN(speed) ? OptionalDouble.empty() : OptionalDouble.of(speed);
        try (ProcedureRun run =
                session.lab.as(operator.name).procedures().prepare(procedure, bindings(session), unattended, pace)) {
            run.checkReports(reports);
            run.notices().forEach(session::tell);
            if (!check) {
                session.ctrlC.interrupts(() -> {
                    Terminal terminal = new Terminal(session, run, showReadings);
                    RunOutcome outcome = run.execute(terminal);
                    terminal.finish();
                    conclude(session, run, outcome);
                });
            } else if (session.json) {
                Json.write(
                        session.out,
                        json -> json.put("procedure", procedure.title()).put("calculator", procedure.calculator()));
            } else {
                session.out.println(TextTable.printable(procedure.title()) + ": No fault was found. Nothing was sent.");
            }
        }
    }

    private Procedure procedure() {
        Procedure procedure = Procedure.read(file);
        for (Map.Entry<String, YamlNode> input : JobOptions.named(inputs).entrySet()) {
            procedure = procedure.withInput(input.getKey(), input.getValue());
        }
        for (Map.Entry<String, String> detail : details.entrySet()) {
            procedure = procedure.withDetail(detail.getKey(), detail.getValue());
        }
        return procedure;
    }

    private Map<String, Binding> bindings(CommandContext session) {
        Map<String, Binding> bindings = new LinkedHashMap<>();
        BiConsumer<String, Binding> bind = (role, binding) -> {
            if (bindings.containsKey(role)) {
                throw new InputException(MESSAGES.get("role-twice").at(role));
            }
            bindings.put(role, binding);
        };
        instruments.forEach((role, name) -> bind.accept(
                role, new Binding.Configured(session.lab.instruments().setup(name))));
        byHand.forEach(role -> bind.accept(role, Binding.BY_HAND));
        without.forEach(role -> bind.accept(role, Binding.WITHOUT));
        return bindings;
    }

    /** An output that may still be on outranks whatever else went wrong, so that the status says so. */
    private void conclude(CommandContext session, ProcedureRun run, RunOutcome outcome) {
        outcome.unsafe().forEach(session::tell);
        try {
            tellOutcome(session, run, outcome);
        } catch (RuntimeException e) {
            if (outcome.unsafe().isEmpty()) {
                throw e;
            }
            session.tell(ShownFailure.of(e).message());
        }
        if (!outcome.unsafe().isEmpty()) {
            throw new InstrumentException(Failure.NO_CONNECTION, MESSAGES.get("unsafe"));
        }
    }

    private void tellOutcome(CommandContext session, ProcedureRun run, RunOutcome outcome) {
        if (outcome.calculation().isPresent()) {
            print(session, run.readings().orElseThrow(), outcome.calculation().get());
        } else {
            if (outcome.status() == RunOutcome.Status.STOPPED) {
                session.tell("The run was stopped.");
            }
            run.readings().ifPresent(id -> salvage(session, run, id, outcome));
        }
        session.out.flush();
        outcome.failure().ifPresent(failure -> {
            throw failure;
        });
    }

    private void print(CommandContext session, String run, FinishedCalculation calculation) {
        CalcCommand.report(session, calculation, reports);
        if (session.json) {
            Json.write(session.out, json -> CalculationJson.fields(json.put("run", run), calculation));
        } else {
            CalculationText.print(session.out, calculation, budgets);
            session.out.println();
            session.out.println(RecordViews.saved(calculation) + " Its readings are the record " + run + ".");
        }
    }

    private static void salvage(CommandContext session, ProcedureRun run, String id, RunOutcome outcome) {
        session.tell((outcome.unsafe().isEmpty() ? "The outputs are in their safe state. " : "")
                + "'meniscus record show " + id + " --csv' gives the readings so far.");
        try {
            run.keepUnfinished(outcome).ifPresent(folder -> session.tell("The finished rows are in " + folder + "."));
        } catch (InputException e) {
            session.tell(e.problem());
        }
    }
}
