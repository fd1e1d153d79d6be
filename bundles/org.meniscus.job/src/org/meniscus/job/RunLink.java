package org.meniscus.job;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meniscus.api.InputException;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;

/**
 * A table that is given as <code>{run: ID}</code>.
 *
 * @param options which readings to take, and what to call their columns
 */
public record RunLink(String id, Map<String, String> options) {
    public static final String CHANNELS = "channels";
    public static final String WITHIN = "within";
    public static final String WAVEFORM = "waveform";
    private static final String RUN = "run";

    public RunLink {
        options = Collections.unmodifiableMap(new TreeMap<>(options));
        if (id.isBlank()) {
            throw new InputException(MESSAGES.get("run-missing"));
        }
        List<String> known = List.of(CHANNELS, WITHIN, WAVEFORM, "column.NAME", "unit.NAME");
        for (String option : options.keySet()) {
            if (!isOption(option)) {
                throw new InputException(MESSAGES.get("run-option-unknown", option, Names.suggestion(option, known)));
            }
        }
    }

    public static boolean isLink(YamlNode entry) {
        return entry instanceof Fields fields && fields.has(RUN) && !fields.has("file");
    }

    public static boolean isOption(String option) {
        return isChoice(option) || option.matches("(column|unit)\\..+");
    }

    /** Whether an option chooses readings, which only a run has. */
    public static boolean isChoice(String option) {
        return List.of(CHANNELS, WITHIN, WAVEFORM).contains(option);
    }

    /** Reads an entry that {@linkplain #isLink is a link}. */
    public static RunLink of(String table, YamlNode entry) {
        Map<String, String> options = new HashMap<>();
        Fields fields = entry.asFields(table);
        fields.without(RUN)
                .fields()
                .forEach((option, value) -> options.put(
                        option,
                        option.equals(CHANNELS) && value instanceof YamlNode.Items list
                                ? list.items().stream()
                                        .map(item -> item.asText(option))
                                        .collect(Collectors.joining(", "))
                                : value.asText(option)));
        return entry.checked(
                table,
                () -> new RunLink(fields.get(RUN).orElseThrow().asText(RUN).strip(), options));
    }

    public RunLink withOption(String option, String value) {
        Map<String, String> more = new HashMap<>(options);
        more.put(option, value);
        return new RunLink(id, more);
    }

    public Optional<String> option(String option) {
        return options.containsKey(option) ? Optional.of(options.get(option).strip()) : Optional.empty();
    }

    /** What its table is called, such as "run 2026-0012". */
    public String title() {
        return MESSAGES.get("run-title", id).text();
    }

    /** As {@link #of} reads it. */
    public Fields entry() {
        Map<String, YamlNode> keys = new LinkedHashMap<>(Map.of(RUN, new YamlNode.Text(id, "")));
        options.forEach((option, value) -> keys.put(option, new YamlNode.Text(value, "")));
        return new Fields(keys, "");
    }
}
