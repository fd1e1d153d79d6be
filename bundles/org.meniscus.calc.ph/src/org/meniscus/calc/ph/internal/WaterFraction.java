package org.meniscus.calc.ph.internal;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.List;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;

/** The published relations between the nominal salinity and the mass fraction of water in synthetic seawater. */
public enum WaterFraction {
    DICKSON("dickson", "Dickson (1993)", 0.00106),
    CLEGG("clegg", "Clegg et al. (2022)", 0.00100198),
    CAPITAINE("capitaine", "Capitaine et al. (2023)", 0.00099334);

    private final String id;
    private final String source;
    private final double saltPerSalinity;

    WaterFraction(String id, String source, double saltPerSalinity) {
        this.id = id;
        this.source = source;
        this.saltPerSalinity = saltPerSalinity;
    }

    public static String[] ids() {
        return Stream.of(values()).map(each -> each.id).toArray(String[]::new);
    }

    public static WaterFraction withId(String id) {
        return values()[List.of(ids()).indexOf(id)];
    }

    public Parameter result() {
        return PhParameters.WATER_FRACTION
                .renamed("water-fraction-" + id, "Mass fraction of water by " + source)
                .intermediate();
    }

    /** At the job's salinity. */
    public Quantity of(Inputs inputs) {
        Quantity salinity = inputs.converted(PhParameters.SALINITY);
        if (!salinity.unit().equals(Unit.ONE) && !salinity.unit().equals(Unit.of("psu"))) {
            throw inputs.problem(PhParameters.SALINITY, MESSAGES.get("salinity-with-unit"));
        }
        return salinity.polynomial(1, -saltPerSalinity);
    }
}
