package org.meniscus.uncertainty.message;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A bundle's English patterns, from its resource {@code messages/NAME.properties} in UTF-8. A line such as
 * <code>too-cold = {0} is below the range.</code> gives the code {@code NAME.too-cold}.
 */
public final class MessageCatalogue {
    private final Class<?> owner;
    private final String name;
    private volatile @Nullable Properties patterns;

    private MessageCatalogue(Class<?> owner, String name) {
        this.owner = owner;
        this.name = name;
    }

    /**
     * Reads nothing until the first message is made.
     *
     * @param owner any class of the bundle that has the resource
     */
    public static MessageCatalogue of(Class<?> owner, String name) {
        return new MessageCatalogue(owner, name);
    }

    /**
     * @param arguments at most ten; each is a {@link Message}, or else is taken as the plain text that it prints as
     * @throws IllegalStateException if the catalogue lacks the key
     */
    public Message get(String key, Object... arguments) {
        String pattern = patterns().getProperty(key);
        if (pattern == null) {
            throw new IllegalStateException("The message catalogue " + name + " lacks " + key);
        }
        List<Message> filling = new ArrayList<>(arguments.length);
        for (Object argument : arguments) {
            filling.add(argument instanceof Message message ? message : Message.plain(String.valueOf(argument)));
        }
        return new Message(code(key), filling, List.of(), Message.fill(pattern, filling));
    }

    /** As {@link #get}, for a message that is seldom looked at. The catalogue is not read until it is. */
    public Supplier<Message> later(String key, Object... arguments) {
        return new DeferredMessage(this, key, arguments.clone());
    }

    /** The code of the messages with this key. */
    public String code(String key) {
        return name + "." + key;
    }

    private Properties patterns() {
        Properties known = patterns;
        if (known != null) {
            return known;
        }
        Properties read = new Properties();
        try (InputStream in = owner.getResourceAsStream("/messages/" + name + ".properties")) {
            if (in == null) {
                throw new IllegalStateException("The message catalogue " + name + " is missing");
            }
            read.load(new InputStreamReader(in, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        patterns = read;
        return read;
    }
}
