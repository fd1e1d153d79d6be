package org.meniscus.uncertainty.message;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A message that is worded when it is first asked for. Unlike a lambda, it holds only its arguments. */
final class DeferredMessage implements Supplier<Message> {
    private final MessageCatalogue catalogue;
    private final String key;
    private final Object[] arguments;
    private volatile @Nullable Message made;

    DeferredMessage(MessageCatalogue catalogue, String key, Object[] arguments) {
        this.catalogue = catalogue;
        this.key = key;
        this.arguments = arguments;
    }

    @Override
    public Message get() {
        Message known = made;
        if (known == null) {
            known = catalogue.get(key, arguments);
            made = known;
        }
        return known;
    }
}
