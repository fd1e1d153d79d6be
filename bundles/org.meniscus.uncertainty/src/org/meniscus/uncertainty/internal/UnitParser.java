package org.meniscus.uncertainty.internal;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.internal.UnitSymbols.Symbol;
import org.meniscus.uncertainty.message.Message;

/** Reads a unit as labs type it, and respells it as the SI Brochure prints it. */
public final class UnitParser {
    public record Parsed(String symbol, UnitScale scale, double angles, double cycles) {}

    private static final String PLAIN = "-0123456789";
    private static final String RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final int LONGEST = 100;
    private static final Pattern NAME = Pattern.compile("[A-Za-zµΩ°%‰′″]+(?:_[A-Za-z]+)?");
    private static final Pattern EXPONENT =
            Pattern.compile("(?:\\^|\\*\\*)(-?\\d{1,2}(?:\\.\\d+)?)|(-?\\d{1,2})(?!\\d)");
    private static final Pattern WHOLE_POWER = Pattern.compile("(?<=[A-Za-z])\\d+");
    private static final Pattern TIMES = Pattern.compile(" ?[*·⋅.] ?| ");
    private static final Pattern PER = Pattern.compile(" ?/ ?");
    private static final Pattern DEGREE = Pattern.compile("(?:[°º˚]|deg) ?([CF])\\b");

    private final String typed;
    private final String text;
    private final StringBuilder symbol = new StringBuilder();
    private int at;
    private double angles;
    private double cycles;

    private UnitParser(String typed) {
        this.typed = typed;
        this.text = normalised(typed);
    }

    public static Parsed parse(String typed) {
        if (typed.length() > LONGEST) {
            throw new InvalidValueException(MESSAGES.get("unit-too-long", LONGEST));
        }
        UnitParser parser = new UnitParser(typed);
        UnitScale scale = parser.text.isEmpty() ? UnitScale.ONE : parser.quotient();
        if (parser.at < parser.text.length() || !Double.isFinite(scale.numerator() * scale.denominator())) {
            throw parser.malformed();
        }
        return new Parsed(
                parser.symbol.isEmpty() ? "1" : parser.symbol.toString(), scale, parser.angles, parser.cycles);
    }

    /** Prints the ASCII symbol of a coherent unit, whose powers may be larger than a user can type. */
    public static String respelt(String ascii) {
        return WHOLE_POWER.matcher(ascii.replace("ohm", "Ω")).replaceAll(power -> raised(power.group()));
    }

    /** Turns superscript digits into ordinary ones. */
    public static String lowered(String text) {
        return translate(text, RAISED, PLAIN);
    }

    public static String raised(String text) {
        return translate(text, PLAIN, RAISED);
    }

    private static String normalised(String typed) {
        String text = lowered(typed)
                .replace('\u03bc', 'µ')
                .replace('\u2126', 'Ω')
                .replace('−', '-')
                .replace("℃", "°C")
                .replace("℉", "°F")
                .replace("Pas", "Pa s")
                .replaceAll("\\h+", " ")
                .replaceAll("(?i)% r\\.?h\\.?", "%")
                .strip();
        return CustomaryUnits.respelt(DEGREE.matcher(text).replaceAll("°$1"));
    }

    private static String translate(String text, String from, String to) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            int index = from.indexOf(letters[i]);
            letters[i] = index < 0 ? letters[i] : to.charAt(index);
        }
        return new String(letters);
    }

    private UnitScale quotient() {
        boolean startsWithSlash = text.startsWith("/", at);
        symbol.append(startsWithSlash ? "1" : "");
        UnitScale scale = startsWithSlash ? UnitScale.ONE : power(1);
        boolean divided = false;
        while (true) {
            if (skip(PER)) {
                symbol.append('/');
                scale = scale.times(power(-1), -1);
                divided = true;
            } else if (skip(TIMES)) {
                if (divided) {
                    throw new InvalidValueException(MESSAGES.get("ambiguous-unit", typed));
                }
                symbol.append(' ');
                scale = scale.times(power(1), 1);
            } else {
                return scale;
            }
        }
    }

    /** Reads one factor, and counts the angles and cycles in it with the sign that it has in its quotient. */
    private UnitScale power(int sign) {
        double anglesBefore = angles;
        double cyclesBefore = cycles;
        if (text.startsWith("1", at)) {
            symbol.append(text.charAt(at++));
            return UnitScale.ONE;
        }
        UnitScale base = text.startsWith("(", at) ? bracket() : name();
        Matcher exponent = EXPONENT.matcher(text).region(at, text.length());
        boolean raised = exponent.lookingAt();
        double power = raised ? exponent(exponent) : 1;
        angles = anglesBefore + (angles - anglesBefore) * power * sign;
        cycles = cyclesBefore + (cycles - cyclesBefore) * power * sign;
        return raised ? UnitScale.ONE.times(base, power) : base;
    }

    private double exponent(Matcher exponent) {
        at = exponent.end();
        String digits = exponent.group(exponent.start(1) >= 0 ? 1 : 2);
        symbol.append(digits.contains(".") ? "^" + digits : raised(digits));
        return Double.parseDouble(digits);
    }

    private UnitScale bracket() {
        symbol.append(text.charAt(at++));
        UnitScale inner = quotient();
        if (!text.startsWith(")", at)) {
            throw malformed();
        }
        symbol.append(text.charAt(at++));
        return inner;
    }

    private UnitScale name() {
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw malformed();
        }
        at = name.end();
        Symbol found = UnitSymbols.find(name.group()).orElseThrow(() -> unknown(name.group()));
        symbol.append(found.text());
        angles += found.isAngle() ? 1 : 0;
        cycles += found.countsCycles() ? 1 : 0;
        return found.scale();
    }

    private boolean skip(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private InvalidValueException unknown(String name) {
        Optional<Message> question = CustomaryUnits.question(name);
        if (question.isPresent()) {
            return new InvalidValueException(question.get());
        }
        List<String> similar = UnitSymbols.ignoringCase(name);
        return new InvalidValueException(similar.stream()
                .map(Message::plain)
                .reduce((first, next) -> MESSAGES.get("either", first, next))
                .map(meant -> MESSAGES.get("misspelt-unit", name, meant))
                .orElse(MESSAGES.get("unknown-unit", name)));
    }

    private InvalidValueException malformed() {
        return new InvalidValueException(MESSAGES.get("malformed-unit", typed));
    }
}
