package org.meniscus.files;

import static org.meniscus.files.internal.FilesMessages.MESSAGES;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.meniscus.uncertainty.message.Message;

/** Matches names as users type them. */
public final class Names {
    private static final int MOST_LISTED = 15;

    private Names() {}

    /** A name without what does not matter in it: letter case, spaces, hyphens and underscores. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (char letter : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (letter != '-' && letter != '_' && !Character.isSpaceChar(letter)) {
                key.append(letter);
            }
        }
        return key.toString();
    }

    /** The known name that was probably meant, if one is close. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        String key = key(typed);
        int allowed = key.length() < 3 ? 0 : Math.min(3, Math.max(1, key.length() / 3));
        return known.stream()
                .filter(name -> Math.abs(key(name).length() - key.length()) <= allowed)
                .filter(name -> distance(key, key(name)) <= allowed)
                .min(Comparator.comparingInt(name -> distance(key, key(name))))
                .or(() -> containing(key, known));
    }

    /** A sentence, with a space before it, that suggests a name or lists them all. */
    public static Message suggestion(String typed, Collection<String> known) {
        return closest(typed, known)
                .map(name -> MESSAGES.get("did-you-mean", name))
                .orElse(
                        known.isEmpty() || known.size() > MOST_LISTED
                                ? Message.EMPTY
                                : MESSAGES.get("choose-from", String.join(", ", known)));
    }

    private static Optional<String> containing(String key, Collection<String> known) {
        var found = known.stream()
                .filter(name -> key.length() >= 4 && key(name).contains(key))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                edits[i][j] = i == 0 || j == 0 ? i + j : fewest(edits, a, b, i, j);
            }
        }
        return edits[a.length()][b.length()];
    }

    private static int fewest(int[][] edits, String a, String b, int i, int j) {
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        int best = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        boolean swapped = i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
        return swapped ? Math.min(best, edits[i - 2][j - 2] + 1) : best;
    }

    /** A sentence, with a space before it, that suggests a name if one is close. */
    public static Message guess(String typed, Collection<String> known) {
        return closest(typed, known)
                .map(name -> MESSAGES.get("did-you-mean", name))
                .orElse(Message.EMPTY);
    }
}
