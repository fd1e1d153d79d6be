package org.meniscus.tables.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Texts end to end in one buffer. Millions of strings would take five times the memory, and slow each collection. */
final class PackedTexts {
    private final StringBuilder letters = new StringBuilder();
    private int[] starts = new int[64];
    private int size;

    void add(String text) {
        if (size + 2 > starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        starts[++size] = letters.append(text).length();
    }

    String get(int index) {
        return letters.substring(starts[index], starts[index + 1]);
    }

    /** A space for an empty text. */
    char first(int index) {
        return starts[index] == starts[index + 1] ? ' ' : letters.charAt(starts[index]);
    }

    int size() {
        return size;
    }

    void truncate(int newSize) {
        size = newSize;
        letters.setLength(starts[size]);
    }

    List<String> asList() {
        return view(size, this::get);
    }

    /** A list that makes each text only when it is asked for. */
    static List<String> view(int size, IntFunction<String> text) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return text.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
