package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.meniscus.api.report.Statement;
import org.meniscus.engine.ExampleValidation;
import org.meniscus.files.LabFolder;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;

/**
 * What came of running calculators' examples on this computer.
 *
 * @param bundles the bundles that did the work, by name
 */
public record ValidationReport(
        Instant time, String system, List<ExampleValidation> validations, List<Software> bundles) {
    /** @param checksum SHA-256 */
    public record Software(String name, String version, String checksum) {}

    /** @param calculators their ids */
    public static ValidationReport run(Plugins plugins, List<String> calculators) {
        List<ExampleValidation> validations = new ArrayList<>();
        Map<String, Statement> software = new TreeMap<>();
        for (String id : calculators) {
            try {
                plugins.software(plugins.get(PluginKind.CALCULATOR, id))
                        .forEach(each -> software.put(each.label(), each));
            } catch (PluginException e) {
                validations.add(ExampleValidation.failed(id, "", Message.of(e)));
                continue;
            }
            validations.addAll(ExampleValidation.of(plugins, id));
        }
        Map<String, String> sums =
                plugins.checksums(List.copyOf(software.values())).get();
        return new ValidationReport(
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                "Java " + Runtime.version() + " on " + System.getProperty("os.name") + " "
                        + System.getProperty("os.arch"),
                validations,
                software.values().stream()
                        .map(each -> new Software(each.label(), each.text(), sums.getOrDefault(each.label(), "")))
                        .toList());
    }

    public List<ExampleValidation> failures() {
        return validations.stream().filter(each -> !each.passed()).toList();
    }

    /** Where a lab keeps it, unless it says otherwise. */
    public Path fileIn(LabFolder lab) {
        return Folders.create(lab.folder().resolve("validation"))
                .resolve(time.toString().replace(":", "") + ".txt");
    }

    /** Plain text, which needs no plug-in now and no particular program in twenty years. */
    public String text() {
        List<String> lines = new ArrayList<>(
                List.of("Meniscus validation report", "", "Time:   " + time, "System: " + system, "", verdict()));
        for (ExampleValidation each : validations) {
            lines.add("");
            lines.add(
                    (each.calculator() + " " + each.example()).strip() + ": " + (each.passed() ? "passed" : "FAILED"));
            lines.add("  " + each.problem().map(Message::text).orElse("Expected values: " + each.source()));
            each.comparisons()
                    .forEach(figure -> lines.add(String.format(
                            Locale.ROOT,
                            "  %-8s %-32s expected %-22s obtained %-24s tolerance %s",
                            figure.agrees() ? "agrees" : "DIFFERS",
                            figure.quantity(),
                            figure.expected(),
                            figure.obtained(),
                            figure.tolerance())));
        }
        lines.addAll(List.of("", "Bundles, with the SHA-256 of each"));
        bundles.forEach(each -> lines.add("  " + each.checksum() + "  " + each.name() + " " + each.version()));
        return String.join("\n", lines) + "\n";
    }

    public String verdict() {
        return outcome().text();
    }

    /**
     * What the audit trail notes of it.
     *
     * @param checksum the SHA-256 of the report's file
     */
    public Message event(String checksum) {
        return MESSAGES.get("validated", outcome(), checksum);
    }

    private Message outcome() {
        int all = validations.size();
        int passed = all - failures().size();
        return passed == all
                ? MESSAGES.get("validation-passed", passed, all)
                : MESSAGES.get("validation-failed", passed, all);
    }
}
