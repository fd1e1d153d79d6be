package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.files.Names;
import org.meniscus.lab.LabCatalogue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Show a calculator's inputs, columns, results, ranges and sources, or a driver's channels and settings.")
final class DescribeCommand implements Action {
    @Parameters(paramLabel = "ID", arity = "0..1", description = "Without an id, all that are installed are listed.")
    String id = "";

    @Override
    public void run(CommandContext session) {
        List<String> drivers = session.lab.catalogue().driverIds();
        List<String> calculators = session.lab.catalogue().calculatorIds();
        if (id.isEmpty()) {
            describeAll(session);
            return;
        }
        if (drivers.contains(id) && !calculators.contains(id)) {
            DriverViews.describe(session, id);
            return;
        }
        if (!calculators.contains(id) && Names.closest(id, drivers).isPresent()) {
            throw new InputException(MESSAGES.get("no-such-driver", id, Names.suggestion(id, drivers)));
        }
        Declaration declaration = session.lab.catalogue().calculator(id);
        if (session.json) {
            Json.write(session.out, json -> fields(json, id, declaration));
        } else {
            print(session.out, declaration);
        }
    }

    private static void describeAll(CommandContext session) {
        List<String> problems = new ArrayList<>();
        Map<String, Declaration> declared =
                session.lab.catalogue().calculators(problem -> problems.add(problem.text()));
        List<LabCatalogue.DriverDescription> driven =
                session.lab.catalogue().drivers(problem -> problems.add(problem.text()));
        if (session.json) {
            Json.write(
                    session.out,
                    json -> json.objects(
                                    "calculators",
                                    List.copyOf(declared.entrySet()),
                                    (out, each) -> fields(out, each.getKey(), each.getValue()))
                            .objects("drivers", driven, (out, driver) -> DriverViews.fields(out, session, driver))
                            .texts("problems", problems));
            return;
        }
        Map<String, TextTable> fields = new TreeMap<>();
        declared.forEach((id, declaration) -> fields.computeIfAbsent(declaration.field(), field -> new TextTable())
                .row(id, declaration.title()));
        session.out.println("Installed calculators: " + declared.size() + ", drivers: " + driven.size()
                + ". 'meniscus describe ID' shows one in full.");
        fields.forEach((field, table) -> table.section(session.out, field));
        TextTable table = new TextTable();
        driven.forEach(driver -> table.row(driver.id(), driver.declaration().title()));
        table.section(session.out, "Drivers");
        lines(session.out, "Not working", problems);
    }

    private void print(PrintWriter out, Declaration declaration) {
        out.println(id + ": " + declaration.title());
        out.println(declaration.method());
        TextTable inputs = ParameterViews.table(declaration.inputs(), true);
        if (declaration.takesOtherInputs()) {
            inputs.row("any other name", "any unit", "", "A quantity of your own.");
        }
        inputs.section(out, "Inputs");
        for (TableDeclaration table : declaration.tables()) {
            String heading = "Table '" + table.name() + "'" + (table.isRequired() ? "" : " (optional)") + ": "
                    + table.label() + ". " + table.help();
            ParameterViews.table(table.columns(), true).section(out, heading.strip());
        }
        ParameterViews.table(declaration.results(), false).section(out, "Results");
        lines(out, "Plots", declaration.plots());
        lines(out, "Range", declaration.ranges());
        lines(out, "Sources", declaration.sources());
        TextTable examples = new TextTable();
        declaration.examples().forEach(example -> examples.row(example.name(), example.title()));
        examples.section(out, "Examples");
    }

    static void lines(PrintWriter out, String heading, List<String> lines) {
        TextTable table = new TextTable();
        lines.forEach(table::row);
        table.section(out, heading);
    }

    private static void fields(Json json, String id, Declaration declaration) {
        json.put("kind", "calculator")
                .put("id", id)
                .put("title", declaration.title())
                .put("field", declaration.field())
                .put("method", declaration.method())
                .objects("inputs", declaration.inputs(), ParameterViews::fields)
                .put("otherInputs", declaration.takesOtherInputs())
                .objects(
                        "tables",
                        declaration.tables(),
                        (out, table) -> out.put("name", table.name())
                                .put("label", table.label())
                                .put("help", table.help())
                                .put("required", table.isRequired())
                                .objects("columns", table.columns(), ParameterViews::fields))
                .objects("results", declaration.results(), ParameterViews::result)
                .texts("plots", declaration.plots())
                .texts("ranges", declaration.ranges())
                .texts("sources", declaration.sources())
                .objects(
                        "examples",
                        declaration.examples(),
                        (out, example) -> out.put("name", example.name()).put("title", example.title()));
    }
}
