package org.meniscus.workbench.internal.job;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.api.InputException;
import org.meniscus.files.YamlNode;
import org.meniscus.job.InputLink;

/**
 * What a field holds, as typed.
 *
 * @param size of the uncertainty; if that is detailed, all of the job's mapping but the value
 * @param k counts only with an expanded uncertainty
 */
public record FieldText(String value, Uncertainty uncertainty, String size, String k) {
    /** The ways of stating an uncertainty that the form has fields for, and then all others. */
    public enum Uncertainty {
        NONE("none given", ""),
        EXACT("exact", "exact"),
        STANDARD("standard u", "u"),
        EXPANDED("expanded U", "U"),
        HALF_WIDTH("limits ±", "half-width"),
        DETAILED("", "");

        private final String label;
        private final String key;

        Uncertainty(String label, String key) {
            this.label = label;
            this.key = key;
        }

        public String label() {
            return label;
        }
    }

    public static final FieldText BLANK = of("");

    public static FieldText of(String value) {
        return new FieldText(value, Uncertainty.NONE, "", "2");
    }

    /** An entry in the value field alone. */
    static FieldText whole(YamlNode entry) {
        return of(entry instanceof YamlNode.Text text ? text.text() : entry.flow());
    }

    /** An entry spread over the fields of a quantity if they can hold all of it, and otherwise detailed. */
    public static FieldText split(YamlNode entry) {
        if (!(entry instanceof YamlNode.Fields fields)) {
            return whole(entry);
        }
        // In a link to a standard, this key names one of its values.
        String value = InputLink.isLink(fields) ? "" : text(fields, "value", "");
        FieldText exact = new FieldText(value, Uncertainty.EXACT, "", "2");
        if (!exact.isWhole() && flows(exact.mapping()).equals(flows(fields))) {
            return exact;
        }
        for (Uncertainty kind : List.of(Uncertainty.STANDARD, Uncertainty.EXPANDED, Uncertainty.HALF_WIDTH)) {
            FieldText stated = new FieldText(value, kind, text(fields, kind.key, ""), text(fields, "k", "2"));
            if (stated.hasSize()
                    && !stated.size.isBlank()
                    && flows(stated.mapping()).equals(flows(fields))) {
                return stated;
            }
        }
        YamlNode.Fields rest = value.isBlank() ? fields : fields.without("value");
        return rest.fields().isEmpty() ? of(value) : new FieldText(value, Uncertainty.DETAILED, rest.flow(), "2");
    }

    /** Whether the value field states the uncertainty too, as a mapping or in the concise form. */
    public boolean isWhole() {
        return value.matches("(?s)\\s*[{\\[].*|[^(]*\\d ?\\([\\d.]+\\).*");
    }

    public boolean isDetailed() {
        return uncertainty == Uncertainty.DETAILED;
    }

    public boolean hasSize() {
        return uncertainty != Uncertainty.NONE && !isDeclaredExact() && !isDetailed() && !isWhole();
    }

    private boolean isDeclaredExact() {
        return uncertainty == Uncertainty.EXACT && !isWhole();
    }

    public boolean isBlank() {
        return value.isBlank() && !hasSize() && !isDetailed() && !isDeclaredExact();
    }

    /** All that has been filled in, as a job's mapping. Without a value, it is the uncertainty of a column. */
    public YamlNode.Fields mapping() {
        if (!isDetailed() && value.strip().startsWith("{")) {
            return YamlNode.typed("value", value).asFields("value");
        }
        YamlNode.Fields fields =
                value.isBlank() ? YamlNode.Fields.EMPTY : YamlNode.Fields.EMPTY.with("value", plain(value));
        if (isDetailed()) {
            Map<String, YamlNode> all = new LinkedHashMap<>(fields.fields());
            all.putAll(
                    YamlNode.typed("uncertainty", size).asFields("uncertainty").fields());
            return new YamlNode.Fields(all, "");
        }
        if (isDeclaredExact()) {
            return fields.with(uncertainty.key, plain("true"));
        }
        fields = hasSize() ? fields.with(uncertainty.key, plain(size)) : fields;
        return hasSize() && uncertainty == Uncertainty.EXPANDED ? fields.with("k", plain(k)) : fields;
    }

    YamlNode entry(String name) {
        if (!hasSize()) {
            return isDetailed() || isDeclaredExact() ? mapping() : YamlNode.typed(name, value);
        }
        if (size.isBlank()) {
            throw new InputException(name, MESSAGES.get("uncertainty-needed").at(name));
        }
        if (uncertainty == Uncertainty.EXPANDED && k.isBlank()) {
            throw new InputException(name, MESSAGES.get("k-needed").at(name));
        }
        return mapping();
    }

    static YamlNode plain(String text) {
        return new YamlNode.Text(text.strip(), "");
    }

    static String text(YamlNode.Fields fields, String key, String absent) {
        return fields.get(key)
                .map(entry -> entry instanceof YamlNode.Text text ? text.text() : absent)
                .orElse(absent);
    }

    private static Map<String, String> flows(YamlNode.Fields fields) {
        Map<String, String> flows = new HashMap<>();
        fields.fields().forEach((key, entry) -> flows.put(key, entry.flow()));
        return flows;
    }
}
