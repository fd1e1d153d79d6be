package org.meniscus.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.meniscus.acquisition.Drivers;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.engine.Engine;
import org.meniscus.files.Names;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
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
        List<String> drivers = session.plugins.ids(PluginKind.DRIVER);
        List<String> calculators = session.plugins.ids(PluginKind.CALCULATOR);
        if (id.isEmpty()) {
            describeAll(session, calculators, drivers);
            return;
        }
        if (drivers.contains(id) && !calculators.contains(id)) {
            DriverViews.describe(session, id);
            return;
        }
        if (!calculators.contains(id) && Names.closest(id, drivers).isPresent()) {
            throw new InputException("No driver named '" + id + "' is installed." + Names.suggestion(id, drivers));
        }
        Declaration declaration = new Engine(session.plugins).declaration(id);
        if (session.json) {
            Json.write(session.out, json -> fields(json, id, declaration));
        } else {
            print(session.out, declaration);
        }
    }

    private static void describeAll(CommandContext session, List<String> calculators, List<String> drivers) {
        Engine engine = new Engine(session.plugins);
        List<String> problems = new ArrayList<>();
        Map<String, Declaration> declared = working(calculators, engine::declaration, problems);
        Map<String, DriverDeclaration> driven =
                working(drivers, id -> Drivers.declaration(session.plugins, id), problems);
        if (session.json) {
            Json.write(
                    session.out,
                    json -> json.objects(
                                    "calculators",
                                    List.copyOf(declared.entrySet()),
                                    (out, each) -> fields(out, each.getKey(), each.getValue()))
                            .objects(
                                    "drivers",
                                    List.copyOf(driven.keySet()),
                                    (out, id) -> DriverViews.fields(out, session, id))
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
        driven.forEach((id, declaration) -> table.row(id, declaration.title()));
        table.section(session.out, "Drivers");
        lines(session.out, "Not working", problems);
    }

    /** One broken plug-in must not hide the others. */
    private static <T> Map<String, T> working(
            List<String> ids, Function<String, T> declaration, List<String> problems) {
        Map<String, T> declared = new TreeMap<>();
        for (String id : ids) {
            try {
                declared.put(id, declaration.apply(id));
            } catch (PluginException | InputException e) {
                problems.add(String.valueOf(e.getMessage()));
            }
        }
        return declared;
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
                .objects("results", declaration.results(), ParameterViews::naming)
                .texts("plots", declaration.plots())
                .texts("ranges", declaration.ranges())
                .texts("sources", declaration.sources())
                .objects(
                        "examples",
                        declaration.examples(),
                        (out, example) -> out.put("name", example.name()).put("title", example.title()));
    }
}
