package org.meniscus.api;

import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/**
 * One of the conditions at which a value holds, such as the temperature of a density. Numbers are in SI units.
 *
 * @param name one of the constants here, or a calculator's own
 * @param unit what to show it in
 * @param standardUncertainty zero if the value's own uncertainty covers that of the condition
 */
public record Condition(String name, double value, Unit unit, double standardUncertainty) {
    public static final String TEMPERATURE = "temperature";
    public static final String PRESSURE = "pressure";
    public static final String SALINITY = "salinity";
    public static final String WAVELENGTH = "wavelength";

    /** Such as "temperature 27 °C". */
    public String text() {
        return name + " " + Rounded.figure(value, unit);
    }
}
