package org.meniscus.uncertainty.internal;

import static org.meniscus.uncertainty.internal.UncertaintyMessages.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.meniscus.uncertainty.message.Message;

/** The gallons, ounces and grain, whose usual symbols do not say which unit is meant. */
final class CustomaryUnits {
    private static final Pattern MENTION = Pattern.compile("gal|oz");
    private static final Map<Pattern, String> SPELLINGS = spellings();

    private CustomaryUnits() {}

    /** Turns spellings such as "US gal" and "oz (troy)" into symbols. */
    static String respelt(String unit) {
        String text = unit;
        if (MENTION.matcher(text).find()) {
            for (Map.Entry<Pattern, String> spelling : SPELLINGS.entrySet()) {
                text = spelling.getKey().matcher(text).replaceAll(spelling.getValue());
            }
        }
        return text;
    }

    /** What to ask about a symbol that has several meanings. */
    static Optional<Message> question(String symbol) {
        return switch (symbol.toLowerCase(Locale.ROOT)) {
            case "gal", "gallon", "gallons" -> Optional.of(MESSAGES.get("which-gallon", symbol));
            case "oz", "floz", "ounce", "ounces" -> Optional.of(MESSAGES.get("which-ounce", symbol));
            case "gr" -> Optional.of(MESSAGES.get("which-grain", symbol));
            default -> Optional.empty();
        };
    }

    private static Map<Pattern, String> spellings() {
        Map<Pattern, String> spellings = new LinkedHashMap<>();
        spellings.put(Pattern.compile("\\bfl[. _]{1,2}oz"), "floz");
        for (String volume : List.of("gal", "floz")) {
            spellings.put(qualified(volume, "US"), volume + "_US");
            spellings.put(qualified(volume, "UK|imp|imperial"), volume + "_UK");
        }
        spellings.put(qualified("oz", "av|avdp"), "oz_av");
        spellings.put(qualified("oz", "t|tr|troy"), "ozt");
        return spellings;
    }

    /** The symbol with one of the words before it, after it, or after it in brackets. */
    private static Pattern qualified(String symbol, String words) {
        String word = "(?i:" + words + ")";
        return Pattern.compile(
                "\\b(?:" + word + "[ _]?" + symbol + "\\b|" + symbol + "[ _]?(?:" + word + "\\b|\\(" + word + "\\)))");
    }
}
