package org.meniscus.uncertainty.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The named units and prefixes. Factors are from the SI Brochure and NIST SP 811. */
public final class UnitSymbols {
    /** A named unit with its prefix, spelt as it should be printed. */
    public record Symbol(String prefix, String name, UnitScale scale, boolean takesPrefix) {
        public String text() {
            return prefix + name;
        }

        boolean isAngle() {
            return List.of("rad", "°", "arcmin", "arcsec").contains(name);
        }

        boolean countsCycles() {
            return List.of("Hz", "GHz", "rpm").contains(name);
        }
    }

    private static final Map<String, Integer> PREFIXES =
            Map.of("f", -15, "p", -12, "n", -9, "µ", -6, "m", -3, "c", -2, "d", -1, "h", 2, "k", 3, "M", 6);
    private static final List<String> SPECIAL_NAMES = List.of("Pa", "N", "J", "W", "V", "ohm");
    private static final Map<String, Symbol> SYMBOLS = new LinkedHashMap<>();

    private static final Dimension MASS = Dimension.of(1);
    private static final Dimension LENGTH = Dimension.of(0, 1);
    private static final Dimension VOLUME = Dimension.of(0, 3);
    private static final Dimension TIME = Dimension.of(0, 0, 1);
    private static final Dimension PRESSURE = Dimension.of(1, -1, -2);
    private static final Dimension VISCOSITY = Dimension.of(1, -1, -1);

    static {
        prefixed(MASS, 1, 1000, "g");
        prefixed(LENGTH, 1, 1, "m");
        prefixed(TIME, 1, 1, "s");
        prefixed(Dimension.of(0, 0, 0, 1), 1, 1, "A");
        prefixed(Dimension.TEMPERATURE, 1, 1, "K");
        prefixed(Dimension.of(0, 0, 0, 0, 0, 1), 1, 1, "mol");
        prefixed(VOLUME, 1, 1000, "L");
        prefixed(VOLUME, 1, 1000, "l");
        prefixed(PRESSURE, 1, 1, "Pa");
        prefixed(PRESSURE, 1e5, 1, "bar");
        prefixed(Dimension.of(0, 0, -1), 1, 1, "Hz");
        prefixed(Dimension.of(1, 1, -2), 1, 1, "N");
        prefixed(Dimension.of(1, 2, -2), 1, 1, "J");
        prefixed(Dimension.of(1, 2, -3), 1, 1, "W");
        prefixed(Dimension.of(1, 2, -3, -1), 1, 1, "V");
        prefixed(Dimension.of(1, 2, -3, -2), 1, 1, "Ω", "ohm", "Ohm");
        prefixed(Dimension.of(-1, -2, 3, 2), 1, 1, "S");
        prefixed(Dimension.of(0, 0, 1, 1), 1, 1, "C");
        prefixed(Dimension.of(-1, -2, 4, 2), 1, 1, "F");
        prefixed(Dimension.of(1, 2, -2, -2), 1, 1, "H");
        prefixed(Dimension.of(1, 0, -2, -1), 1, 1, "T");
        prefixed(Dimension.ONE, 1, 1, "rad");
        add(new UnitScale(Dimension.TEMPERATURE, 1, 1, 273.15), false, "°C", "degC");
        add(new UnitScale(Dimension.TEMPERATURE, 5, 9, 459.67), false, "°F", "degF");
        plain(Dimension.ONE, Math.PI, 180, "°", "deg");
        plain(Dimension.ONE, Math.PI, 180 * 60, "arcmin", "′");
        plain(Dimension.ONE, Math.PI, 180 * 3600, "arcsec", "″");
        plain(Dimension.of(0, 0, -1), 1, 60, "rpm", "RPM");
        plain(Dimension.of(0, 0, 0, 0, 0, 0, 1), 1, 1, "dB");
        plain(Dimension.ONE, 1, 1, "psu", "PSU");
        plain(Dimension.ONE, 1, 100, "%", "%RH", "%rh", "%rH", "percent");
        plain(Dimension.ONE, 1, 1000, "‰");
        plain(Dimension.ONE, 1, 1e6, "ppm");
        plain(Dimension.ONE, 1, 1e9, "ppb");
        plain(MASS, 1000, 1, "t");
        plain(MASS, 45359237, 1e8, "lb");
        plain(MASS, 45359237, 16e8, "oz_av");
        plain(MASS, 311034768, 1e10, "ozt", "oz_t");
        plain(MASS, 6479891, 1e11, "grain", "grains");
        plain(MASS, 1, 5000, "ct");
        plain(LENGTH, 254, 1e4, "in");
        plain(LENGTH, 3048, 1e4, "ft");
        plain(VOLUME, 1, 1e6, "cc");
        plain(VOLUME, 3785411784.0, 1e12, "gal_US");
        plain(VOLUME, 454609, 1e8, "gal_UK");
        plain(VOLUME, 3785411784.0, 128e12, "floz_US");
        plain(VOLUME, 454609, 160e8, "floz_UK");
        plain(TIME, 60, 1, "min");
        plain(TIME, 3600, 1, "h");
        plain(TIME, 86400, 1, "d", "day", "days");
        plain(TIME, 365.25 * 86400 / 12, 1, "month", "months");
        plain(TIME, 365.25 * 86400, 1, "year", "years");
        plain(PRESSURE, 101325, 1, "atm");
        plain(PRESSURE, 101325, 760, "Torr");
        plain(PRESSURE, 133.322387415, 1, "mmHg");
        plain(PRESSURE, 133.322387415 * 25.4, 1, "inHg");
        plain(PRESSURE, 0.45359237 * 9.80665, 0.0254 * 0.0254, "psi");
        plain(PRESSURE, 1e9, 1, "GPa");
        plain(Dimension.of(0, 0, -1), 1e9, 1, "GHz");
        plain(Dimension.of(1, 2, -3, -2), 1e9, 1, "GΩ", "Gohm");
        plain(VISCOSITY, 1, 1000, "cP");
        plain(Dimension.of(0, 2, -1), 1, 1e6, "cSt");
    }

    private UnitSymbols() {}

    public static Optional<Symbol> find(String spelling) {
        if (SYMBOLS.containsKey(spelling)) {
            return Optional.of(SYMBOLS.get(spelling));
        }
        String prefix = spelling.substring(0, 1).replace('u', 'µ');
        String name = spelling.substring(1);
        if (!PREFIXES.containsKey(prefix) || !SYMBOLS.containsKey(name)) {
            return Optional.empty();
        }
        return Optional.of(SYMBOLS.get(name))
                .filter(Symbol::takesPrefix)
                .map(base -> new Symbol(prefix, base.name(), base.scale().timesPowerOfTen(PREFIXES.get(prefix)), true));
    }

    /** The known symbols that differ from a spelling only in letter case. */
    static List<String> ignoringCase(String spelling) {
        return SYMBOLS.keySet().stream()
                .flatMap(name ->
                        List.of("", "k", "h", "c", "m", "M", "µ").stream().map(prefix -> prefix + name))
                .filter(text -> text.equalsIgnoreCase(spelling) && find(text).isPresent())
                .distinct()
                .toList();
    }

    static Optional<String> specialName(Dimension dimension) {
        if (dimension.equals(VISCOSITY)) {
            return Optional.of("Pa s");
        }
        return SPECIAL_NAMES.stream()
                .filter(name -> SYMBOLS.get(name).scale().dimension().equals(dimension))
                .findFirst();
    }

    private static void prefixed(Dimension dimension, double numerator, double denominator, String... spellings) {
        add(new UnitScale(dimension, numerator, denominator, 0), true, spellings);
    }

    private static void plain(Dimension dimension, double numerator, double denominator, String... spellings) {
        add(new UnitScale(dimension, numerator, denominator, 0), false, spellings);
    }

    private static void add(UnitScale scale, boolean takesPrefix, String... spellings) {
        for (String spelling : spellings) {
            SYMBOLS.put(spelling, new Symbol("", spellings[0], scale, takesPrefix));
        }
    }
}
