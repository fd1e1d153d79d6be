package org.meniscus.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.engine.LabSettings;
import org.meniscus.install.Approvals;
import org.meniscus.install.Installer;
import org.meniscus.install.NewProject;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List, install, remove and approve plug-ins, or start a new one.",
        subcommands = {
            PluginCommand.Listing.class,
            PluginCommand.Features.class,
            PluginCommand.Install.class,
            PluginCommand.Remove.class,
            ApprovalCommands.Approve.class,
            ApprovalCommands.History.class,
            PluginCommand.New.class
        })
final class PluginCommand {
    private static final String SITE = "An update site: a folder or a zip file.";

    @Command(name = "list", description = "List the plug-ins, and say what is wrong with any that does not work.")
    static final class Listing implements Action {
        @Override
        public void run(CommandContext session) {
            List<String> faults = new ArrayList<>(Message.texts(session.plugins.problems()));
            if (LabSettings.requiresApproval(session.lab)) {
                Approvals approvals = session.approvals();
                session.plugins.installed().stream()
                        .filter(plugin -> !approvals.isApproved(plugin))
                        .forEach(
                                plugin -> faults.add("The " + plugin.kind() + " " + plugin.id() + " is not approved."));
            }
            faults.forEach(session::tell);
            List<String> problems = new ArrayList<>(
                    Message.texts(session.service(PluginFolder.class).problems()));
            problems.addAll(faults);
            List<Plugins.Installed> plugins = session.plugins.installed();
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects("plugins", plugins, PluginCommand::fields)
                                .texts("problems", problems));
                return;
            }
            TextTable table = new TextTable();
            table.row("Kind", "Id", "Bundle", "Version");
            plugins.forEach(plugin -> table.row(plugin.kind(), plugin.id(), plugin.bundle(), plugin.version()));
            table.print(session.out, "");
        }
    }

    @Command(name = "features", description = "List the features that are installed, and those that could be.")
    static final class Features implements Action {
        @Option(names = "--site", paramLabel = "SITE", description = SITE)
        @Nullable
        Path site;

        @Override
        public void run(CommandContext session) {
            List<Installer.Offer> offers = installer(session).catalogue(given(site));
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects(
                                "features",
                                offers,
                                (out, offer) -> out.put("name", offer.name())
                                        .put("label", offer.label())
                                        .put("installed", offer.installed())
                                        .put("available", offer.available())));
                return;
            }
            TextTable table = new TextTable();
            table.row("Feature", "Installed", "Available", "");
            offers.forEach(offer -> table.row(
                    offer.name(),
                    offer.installed().orElse("no"),
                    offer.available().orElse(""),
                    offer.label()));
            table.print(session.out, "");
        }
    }

    @Command(name = "install", description = "Install or update features or jars in the lab, with their libraries.")
    static final class Install extends Change {
        @Parameters(
                arity = "1..*",
                paramLabel = "FEATURE|JAR",
                description = "A name from 'meniscus plugin features', or a file.")
        List<String> names = new ArrayList<>();

        @Option(names = "--site", paramLabel = "SITE", description = SITE)
        @Nullable
        Path site;

        @Override
        void apply(Installer installer) {
            installer.install(names, given(site));
        }
    }

    @Command(name = "remove", description = "Remove features or bundles from the lab. Its records stay readable.")
    static final class Remove extends Change {
        @Parameters(arity = "1..*", paramLabel = "FEATURE|BUNDLE|JAR", description = "What to remove.")
        List<String> names = new ArrayList<>();

        @Override
        void apply(Installer installer) {
            installer.remove(names);
        }
    }

    @Command(name = "new", description = "Write the Maven project of a new plug-in into the folder NAME.")
    static final class New implements Action {
        @Parameters(index = "0", paramLabel = "KIND", description = "driver, calculator or report.")
        String kind = "";

        @Parameters(index = "1", paramLabel = "NAME", description = "The plug-in's id, such as acme-bath.")
        String name = "";

        @Override
        public void run(CommandContext session) {
            Path source = new NewProject(session.context, session.plugins, kind, name).write(Path.of(name));
            if (session.json) {
                Json.write(session.out, json -> json.put("project", name).put("source", source.toString()));
            } else {
                session.out.println(source);
                session.out.println("Build it with 'mvn package' in " + name + ". Its README.md has the next steps.");
            }
        }
    }

    /** Prints which plug-ins came and went. */
    abstract static class Change implements Action {
        @Mixin
        OperatorOption operator = new OperatorOption();

        abstract void apply(Installer installer);

        @Override
        public boolean followsPlugins() {
            return true;
        }

        @Override
        public void run(CommandContext session) {
            List<Plugins.Installed> before = session.plugins.installed();
            apply(installer(session));
            session.audit().noteChanges(operator.name);
            List<Plugins.Installed> after = session.plugins.installed();
            List<Plugins.Installed> added =
                    after.stream().filter(each -> !before.contains(each)).toList();
            List<Plugins.Installed> removed =
                    before.stream().filter(each -> !after.contains(each)).toList();
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects("added", added, PluginCommand::fields)
                                .objects("removed", removed, PluginCommand::fields));
                return;
            }
            TextTable table = new TextTable();
            removed.forEach(each -> table.row("removed", each.kind(), each.id(), each.version()));
            added.forEach(each -> table.row("added", each.kind(), each.id(), each.version()));
            table.print(session.out, "");
            if (added.isEmpty() && removed.isEmpty()) {
                session.out.println("Done. The list of plug-ins and their versions is as before.");
            }
        }
    }

    private static Installer installer(CommandContext session) {
        return new Installer(session.context, session.plugins, session.service(PluginFolder.class), session.lab);
    }

    private static Optional<Path> given(@Nullable Path site) {
        return site == null ? Optional.empty() : Optional.of(site);
    }

    private static void fields(Json json, Plugins.Installed plugin) {
        json.put("kind", plugin.kind())
                .put("id", plugin.id())
                .put("bundle", plugin.bundle())
                .put("version", plugin.version());
    }
}
