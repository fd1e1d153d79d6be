package org.meniscus.job;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * A number as typed in a job, such as {@code 100 g} or {@code 1.234(20) mg}.
 *
 * @param uncertainty the standard uncertainty of the concise form, in the same unit; NaN without one
 * @param decimals the place of the last digit: 4 for 10.0000, and −2 for 1.5e3
 */
public record Amount(double number, double uncertainty, Optional<Unit> unit, int decimals) {
    private static final String DECIMAL = "(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})";
    private static final Pattern FORM = Pattern.compile("(?<digits>[-+]?" + DECIMAL + ")(?: ?\\((?<u>" + DECIMAL
            + ")\\))?(?:[eE](?<power>[-+]?\\d{1,3})(?: ?\\((?<late>\\d{1,40})\\))?)?(?<space>\\h*)(?<unit>.*)");
    /** What follows a number if the number itself goes on: a digit, perhaps after a slip of the finger. */
    private static final Pattern BROKEN = Pattern.compile("[.'’]?\\d.*|[A-Za-z][.,]\\d.*|[A-Za-z]0.*|[oOlI]\\d.*");

    /** A number that would pass for a factor of the unit, as in g (1), or for its power, as in 12°30. */
    private static final Pattern NUMBER_IN_UNIT =
            Pattern.compile(".*\\(\\h*[\\d.]+\\h*\\).*|.*[^\\h^*][\\h*·⋅]1|(?:°|deg)\\d.*");

    public static Amount parse(String typed) {
        String text = typed.strip().replace('−', '-');
        if (text.contains("±") || text.contains("+-") || text.contains("+/-")) {
            throw new InvalidValueException(MESSAGES.get("plus-minus", typed));
        }
        Matcher form = FORM.matcher(text);
        if (!form.matches() || continuesNumber(form.group("space"), form.group("unit"))) {
            throw new InvalidValueException(notANumber(typed));
        }
        int power = form.start("power") < 0 ? 0 : Integer.parseInt(form.group("power"));
        BigDecimal digits = new BigDecimal(form.group("digits"));
        double number = digits.scaleByPowerOfTen(power).doubleValue();
        if (Double.isInfinite(number)) {
            throw new InvalidValueException(MESSAGES.get("too-large", typed));
        }
        String bracket = form.start("late") < 0 ? "u" : "late";
        double u = form.start(bracket) < 0 ? Double.NaN : concise(form.group(bracket), digits.scale(), power);
        return new Amount(number, u, unit(form, typed), digits.scale() - power);
    }

    private static Optional<Unit> unit(Matcher form, String typed) {
        String unit = form.group("unit");
        if (form.start("u") >= 0 && form.start("late") >= 0
                || NUMBER_IN_UNIT.matcher(unit).matches()) {
            throw new InvalidValueException(MESSAGES.get("number-in-unit", typed));
        }
        return unit.isEmpty() ? Optional.empty() : Optional.of(Unit.of(unit));
    }

    /** A number that has no uncertainty of its own. */
    public static Amount parseExact(String typed) {
        Amount amount = parse(typed);
        if (amount.hasUncertainty()) {
            throw new InvalidValueException(MESSAGES.get("not-exact", typed));
        }
        return amount;
    }

    /** A pure number; {@code 95 %} is 0.95. */
    public static double parseNumber(String typed) {
        Amount amount = parseExact(typed);
        Unit unit = amount.unit().orElse(Unit.ONE);
        if (!unit.hasDimensionOf(Unit.ONE)) {
            throw new InvalidValueException(MESSAGES.get("not-pure", typed));
        }
        return unit.toSi(amount.number());
    }

    public static long parseWhole(String typed) {
        try {
            return new BigDecimal(typed.strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InvalidValueException(MESSAGES.get("not-whole", typed));
        }
    }

    public boolean hasUncertainty() {
        return !Double.isNaN(uncertainty);
    }

    /** Whole digits count in the value's last place; with a point they are the uncertainty itself (GUM 7.2.2). */
    private static double concise(String digits, int decimals, int power) {
        return new BigDecimal(digits)
                .scaleByPowerOfTen(power - (digits.contains(".") ? 0 : decimals))
                .doubleValue();
    }

    private static boolean continuesNumber(String space, String rest) {
        boolean reciprocalUnit = !space.isEmpty() && (rest.equals("1") || rest.startsWith("1/"));
        return rest.startsWith(",") || !reciprocalUnit && BROKEN.matcher(rest).matches();
    }

    private static Message notANumber(String typed) {
        if (typed.isBlank()) {
            return MESSAGES.get("empty");
        }
        return typed.matches(".*\\d,\\d.*")
                ? MESSAGES.get("decimal-comma", typed)
                : MESSAGES.get("not-a-number", typed);
    }
}
