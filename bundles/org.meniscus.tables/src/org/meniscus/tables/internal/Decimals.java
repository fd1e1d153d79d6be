package org.meniscus.tables.internal;

import java.math.BigDecimal;

/** Works on numbers in their {@link Numeral#plain plain} form. */
final class Decimals {
    private static final int EXACT_DIGITS = 15;
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    /** As {@link Double#parseDouble}, but quicker: one operation on two exact doubles is rounded correctly. */
    static double parse(String plain) {
        boolean negative = plain.charAt(0) == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        int at = negative ? 1 : 0;
        for (; at < plain.length() && plain.charAt(at) != 'e'; at++) {
            if (plain.charAt(at) == '.') {
                point = count;
            } else {
                digits = 10 * digits + plain.charAt(at) - '0';
                count++;
            }
        }
        if (count > EXACT_DIGITS || plain.length() - at > "e-999".length()) {
            return Double.parseDouble(plain);
        }
        int power = at == plain.length() ? 0 : Integer.parseInt(plain, at + 1, plain.length(), 10);
        double size = scaled(digits, point < 0 ? power : power + point - count);
        return Double.isNaN(size) ? Double.parseDouble(plain) : negative ? -size : size;
    }

    /** The plain form of a cell such as +1.25E-03, as instruments write them by the million; empty for any other. */
    static String scientific(String cell) {
        int start = cell.startsWith("+") || cell.startsWith("-") ? 1 : 0;
        int point = Numeral.digitsEnd(cell, start);
        int end = Numeral.digitsEnd(cell, point + 1);
        boolean fits =
                point > start && end > point + 1 && end + "E-03".length() == cell.length() && end < 2 * EXACT_DIGITS;
        return fits
                        && cell.charAt(point) == '.'
                        && "Ee".indexOf(cell.charAt(end)) >= 0
                        && "+-".indexOf(cell.charAt(end + 1)) >= 0
                        && Numeral.digitsEnd(cell, end + 2) == cell.length()
                ? cell.substring(cell.charAt(0) == '+' ? 1 : 0).replace('E', 'e')
                : "";
    }

    /** 125e-2 as 1.25. An importer writes a number so to keep it clear of the file's decimal separator. */
    static String withPoint(String plain) {
        int power = plain.indexOf('.') < 0 ? plain.indexOf("e-") : -1;
        return power > 0 && plain.length() - power <= "e-99".length() ? new BigDecimal(plain).toPlainString() : plain;
    }

    /** NaN if the power of ten is not exact. */
    private static double scaled(long digits, int power) {
        if (Math.abs(power) >= EXACT_POWERS.length) {
            return Double.NaN;
        }
        return power < 0 ? digits / EXACT_POWERS[-power] : digits * EXACT_POWERS[power];
    }
}
