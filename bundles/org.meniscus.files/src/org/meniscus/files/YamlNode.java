package org.meniscus.files;

import static org.meniscus.files.internal.FilesMessages.MESSAGES;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.internal.YamlReader;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;

/** A piece of a job as it was written, with its place. All scalars are text until a declaration says what they are. */
public sealed interface YamlNode {
    FilePosition position();

    /** On one line, as {@link #typed} reads it. */
    String flow();

    static YamlNode read(DataFile file) {
        return YamlReader.read(file);
    }

    /** An argument or a form's field: plain text, or a YAML mapping or list on one line. */
    static YamlNode typed(String name, String text) {
        String stripped = text.strip();
        if (!stripped.startsWith("{") && !stripped.startsWith("[")) {
            return new Text(stripped, "");
        }
        return new Text(text, "").checked(name, () -> YamlReader.read("", stripped));
    }

    default InputException problem(String name, Message message) {
        return new InputException(name, message.at(name).at(position().message()));
    }

    /** Runs a step, and adds this place and the name to its complaint unless it already names an input. */
    default <T> T checked(String name, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidValueException e) {
            if (e instanceof InputException named && named.input().isPresent()) {
                throw e;
            }
            throw problem(name, Message.of(e));
        }
    }

    default String asText(String name) {
        throw problem(name, MESSAGES.get("not-a-value"));
    }

    default List<YamlNode> asList(String name) {
        throw problem(name, MESSAGES.get("not-a-list"));
    }

    default Fields asFields(String name) {
        throw problem(name, MESSAGES.get("not-a-mapping"));
    }

    record Text(String text, FilePosition position) implements YamlNode {
        public Text(String text, String file) {
            this(text, FilePosition.of(file));
        }

        @Override
        public String asText(String name) {
            return text;
        }

        @Override
        public String flow() {
            boolean plain =
                    text.matches("(?:[\\p{L}\\p{N}.+(]|-\\S)[^,:#\\[\\]{}\"\\\\\\n]*") && text.equals(text.strip());
            return plain
                    ? text
                    : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
        }
    }

    record Items(List<YamlNode> items, FilePosition position) implements YamlNode {
        public Items(List<YamlNode> items, String file) {
            this(items, FilePosition.of(file));
        }

        @Override
        public List<YamlNode> asList(String name) {
            return items;
        }

        @Override
        public String flow() {
            return items.stream().map(YamlNode::flow).collect(Collectors.joining(", ", "[", "]"));
        }
    }

    record Fields(Map<String, YamlNode> fields, FilePosition position) implements YamlNode {
        public static final Fields EMPTY = new Fields(Map.of(), "");

        public Fields {
            fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        }

        public Fields(Map<String, YamlNode> fields, String file) {
            this(fields, FilePosition.of(file));
        }

        @Override
        public Fields asFields(String name) {
            return this;
        }

        public boolean has(String key) {
            return fields.containsKey(key);
        }

        public Optional<YamlNode> get(String key) {
            return has(key) ? Optional.of(fields.get(key)) : Optional.empty();
        }

        /** The mapping under a key; an empty one if the key is absent or has nothing after it. */
        public Fields section(String key) {
            return get(key).filter(
                            entry -> !(entry instanceof Text text && text.text().isEmpty()))
                    .map(entry -> entry.asFields(key))
                    .orElse(EMPTY);
        }

        public Fields with(String key, YamlNode value) {
            Map<String, YamlNode> changed = new LinkedHashMap<>(fields);
            changed.put(key, value);
            return new Fields(changed, position);
        }

        public Fields without(String key) {
            Map<String, YamlNode> changed = new LinkedHashMap<>(fields);
            changed.remove(key);
            return new Fields(changed, position);
        }

        /** Refuses any other key, with a suggestion. */
        public Fields allowing(String name, Collection<String> keys) {
            fields.forEach((key, value) -> {
                if (!keys.contains(key)) {
                    Message advice = key.matches("\\d.*")
                            ? MESSAGES.get("comma-in-key")
                            : key.contains(":") ? MESSAGES.get("colon-in-key") : Names.suggestion(key, keys);
                    throw value.problem(name, MESSAGES.get("unknown-key", key, advice));
                }
            });
            return this;
        }

        @Override
        public String flow() {
            return fields.entrySet().stream()
                    .map(field -> new Text(field.getKey(), "").flow() + ": "
                            + field.getValue().flow())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
    }
}
