package org.meniscus.tables.internal;

/**
 * A column's name and unit.
 *
 * @param unit as written, and not necessarily a known one; empty if there is none
 */
record Heading(String name, String unit) {
    /** Reads {@code name (unit)}, {@code name [unit]} or {@code name / unit}. */
    static Heading of(String cell, CellClassifier cells) {
        String text = tidied(cell);
        int slash = firstSlash(text);
        int open = lastBracket(text);
        if (slash > 0 && dividesByUnit(text, slash, open, cells)) {
            return new Heading(text.substring(0, slash).strip(), bareUnit(text.substring(slash + 1)));
        }
        if (open <= 0 || isUncertainty(text, open, cells)) {
            return new Heading(text, "");
        }
        return new Heading(text.substring(0, open).strip(), bareUnit(text.substring(open)));
    }

    /** A unit without the brackets round it. A dash says that there is none. */
    static String bareUnit(String cell) {
        String text = tidied(cell);
        String unit =
                lastBracket(text) == 0 ? text.substring(1, text.length() - 1).strip() : text;
        return unit.length() == 1 && "-–—−".contains(unit) ? "" : unit;
    }

    static boolean isBracketed(String cell) {
        return lastBracket(tidied(cell)) == 0;
    }

    /** Without spaces round it, a slash may be part of a name, as in dV/dt, so a known unit must follow. */
    private static boolean dividesByUnit(String text, int slash, int open, CellClassifier cells) {
        String rest = text.substring(slash + 1).strip();
        if (rest.isEmpty()) {
            return false;
        }
        boolean bracketFollows = open > slash && text.substring(slash + 1, open).isBlank();
        boolean spaced = text.startsWith(" / ", slash - 1);
        return bracketFollows || spaced && open < slash || cells.isUnit(rest);
    }

    /** u(m) is the uncertainty of m, while u (m/s) is a speed. */
    private static boolean isUncertainty(String text, int open, CellClassifier cells) {
        String name = text.substring(0, open).strip();
        return name.equalsIgnoreCase("u")
                && text.charAt(open) == '('
                && (open == 1 || !cells.isUnit(bareUnit(text.substring(open))));
    }

    private static int firstSlash(String text) {
        int depth = 0;
        for (int at = 0; at < text.length(); at++) {
            depth += nesting(text.charAt(at));
            if (depth == 0 && text.charAt(at) == '/') {
                return at;
            }
        }
        return -1;
    }

    /** Where the bracket that ends the text opens; -1 if none does. */
    private static int lastBracket(String text) {
        int depth = 0;
        for (int at = text.length() - 1; at >= 0; at--) {
            depth += nesting(text.charAt(at));
            if (depth >= 0) {
                return depth == 0 && at < text.length() - 1 ? at : -1;
            }
        }
        return -1;
    }

    private static int nesting(char letter) {
        return switch (letter) {
            case '(', '[' -> 1;
            case ')', ']' -> -1;
            default -> 0;
        };
    }

    /** With ASCII brackets, and with one space for each line break or run of spaces. */
    private static String tidied(String cell) {
        StringBuilder text = new StringBuilder(cell.length());
        boolean afterSpace = true;
        for (char letter : cell.toCharArray()) {
            boolean space = letter <= ' ' || Character.isSpaceChar(letter);
            int wide = "（）［］／".indexOf(letter);
            if (!space) {
                text.append(wide < 0 ? letter : "()[]/".charAt(wide));
            } else if (!afterSpace) {
                text.append(' ');
            }
            afterSpace = space;
        }
        return text.toString().strip();
    }
}
