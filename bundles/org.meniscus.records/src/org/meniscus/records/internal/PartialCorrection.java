package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.InputLink;
import org.meniscus.records.Standard;

/** Completes a correction that gives only some of a standard's values. */
public final class PartialCorrection {
    private static final String VALUES = "values";
    private static final String CORRELATIONS = "correlations";

    private PartialCorrection() {}

    /** The names of the old values that are neither given nor dropped on purpose. */
    public static List<String> leftOut(Standard old, Fields given, List<String> dropped) {
        return old.values().stream()
                .map(Standard.Value::name)
                .filter(name -> !given.section(VALUES).has(name) && !dropped.contains(name))
                .toList();
    }

    /** The old definition with what is given in its place. */
    public static Fields completed(Standard old, Fields given, List<String> dropped) {
        Fields values = old.definition().section(VALUES);
        for (String name : dropped) {
            requireValue(old, name);
            values = values.without(name);
        }
        for (Map.Entry<String, YamlNode> value : given.section(VALUES).fields().entrySet()) {
            values = values.with(value.getKey(), withUnchangedParts(values.get(value.getKey()), value.getValue()));
        }
        Fields whole = withoutCorrelationsOf(old.definition(), dropped);
        for (Map.Entry<String, YamlNode> key : given.fields().entrySet()) {
            whole = whole.with(key.getKey(), key.getValue());
        }
        return whole.with(VALUES, values);
    }

    /** A misspelt name would add a value, and leave the wrong one in use. */
    public static void requireValue(Standard old, String name) {
        if (old.value(name).isEmpty()) {
            List<String> names = old.values().stream().map(Standard.Value::name).toList();
            throw new InputException(
                    MESSAGES.get("no-value-to-correct", old.id(), name, Names.suggestion(name, names)));
        }
    }

    private static YamlNode withUnchangedParts(Optional<YamlNode> old, YamlNode given) {
        YamlNode entry = given;
        if (old.isPresent() && old.get() instanceof Fields before) {
            // A record's result says itself what it is.
            for (String key : InputLink.isLink(given) ? List.of("drift") : List.of("drift", "kind", "conditions")) {
                Fields parts = entry instanceof Fields whole ? whole : Fields.EMPTY.with("value", entry);
                if (before.has(key) && !parts.has(key)) {
                    entry = parts.with(key, before.get(key).orElseThrow());
                }
            }
        }
        return entry;
    }

    private static Fields withoutCorrelationsOf(Fields definition, List<String> dropped) {
        if (dropped.isEmpty() || !definition.has(CORRELATIONS)) {
            return definition;
        }
        List<YamlNode> kept = definition.get(CORRELATIONS).orElseThrow().asList(CORRELATIONS).stream()
                .filter(pair -> !(pair instanceof YamlNode.Items)
                        || pair.asList(CORRELATIONS).stream()
                                .limit(2)
                                .noneMatch(name -> dropped.contains(name.asText(CORRELATIONS))))
                .toList();
        return kept.isEmpty()
                ? definition.without(CORRELATIONS)
                : definition.with(CORRELATIONS, new YamlNode.Items(kept, ""));
    }
}
