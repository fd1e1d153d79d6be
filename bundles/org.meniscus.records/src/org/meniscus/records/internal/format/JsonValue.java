package org.meniscus.records.internal.format;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meniscus.store.StoreException;
import org.meniscus.uncertainty.message.Message;

/** A piece of JSON. Numbers come back to the last bit; those that are not finite are written as text. */
public final class JsonValue {
    /** The version of every document that is written. */
    private static final int FORMAT = 1;

    /** Whatever could be written has to be readable. */
    private static final JsonFactory JSON = new JsonFactory()
            .setStreamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build());

    private record Members(Map<String, JsonValue> byName) {}

    private record Items(List<JsonValue> nodes) {}

    private final Object value;

    private JsonValue(Object value) {
        this.value = value;
    }

    public static JsonValue object() {
        return new JsonValue(new Members(new LinkedHashMap<>()));
    }

    /** An object that says which version of the format it is in. */
    public static JsonValue document() {
        return object().put("format", FORMAT);
    }

    public static JsonValue of(String text) {
        return new JsonValue(text);
    }

    public static JsonValue of(double number) {
        return new JsonValue(number);
    }

    public static JsonValue of(double[] numbers) {
        return new JsonValue(numbers);
    }

    public static <T> JsonValue list(Collection<T> items, Function<T, JsonValue> writer) {
        return new JsonValue(new Items(items.stream().map(writer).toList()));
    }

    public static JsonValue ofTexts(Map<String, String> texts) {
        JsonValue node = object();
        texts.forEach(node::put);
        return node;
    }

    public static JsonValue read(String document) {
        return read(document.getBytes(StandardCharsets.UTF_8));
    }

    public static JsonValue read(byte[] document) {
        try (JsonParser parser = JSON.createParser(document)) {
            parser.nextToken();
            JsonValue node = read(parser);
            if (node.integer("format") > FORMAT) {
                throw new StoreException(MESSAGES.get("newer-format", node.integer("format")));
            }
            return node;
        } catch (IOException e) {
            throw new StoreException(MESSAGES.get("unreadable-entry", Message.of(e)), e);
        }
    }

    public JsonValue put(String key, JsonValue node) {
        members().put(key, node);
        return this;
    }

    public JsonValue put(String key, String text) {
        return put(key, of(text));
    }

    public JsonValue put(String key, double number) {
        return put(key, of(number));
    }

    public JsonValue put(String key, long number) {
        return put(key, new JsonValue(number));
    }

    public JsonValue put(String key, boolean flag) {
        return put(key, new JsonValue(flag));
    }

    public <T> JsonValue put(String key, Collection<T> items, Function<T, JsonValue> writer) {
        return put(key, list(items, writer));
    }

    public JsonValue putTexts(String key, Collection<String> texts) {
        return put(key, texts, text -> of(text));
    }

    public Optional<JsonValue> find(String key) {
        return members().containsKey(key) ? Optional.of(members().get(key)) : Optional.empty();
    }

    public JsonValue get(String key) {
        return find(key).orElseThrow(() -> new StoreException(MESSAGES.get("incomplete-entry", key)));
    }

    public String text(String key) {
        return get(key).text();
    }

    public double number(String key) {
        return get(key).number();
    }

    public long whole(String key) {
        return (Long) get(key).value;
    }

    public int integer(String key) {
        return Math.toIntExact(whole(key));
    }

    public boolean flag(String key) {
        return (Boolean) get(key).value;
    }

    public <T> List<T> list(String key, Function<JsonValue, T> reader) {
        return get(key).items().stream().map(reader).toList();
    }

    public List<String> texts(String key) {
        return list(key, node -> node.text());
    }

    public String text() {
        return (String) value;
    }

    public double number() {
        return value instanceof Number number ? number.doubleValue() : Double.parseDouble(text());
    }

    public double[] numbers() {
        return items().stream().mapToDouble(node -> node.number()).toArray();
    }

    public boolean isText() {
        return value instanceof String;
    }

    public boolean isList() {
        return value instanceof Items;
    }

    public List<JsonValue> items() {
        return ((Items) value).nodes();
    }

    public Map<String, JsonValue> members() {
        return ((Members) value).byName();
    }

    public Map<String, String> textsByName() {
        Map<String, String> texts = new LinkedHashMap<>();
        members().forEach((key, node) -> texts.put(key, node.text()));
        return Collections.unmodifiableMap(texts);
    }

    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator out = JSON.createGenerator(bytes)) {
            write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @Override
    public String toString() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    private void write(JsonGenerator out) throws IOException {
        if (value instanceof Members members) {
            out.writeStartObject();
            for (Map.Entry<String, JsonValue> member : members.byName().entrySet()) {
                out.writeFieldName(member.getKey());
                member.getValue().write(out);
            }
            out.writeEndObject();
        } else if (value instanceof Items items) {
            out.writeStartArray();
            for (JsonValue item : items.nodes()) {
                item.write(out);
            }
            out.writeEndArray();
        } else if (value instanceof double[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else {
            out.writeObject(value);
        }
    }

    private static JsonValue read(JsonParser in) throws IOException {
        return switch (in.currentToken()) {
            case START_OBJECT -> {
                JsonValue object = object();
                while (in.nextToken() != JsonToken.END_OBJECT) {
                    String key = in.currentName();
                    in.nextToken();
                    object.put(key, read(in));
                }
                yield object;
            }
            case START_ARRAY -> {
                List<JsonValue> items = new ArrayList<>();
                while (in.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(in));
                }
                yield new JsonValue(new Items(items));
            }
            case VALUE_NUMBER_INT -> new JsonValue(in.getLongValue());
            case VALUE_NUMBER_FLOAT -> new JsonValue(in.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> new JsonValue(in.getBooleanValue());
            default -> new JsonValue(in.getText());
        };
    }
}
