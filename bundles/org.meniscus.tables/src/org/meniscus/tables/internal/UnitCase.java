package org.meniscus.tables.internal;

import static org.meniscus.tables.internal.TablesMessages.MESSAGES;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.meniscus.uncertainty.Unit;

/** Units in a header that was typed all in capitals or all in small letters. */
final class UnitCase {
    private static final int LONGEST = 8;

    private UnitCase() {}

    /** G can only be g, but MG could be mg or Mg and stays unknown. */
    static Heading restored(RawRows grid, CellClassifier cells, Heading heading) {
        String unit = heading.unit();
        boolean capitals = unit.equals(unit.toUpperCase(Locale.ROOT));
        if (cells.isUnit(unit)) {
            if (unit.matches("M[A-Z](/.*)?") && capitals) {
                grid.warn(MESSAGES.get("mega", heading.name(), unit).at(grid.name()));
            }
            return heading;
        }
        if (unit.length() > LONGEST || !capitals && !unit.equals(unit.toLowerCase(Locale.ROOT))) {
            return heading;
        }
        Map<Unit, String> found = new HashMap<>();
        for (int raised = 0; raised < 1 << unit.length(); raised++) {
            String spelling = spelling(unit, raised);
            cells.unit(spelling).ifPresent(known -> found.putIfAbsent(known, spelling));
        }
        if (found.size() != 1) {
            return heading;
        }
        String only = found.values().iterator().next();
        grid.note(MESSAGES.later("unit-case", unit, heading.name(), only));
        return new Heading(heading.name(), only);
    }

    /** @param raised has a bit set for each letter that is to be a capital */
    private static String spelling(String unit, int raised) {
        char[] letters = unit.toCharArray();
        for (int at = 0; at < letters.length; at++) {
            if (letters[at] < 0x80) {
                letters[at] = (raised >> at & 1) == 0
                        ? Character.toLowerCase(letters[at])
                        : Character.toUpperCase(letters[at]);
            }
        }
        return new String(letters);
    }
}
