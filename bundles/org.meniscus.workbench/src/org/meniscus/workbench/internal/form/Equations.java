package org.meniscus.workbench.internal.form;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks out the parts of equations to colour. It checks nothing: that is for the calculator. */
final class Equations {
    enum Part {
        COMMENT,
        UNIT,
        NUMBER,
        FUNCTION,
        RESULT,
        NAME
    }

    record Token(Part part, int start, String text) {}

    private static final String WORD = "[\\p{L}_∆][\\p{L}\\p{M}\\d_∆₀-₉]*+";
    /** A group for each part, in their order. */
    private static final Pattern TOKEN = Pattern.compile("(#.*)|(\\[[^\\[\\]\\n]*+])|((?:\\d++\\.?+\\d*+|\\.\\d++)"
            + "(?:[eE][-+−]?\\d++)?)|(" + WORD + ")(?=\\h*\\()|(" + WORD + ")(?=\\h*=)|(" + WORD + ")");

    private Equations() {}

    static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(text);
        while (matcher.find()) {
            for (Part part : Part.values()) {
                if (matcher.start(part.ordinal() + 1) >= 0) {
                    tokens.add(new Token(part, matcher.start(), matcher.group()));
                }
            }
        }
        return tokens;
    }

    /** The names that are used, but that no equation defines. */
    static List<String> inputs(String text) {
        List<Token> tokens = tokens(text);
        Set<String> known = new HashSet<>(Set.of("pi", "π"));
        tokens.stream().filter(token -> token.part() == Part.RESULT).forEach(token -> known.add(token.text()));
        return tokens.stream()
                .filter(token -> token.part() == Part.NAME && known.add(token.text()))
                .map(Token::text)
                .toList();
    }
}
