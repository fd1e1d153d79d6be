package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Provenance;
import org.meniscus.job.TypedValues;

/** The names in force at one step. Before the run, only those that the file itself gives have a value. */
public final class NamedValues {
    private static final Pattern REFERENCE = Pattern.compile("\\$(?:\\$|(" + Keys.NAME + ")(?:\\.(value|u)\\b)?)");
    private static final double LONGEST_SECONDS = 31e6;

    private final Map<String, NamedValue> named = Collections.synchronizedMap(new LinkedHashMap<>());

    /** For one pass of a loop. What the pass names is gone after it, so no later row can take a stale reading. */
    NamedValues inner() {
        NamedValues inner = new NamedValues();
        inner.named.putAll(named);
        return inner;
    }

    void put(String name, NamedValue value) {
        named.put(name, value);
    }

    /** Before the run. A name is given once, so that no reading silently replaces another. */
    void declare(String name, YamlNode at, NamedValue value) {
        if (named.containsKey(Keys.name(name, at))) {
            throw at.problem(name, MESSAGES.get("name-taken"));
        }
        put(name, value);
    }

    /** The same names, with a stand-in for each value that is still to come. */
    NamedValues assuming(Function<NamedValue.Pending, NamedValue> standIn) {
        NamedValues assumed = new NamedValues();
        named.forEach((name, value) ->
                assumed.put(name, value instanceof NamedValue.Pending pending ? standIn.apply(pending) : value));
        return assumed;
    }

    static boolean isReference(YamlNode entry) {
        return entry instanceof YamlNode.Text text
                && !text.text().equals("$$")
                && REFERENCE.matcher(text.text()).matches();
    }

    /** Whether a name stands anywhere in it. */
    static boolean hasReference(YamlNode entry) {
        return REFERENCE.matcher(entry.flow()).results().anyMatch(found -> found.start(1) >= 0);
    }

    /** What a lone {@code $name} stands for, or else the text with its names filled in. */
    NamedValue value(String key, YamlNode entry) {
        Matcher reference = REFERENCE.matcher(entry.asText(key));
        if (isReference(entry) && reference.matches()) {
            return find(key, entry, reference);
        }
        boolean known = true;
        StringBuilder text = new StringBuilder();
        List<Provenance> parts = new ArrayList<>();
        for (reference.reset(); reference.find(); ) {
            NamedValue part = reference.start(1) < 0 ? new NamedValue.Words("$") : find(key, entry, reference);
            known &= !(part instanceof NamedValue.Pending);
            parts.add(part.asText());
            reference.appendReplacement(text, known ? Matcher.quoteReplacement(written(key, entry, part)) : "");
        }
        return known
                ? new NamedValue.Words(reference.appendTail(text).toString(), Provenance.of(parts))
                : new NamedValue.Pending(Optional.empty(), true, false, false);
    }

    String text(String key, YamlNode entry) {
        return written(key, entry, value(key, entry));
    }

    /** Checks the names in it, and gives its text if that is known before the run. */
    Optional<String> known(String key, YamlNode entry) {
        return value(key, entry) instanceof NamedValue.Pending ? Optional.empty() : Optional.of(text(key, entry));
    }

    /** In SI, from the key that has the parameter's name. */
    double quantity(Fields step, Parameter parameter) {
        YamlNode entry = entry(step, parameter);
        return Keys.at(entry, parameter.name(), () -> TypedValues.quantity(parameter, text(parameter.name(), entry)));
    }

    int integer(Fields step, Parameter parameter) {
        YamlNode entry = entry(step, parameter);
        return Keys.at(entry, parameter.name(), () -> TypedValues.integer(parameter, text(parameter.name(), entry)));
    }

    /** A time in seconds. */
    static Parameter time(String key) {
        return Parameter.quantity(key, key, "s").withLimits(0, LONGEST_SECONDS);
    }

    private static YamlNode entry(Fields step, Parameter parameter) {
        return step.has(parameter.name()) || parameter.defaultText().isEmpty()
                ? Keys.required(step, parameter.name())
                : new YamlNode.Text(parameter.defaultText().get(), step.position());
    }

    private NamedValue find(String key, YamlNode entry, Matcher reference) {
        String name = reference.group(1);
        if (!named.containsKey(name)) {
            throw entry.problem(
                    key, MESSAGES.get("unknown-name", name, Names.suggestion(name, List.copyOf(named.keySet()))));
        }
        NamedValue value = named.get(name);
        if (reference.start(2) < 0 || value instanceof NamedValue.Absent) {
            return value;
        }
        boolean spread = reference.group(2).equals("u");
        if (value instanceof NamedValue.Pending pending && !pending.text() && (pending.uncertain() || !spread)) {
            return NamedValue.Pending.of(pending.unit(), false);
        }
        if (value instanceof NamedValue.Measured measured && (measured.uncertain() || !spread)) {
            return spread ? measured.standardUncertainty() : measured.withoutUncertainty();
        }
        throw entry.problem(key, MESSAGES.get("no-uncertainty", name));
    }

    private static String written(String key, YamlNode entry, NamedValue value) {
        if (value instanceof NamedValue.Words words) {
            return words.text();
        }
        if (value instanceof NamedValue.Measured measured) {
            return measured.text();
        }
        throw entry.problem(
                key,
                value instanceof NamedValue.Absent
                        ? MESSAGES.get("from-absent-instrument")
                        : MESSAGES.get("not-known-in-advance"));
    }
}
