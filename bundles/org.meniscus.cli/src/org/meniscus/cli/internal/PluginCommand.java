package org.meniscus.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.install.Installer;
import org.meniscus.lab.LabPlugins;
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
            List<Message> faults = session.lab.plugins().pluginProblems();
            faults.forEach(session::tell);
            List<String> problems =
                    new ArrayList<>(Message.texts(session.lab.plugins().folderProblems()));
            problems.addAll(Message.texts(faults));
            List<Plugins.Installed> plugins = session.lab.plugins().installed();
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
            List<Installer.Offer> offers = session.lab.plugins().features(given(site));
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
        LabPlugins.Change apply(LabPlugins plugins, CommandContext session) {
            return plugins.install(withPaths(names, session), given(site));
        }
    }

    @Command(name = "remove", description = "Remove features or bundles from the lab. Its records stay readable.")
    static final class Remove extends Change {
        @Parameters(arity = "1..*", paramLabel = "FEATURE|BUNDLE|JAR", description = "What to remove.")
        List<String> names = new ArrayList<>();

        @Override
        LabPlugins.Change apply(LabPlugins plugins, CommandContext session) {
            return plugins.remove(withPaths(names, session));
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
            Path source = session.lab.plugins().newProject(kind, name, session.path(""));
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

        abstract LabPlugins.Change apply(LabPlugins plugins, CommandContext session);

        @Override
        public boolean followsPlugins() {
            return true;
        }

        @Override
        public void run(CommandContext session) {
            LabPlugins.Change change = apply(session.lab.as(operator.name).plugins(), session);
            List<Plugins.Installed> added = change.added();
            List<Plugins.Installed> removed = change.removed();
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

    private static List<String> withPaths(List<String> names, CommandContext session) {
        return names.stream()
                .map(name -> name.matches("(?is).*\\.jar") ? session.path(name).toString() : name)
                .toList();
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
