package org.meniscus.report.dcc.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;

/** Translates between unit symbols and the Digital System of Units, in which kg/m³ is \kilogram\metre\tothe{-3}. */
final class DsiUnits {
    private static final Map<String, String> PREFIXES =
            table("femto f,pico p,nano n,micro µ,milli m,centi c,deci d,hecto h,kilo k,mega M,giga G");

    private static final Map<String, String> UNITS = table("kilogram kg,gram g,metre m,second s,ampere A,kelvin K,"
            + "mole mol,litre L,pascal Pa,hertz Hz,newton N,joule J,watt W,volt V,ohm Ω,siemens S,coulomb C,farad F,"
            + "henry H,tesla T,radian rad,degreecelsius °C,degree °,tonne t,minute min,hour h,day d,"
            + "arcminute arcmin,arcsecond arcsec,decibel dB");

    /** Not every reader takes these, so they are not written. */
    private static final Map<String, String> ONLY_READ = table("percent %,ppm ppm,bar bar");

    private static final Pattern SYMBOL = Pattern.compile("([^\\s\\d()/^-]+)\\^?(-?[\\d.]+)?|[(/ ]|\\)(?![-^\\d])|1");
    private static final Pattern FACTOR = Pattern.compile("(\\\\per)?(?:\\\\(" + String.join("|", PREFIXES.keySet())
            + "))?\\\\([a-z]+)(?:\\\\tothe[{(]([-+]?\\d{1,2}(?:\\.\\d+)?)[})])?");

    private DsiUnits() {}

    /** Empty for a unit that D-SI has no words for. Every coherent unit has them. */
    static Optional<String> write(Unit unit) {
        String symbol = plainDigits(unit.symbol()).replace('\u03bc', 'µ');
        // In a difference or a compound unit, a degree Celsius is a kelvin.
        Matcher token = SYMBOL.matcher(unit.hasOffset() ? symbol : symbol.replace("°C", "K"));
        StringBuilder words = new StringBuilder();
        Deque<Integer> signs = new ArrayDeque<>(List.of(1));
        int next = 1;
        for (int at = 0; at < token.regionEnd(); at = token.end()) {
            if (!token.region(at, token.regionEnd()).lookingAt()) {
                return Optional.empty();
            }
            if (token.start(1) >= 0) {
                Optional<String> name = name(token.group(1));
                if (name.isEmpty()) {
                    return name;
                }
                BigDecimal power = new BigDecimal(token.start(2) < 0 ? "1" : token.group(2));
                words.append(name.get()).append(power(next * signs.element() < 0 ? power.negate() : power));
            } else if (token.group().equals("(")) {
                signs.push(next * signs.element());
            } else if (token.group().equals(")")) {
                signs.pop();
            }
            next = token.group().equals("/") ? -1 : 1;
        }
        return Optional.of(words.isEmpty() ? "\\one" : words.toString());
    }

    /** As a job would write it, and an empty text for a pure number; nothing if the unit is unknown or ambiguous. */
    static Optional<String> read(String words) {
        Matcher factor = FACTOR.matcher(words.toLowerCase(Locale.ROOT).replace('/', '\\'));
        List<String> symbols = new ArrayList<>();
        boolean divided = false;
        for (int at = 0; at < factor.regionEnd(); at = factor.end()) {
            // Conventions differ on how far a \per reaches.
            if (!factor.region(at, factor.regionEnd()).lookingAt() || divided && factor.start(1) < 0) {
                return Optional.empty();
            }
            divided = factor.start(1) >= 0;
            if (!factor.group().equals("\\one")) {
                symbols.add(symbol(factor, divided));
            }
        }
        return Optional.of(String.join(" ", symbols)).filter(symbol -> !words.isEmpty() && isKnown(symbol));
    }

    /** Superscripts as ordinary digits and signs. */
    static String plainDigits(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
    }

    private static String symbol(Matcher factor, boolean divided) {
        String name = UNITS.getOrDefault(factor.group(3), ONLY_READ.getOrDefault(factor.group(3), "?"));
        String prefix = factor.start(2) < 0 ? "" : PREFIXES.getOrDefault(factor.group(2), "?");
        BigDecimal stated = new BigDecimal(factor.start(4) < 0 ? "1" : factor.group(4));
        BigDecimal power = divided ? stated.negate() : stated;
        // A prefix must not turn a unit into another, as centi and tonne would into the carat.
        boolean prefixed = !prefix.isEmpty() && List.of("t", "d", "h", "min").contains(name);
        return (prefixed ? "?" : prefix) + name + (power.equals(BigDecimal.ONE) ? "" : "^" + power.toPlainString());
    }

    private static boolean isKnown(String symbol) {
        try {
            Unit.of(symbol);
            return true;
        } catch (InvalidValueException e) {
            return false;
        }
    }

    private static Optional<String> name(String symbol) {
        if (List.of("ct", "ft").contains(symbol)) {
            return Optional.empty();
        }
        String spelt = symbol.matches(".?l") ? symbol.replace('l', 'L') : symbol;
        return key(UNITS, spelt)
                .or(() -> key(PREFIXES, spelt.substring(0, 1))
                        .flatMap(prefix -> key(UNITS, spelt.substring(1)).map(name -> prefix + name)));
    }

    private static Optional<String> key(Map<String, String> table, String symbol) {
        return table.entrySet().stream()
                .filter(entry -> entry.getValue().equals(symbol))
                .map(entry -> "\\" + entry.getKey())
                .findFirst();
    }

    private static String power(BigDecimal power) {
        return power.equals(BigDecimal.ONE) ? "" : "\\tothe{" + power.toPlainString() + "}";
    }

    private static Map<String, String> table(String pairs) {
        Map<String, String> table = new LinkedHashMap<>();
        for (String pair : pairs.split(",")) {
            table.put(pair.split(" ")[0], pair.split(" ")[1]);
        }
        return table;
    }
}
