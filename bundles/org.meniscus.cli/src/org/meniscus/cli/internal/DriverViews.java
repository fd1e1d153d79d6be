package org.meniscus.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.job.TypedValues;
import org.meniscus.lab.LabCatalogue;

/** A driver's declaration as text and as JSON. */
final class DriverViews {
    private DriverViews() {}

    static void describe(CommandContext session, String id) {
        LabCatalogue.DriverDescription driver = session.lab.catalogue().driver(id);
        DriverDeclaration declaration = driver.declaration();
        if (session.json) {
            Json.write(session.out, json -> fields(json, session, driver));
            return;
        }
        PrintWriter out = session.out;
        out.println(id + ": " + declaration.title());
        ParameterViews.table(declaration.channels(), false).section(out, "Channels");
        TextTable setPoints = new TextTable();
        declaration
                .setPoints()
                .forEach(point -> setPoints.row(
                        point.name(),
                        TypedValues.limits(point) + String.join(", ", point.choices()),
                        (point.label() + ". " + point.help()).strip()));
        setPoints.section(out, "Set-points");
        DescribeCommand.lines(
                out,
                "Safe state",
                Stream.of(declaration.safeState())
                        .filter(text -> !text.isEmpty())
                        .toList());
        TextTable actions = new TextTable();
        declaration.actions().forEach((name, description) -> actions.row(name, description));
        actions.section(out, "Actions");
        ParameterViews.table(driver.settings(), true).section(out, "Settings");
        ParameterViews.table(session.lab.catalogue().simulatorSettings(), true)
                .section(out, "Settings of the simulator");
        DescribeCommand.lines(out, "Sources", declaration.sources());
    }

    static void fields(Json json, CommandContext session, LabCatalogue.DriverDescription driver) {
        DriverDeclaration declaration = driver.declaration();
        json.put("kind", "driver")
                .put("id", driver.id())
                .put("title", declaration.title())
                .objects("channels", declaration.channels(), ParameterViews::naming)
                .objects("setPoints", declaration.setPoints(), ParameterViews::fields)
                .put("safeState", declaration.safeState())
                .objects(
                        "actions",
                        List.copyOf(declaration.actions().entrySet()),
                        (out, action) -> out.put("name", action.getKey()).put("description", action.getValue()))
                .objects("settings", driver.settings(), ParameterViews::fields)
                .objects("simulatorSettings", session.lab.catalogue().simulatorSettings(), ParameterViews::fields)
                .texts("sources", declaration.sources());
    }
}
