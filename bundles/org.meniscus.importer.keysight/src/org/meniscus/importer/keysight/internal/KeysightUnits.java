package org.meniscus.importer.keysight.internal;

import java.util.Locale;

/** The units as Keysight's software spells them. */
final class KeysightUnits {
    private KeysightUnits() {}

    /** C and F are temperatures here, not the coulomb and the farad. What is not listed stays as written. */
    static String symbol(String written) {
        return switch (written.toLowerCase(Locale.ROOT)) {
            case "second", "seconds", "sec" -> "s";
            case "volt", "volts", "vdc", "vac" -> "V";
            case "ampere", "amp", "amps", "adc", "aac" -> "A";
            case "watt" -> "W";
            case "hertz", "hz" -> "Hz";
            case "ohm", "ohms" -> "Ω";
            case "c" -> "°C";
            case "f" -> "°F";
            default -> written;
        };
    }
}
