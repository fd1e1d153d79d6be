package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.uncertainty.message.Message;

/** Splits the text of a model into tokens, one at a time. */
final class Tokens {
    enum Kind {
        NUMBER,
        NAME,
        /** The text between square brackets. */
        UNIT,
        /** A power in raised digits, respelt in ordinary ones. */
        RAISED,
        SIGN,
        /** The end of an equation. */
        BREAK,
        END
    }

    record Token(Kind kind, String text, int offset) {
        boolean is(String sign) {
            return kind == Kind.SIGN && text.equals(sign);
        }
    }

    static final Pattern NAME = Pattern.compile("[\\p{L}_∆][\\p{L}\\p{M}\\d_∆₀-₉]*+");

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+−]?\\d++)?");
    private static final Pattern RAISED = Pattern.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]++");
    private static final Pattern UNIT = Pattern.compile("\\[[^\\[\\]\\n]*+]");
    private static final Pattern SPACE = Pattern.compile("[\\h\\r]*+(?:#[^\\n]*+)?");
    private static final String TYPED = "+-−–*·⋅×/÷^(),=⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String MEANT = "+---****//^(),=-0123456789";

    private final String text;
    private final Matcher matcher;
    private int at;
    private int openBrackets;
    private Token next = new Token(Kind.BREAK, "", 0);

    Tokens(String text) {
        this.text = text;
        matcher = SPACE.matcher(text);
        take();
    }

    Token peek() {
        return next;
    }

    Token take() {
        Token taken = next;
        openBrackets += taken.is("(") ? 1 : taken.is(")") ? -1 : 0;
        boolean goesOn = openBrackets > 0 || taken.kind() == Kind.SIGN && !taken.is(")");
        int end = at;
        match(SPACE);
        while (goesOn && text.startsWith("\n", at)) {
            at++;
            match(SPACE);
        }
        next = at == text.length() ? new Token(Kind.END, "", end) : read();
        return taken;
    }

    /** Takes the next token if it is that sign. */
    boolean skip(String sign) {
        boolean found = next.is(sign);
        if (found) {
            take();
        }
        return found;
    }

    private Token read() {
        int start = at;
        if (match(NAME)) {
            return new Token(Kind.NAME, matcher.group(), start);
        }
        if (match(NUMBER)) {
            return new Token(Kind.NUMBER, respelt(matcher.group()), start);
        }
        if (match(RAISED)) {
            return new Token(Kind.RAISED, respelt(matcher.group()), start);
        }
        if (match(UNIT)) {
            return new Token(Kind.UNIT, text.substring(start + 1, at - 1).strip(), start);
        }
        if (text.startsWith("**", at)) {
            at += 2;
            return new Token(Kind.SIGN, "^", start);
        }
        char sign = text.charAt(at++);
        if (sign == '\n' || sign == ';') {
            return new Token(Kind.BREAK, "", start);
        }
        if (TYPED.indexOf(sign) < 0 || sign == '⁻') {
            throw new EquationException(start, whyNot(sign));
        }
        return new Token(Kind.SIGN, respelt(String.valueOf(sign)), start);
    }

    private static Message whyNot(char sign) {
        return switch (sign) {
            case '[' -> MESSAGES.get("unit-not-closed");
            case '°', '%' -> MESSAGES.get("unit-without-brackets");
            default -> MESSAGES.get("unknown-character");
        };
    }

    private boolean match(Pattern pattern) {
        boolean found = matcher.usePattern(pattern).region(at, text.length()).lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private static String respelt(String typed) {
        char[] letters = typed.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int index = TYPED.indexOf(letters[i]);
            letters[i] = index < 0 ? letters[i] : MEANT.charAt(index);
        }
        return new String(letters);
    }
}
