package org.meniscus.engine;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/**
 * One example of a calculator, run and held against the values in its {@code expected.yaml}.
 *
 * @param example empty if the calculator has none
 * @param source where the expected values come from
 * @param problem why there was nothing to compare
 */
public record ExampleValidation(
        String calculator, String example, String source, List<Comparison> comparisons, Optional<Message> problem) {
    /** The figures are text in the unit of the expected value. */
    public record Comparison(String quantity, String expected, String obtained, String tolerance, boolean agrees) {}

    private static final String EXPECTED = "expected.yaml";

    /** A calculator that has no example, or that cannot be loaded, gives one validation that does not pass. */
    public static List<ExampleValidation> of(Plugins plugins, String calculator) {
        Examples examples = new Examples(plugins);
        try {
            List<Examples.Listed> listed = examples.of(calculator);
            return listed.isEmpty()
                    ? List.of(failed(calculator, "", MESSAGES.get("no-example")))
                    : listed.stream().map(each -> run(plugins, examples, each)).toList();
        } catch (PluginException e) {
            return List.of(failed(calculator, "", Message.of(e)));
        }
    }

    public boolean passed() {
        return problem.isEmpty() && comparisons.stream().allMatch(Comparison::agrees);
    }

    private static ExampleValidation run(Plugins plugins, Examples examples, Examples.Listed listed) {
        String name = listed.example().name();
        try {
            DataFile file = examples.file(listed, EXPECTED);
            Fields root = YamlNode.read(file).asFields(EXPECTED).allowing(EXPECTED, List.of("source", "results"));
            String source = Expectation.required(root, "source").asText("source");
            Calculation calculation = new Engine(plugins).run(examples.job(listed));
            List<Comparison> comparisons = new ArrayList<>();
            for (YamlNode entry : Expectation.required(root, "results").asList("results")) {
                comparisons.addAll(new Expectation(entry).compare(calculation));
            }
            return comparisons.isEmpty()
                    ? failed(listed.calculator(), name, MESSAGES.get("nothing-expected", EXPECTED))
                    : new ExampleValidation(listed.calculator(), name, source.strip(), comparisons, Optional.empty());
        } catch (PluginException | InvalidValueException e) {
            return failed(listed.calculator(), name, Message.of(e));
        }
    }

    public static ExampleValidation failed(String calculator, String example, Message problem) {
        return new ExampleValidation(calculator, example, "", List.of(), Optional.of(problem));
    }
}
