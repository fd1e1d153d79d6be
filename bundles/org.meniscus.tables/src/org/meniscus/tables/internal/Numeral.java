package org.meniscus.tables.internal;

import java.util.Optional;

/**
 * A number as a cell spells it.
 *
 * @param plain with a decimal point and without grouping
 * @param suffix what follows the number, perhaps a unit; empty if nothing does
 * @param spaced whether a space comes before the suffix
 */
record Numeral(String plain, String suffix, boolean spaced) {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int LONGEST = 200;

    /** Whether a cell is an ordinary decimal such as -12.50, which most are. It allocates nothing. */
    static boolean isPlain(String cell) {
        int length = cell.length();
        int from = length > 1 && cell.charAt(0) == '-' ? 1 : 0;
        int end = digitsEnd(cell, from);
        return end > from
                && length <= LONGEST
                && (end == length || cell.charAt(end) == '.' && end + 1 < length && digitsEnd(cell, end + 1) == length);
    }

    /** Whether a cell starts as a number does. Text is ruled out at once by this. */
    static boolean couldBe(String cell) {
        char first = cell.isEmpty() ? ' ' : simple(cell.charAt(0));
        return isDigit(first) || first == '-' || first == '+' || first == '.' || first == ',';
    }

    /** @param decimal a point or a comma; the other one may group the digits before it */
    static Optional<Numeral> read(String cell, char decimal) {
        return couldBe(cell) && cell.length() <= LONGEST ? new Scanner(cell, decimal).numeral() : Optional.empty();
    }

    static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    static int digitsEnd(String text, int from) {
        int at = from;
        while (at < text.length() && isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The ASCII character for a typographic or full-width one. */
    private static char simple(char letter) {
        if (letter < 0xa0) {
            return letter;
        }
        if (letter >= '！' && letter <= '～') {
            return (char) (letter - '！' + '!');
        }
        return switch (letter) {
            case '−', '–', '‐', '‑' -> '-';
            case '’' -> '\'';
            default -> Character.isSpaceChar(letter) ? ' ' : letter;
        };
    }

    private static final class Scanner {
        private final String text;
        private final char decimal;
        private final StringBuilder plain = new StringBuilder();
        private int at;
        private boolean grouped;

        Scanner(String text, char decimal) {
            this.text = text;
            this.decimal = decimal;
        }

        Optional<Numeral> numeral() {
            if (peek(0) == '-' || peek(0) == '+') {
                plain.append(peek(0) == '-' ? "-" : "");
                at++;
            }
            if (!mantissa()) {
                return Optional.empty();
            }
            int mantissaEnd = plain.length();
            exponent();
            boolean spaced = peek(0) == ' ';
            skipSpaces();
            String suffix = text.substring(at);
            // Nobody groups the digits before a power of ten, so 2.030e-3 has a decimal point.
            boolean fits = plain.length() == mantissaEnd || !grouped && fitsDouble(mantissaEnd);
            return fits && (suffix.isEmpty() || startsUnit(peek(0)))
                    ? Optional.of(new Numeral(plain.toString(), suffix, spaced))
                    : Optional.empty();
        }

        private boolean mantissa() {
            boolean leadingZero = peek(0) == '0';
            int whole = copyDigits();
            if (whole >= 1 && whole <= 3 && !leadingZero) {
                wholeGroups();
            }
            if (peek(0) != decimal) {
                return whole > 0;
            }
            at++;
            if (!isDigit(peek(0))) {
                return whole > 0 && decimal == '.';
            }
            plain.append(whole == 0 ? "0." : ".");
            fraction();
            return true;
        }

        private void wholeGroups() {
            char mark = peek(0);
            if (mark == ' ' || mark == '\'' || mark == (decimal == '.' ? ',' : '.')) {
                while (peek(0) == mark && digitsAt(1) == 3) {
                    at++;
                    copyDigits();
                    grouped = true;
                }
            }
        }

        /** The SI Brochure groups by three, and lets the last group have four digits. */
        private void fraction() {
            int group = copyDigits();
            while (group == 3 && peek(0) == ' ' && digitsAt(1) >= 1 && digitsAt(1) <= 4) {
                at++;
                group = copyDigits();
            }
        }

        private void exponent() {
            int start = at;
            int length = plain.length();
            boolean letter = peek(0) == 'e' || peek(0) == 'E';
            at += letter ? 1 : 0;
            plain.append('e');
            if (!(letter ? signedDigits() : powerOfTen())) {
                at = start;
                plain.setLength(length);
            }
        }

        private boolean powerOfTen() {
            skipSpaces();
            if ("×x*·⋅".indexOf(peek(0)) < 0) {
                return false;
            }
            at++;
            skipSpaces();
            if (peek(0) != '1' || peek(1) != '0') {
                return false;
            }
            at += 2;
            if (peek(0) == '^') {
                at++;
                return signedDigits();
            }
            // Copied text loses its superscripts. 10-3 is still clear then, but 103 is not.
            return peek(0) == '-' ? signedDigits() : raisedDigits();
        }

        private boolean signedDigits() {
            if (peek(0) == '-' || peek(0) == '+') {
                plain.append(peek(0));
                at++;
            }
            return copyDigits() > 0;
        }

        private boolean raisedDigits() {
            if (peek(0) == '⁻' || peek(0) == '⁺') {
                plain.append(peek(0) == '⁻' ? "-" : "");
                at++;
            }
            int start = at;
            for (; RAISED.indexOf(peek(0)) >= 0; at++) {
                plain.append(RAISED.indexOf(peek(0)));
            }
            return at > start;
        }

        /** Neither too large, nor so small that it would become zero. */
        private boolean fitsDouble(int mantissaEnd) {
            if (plain.length() - mantissaEnd <= "e99".length() + (isDigit(plain.charAt(mantissaEnd + 1)) ? 0 : 1)) {
                return true;
            }
            double size = Math.abs(Double.parseDouble(plain.toString()));
            return size > 0
                    ? Double.isFinite(size)
                    : plain.length() - mantissaEnd <= 5 && Double.parseDouble(plain.substring(0, mantissaEnd)) == 0;
        }

        private static boolean startsUnit(char letter) {
            return Character.isLetter(letter) || "°%‰℃℉˚/".indexOf(letter) >= 0;
        }

        private int copyDigits() {
            int start = at;
            for (; isDigit(peek(0)); at++) {
                plain.append(peek(0));
            }
            return at - start;
        }

        private int digitsAt(int offset) {
            int count = 0;
            while (isDigit(peek(offset + count))) {
                count++;
            }
            return count;
        }

        private void skipSpaces() {
            while (peek(0) == ' ') {
                at++;
            }
        }

        private char peek(int offset) {
            return at + offset < text.length() ? simple(text.charAt(at + offset)) : '\0';
        }
    }
}
