package org.meniscus.api;

/** The kinds of quantity that several calculators give or need. Those of one dimension are easily confused. */
public final class QuantityKinds {
    /** The true mass. */
    public static final String MASS = "mass";

    public static final String CONVENTIONAL_MASS = "conventional-mass";

    /** What a balance shows, before any correction for buoyancy. */
    public static final String BALANCE_INDICATION = "balance-indication";

    /** Of a liquid, a solid or a pure gas. */
    public static final String DENSITY = "density";

    public static final String AIR_DENSITY = "air-density";
    public static final String VOLUME = "volume";
    public static final String LENGTH = "length";
    public static final String SOUND_SPEED = "sound-speed";

    /** Relative to air, as a refractometer gives it. */
    public static final String REFRACTIVE_INDEX = "refractive-index";

    /** On PSS-78, a number near 35. */
    public static final String PRACTICAL_SALINITY = "practical-salinity";

    /** On TEOS-10, near 35 g/kg. */
    public static final String ABSOLUTE_SALINITY = "absolute-salinity";

    /** The mass fraction of sodium chloride in a solution that reads the same. */
    public static final String NACL_SALINITY = "nacl-salinity";

    /** On the total scale, for amount contents in moles per kilogram of solution. */
    public static final String PH_TOTAL = "ph-total";

    /** An indication less the true value. */
    public static final String ERROR = "error";

    /** What to add to an indication. */
    public static final String CORRECTION = "correction";

    /** Between two values, and so neither of their kind. */
    public static final String DIFFERENCE = "difference";

    private QuantityKinds() {}
}
