package org.meniscus.workbench.internal.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.report.ReportFormat;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;

/**
 * A line of the list of plug-ins.
 *
 * @param jar its file in the lab's folder; empty if it came with Meniscus
 * @param problem why it is not running; empty if it is
 */
record PluginRow(
        String kind, String id, String title, String bundle, String version, Optional<Path> jar, String problem) {
    static final List<String> HEADINGS = List.of("Plug-in", "Kind", "State", "From", "Version", "Bundle");

    /** Loads every plug-in, since only that shows whether it starts. Those that do not come first. */
    static List<PluginRow> read(Plugins plugins, PluginFolder mirror, Path folder) {
        List<Path> jars = jars(folder);
        Map<String, Path> byBundle = new HashMap<>();
        mirror.bundles()
                .forEach((jar, bundle) -> byBundle.put(bundle.getSymbolicName() + " " + bundle.getVersion(), jar));
        List<PluginRow> rows = new ArrayList<>();
        for (Message problem : mirror.problems()) {
            Optional<Path> jar = jars.stream()
                    .filter(file -> problem.arguments().get(0).text().equals(file.toString()))
                    .findFirst();
            String name = jar.map(file -> String.valueOf(file.getFileName())).orElse("A jar");
            rows.add(new PluginRow("", name, name, "", "", jar, problem.text()));
        }
        for (PluginKind<?> kind : PluginKind.ALL) {
            for (Plugins.Installed each : plugins.installed(kind)) {
                Optional<Path> jar = Optional.ofNullable(byBundle.get(each.bundle() + " " + each.version()));
                String title = each.id();
                String problem = "";
                try {
                    title = PluginException.guard(kind, each.id(), () -> title(plugins, kind, each.id()));
                } catch (PluginException | InputException e) {
                    problem = String.valueOf(e.getMessage());
                }
                rows.add(new PluginRow(each.kind(), each.id(), title, each.bundle(), each.version(), jar, problem));
            }
        }
        rows.sort(Comparator.comparing((PluginRow row) -> row.problem().isEmpty())
                .thenComparing(PluginRow::kind)
                .thenComparing(PluginRow::title, String.CASE_INSENSITIVE_ORDER));
        return rows;
    }

    boolean lacksApproval() {
        return problem.startsWith("This lab has not approved");
    }

    List<String> cells() {
        return List.of(
                title,
                kind,
                problem.isEmpty() ? "Ready" : lacksApproval() ? "Not approved" : "Not running",
                jar.map(file -> String.valueOf(file.getFileName())).orElse("Meniscus"),
                version,
                bundle);
    }

    private static <T> String title(Plugins plugins, PluginKind<T> kind, String id) {
        T plugin = plugins.get(kind, id);
        if (plugin instanceof Calculator calculator) {
            return calculator.declaration().title();
        }
        if (plugin instanceof Driver driver) {
            return driver.declaration().title();
        }
        return plugin instanceof ReportFormat format ? format.title() : id;
    }

    private static List<Path> jars(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
