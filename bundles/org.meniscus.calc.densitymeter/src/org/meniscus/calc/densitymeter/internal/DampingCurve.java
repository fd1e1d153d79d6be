package org.meniscus.calc.densitymeter.internal;

import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.CORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.REFERENCE;
import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.UNCORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensitymeterMessages.MESSAGES;

import java.util.List;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Readings;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** The three relations that describe a meter's viscosity damping. D is the uncorrected indication less the corrected. */
enum DampingCurve {
    ERROR_BY_VISCOSITY("error-viscosity", Axis.ERROR, Axis.VISCOSITY),
    ERROR_BY_D("error-D", Axis.ERROR, Axis.D),
    VISCOSITY_BY_D("viscosity-D", Axis.VISCOSITY, Axis.D);

    enum Axis {
        ERROR("Error", "kg/m3"),
        VISCOSITY("Viscosity", "mPa s"),
        D("D", "kg/m3");

        final String label;
        final Unit unit;

        Axis(String label, String unit) {
            this.label = label;
            this.unit = Unit.of(unit);
        }

        /** At the start of a sentence. */
        Message words() {
            return switch (this) {
                case ERROR -> MESSAGES.get("axis-error");
                case VISCOSITY -> MESSAGES.get("axis-viscosity");
                case D -> Message.plain(label);
            };
        }

        /** In each row of a calibration. */
        List<Quantity> of(Readings rows) {
            return this == VISCOSITY
                    ? rows.quantities(DampingCurve.VISCOSITY)
                    : rows.eachRow(row -> rows.quantities(UNCORRECTED)
                            .get(row)
                            .minus(rows.quantities(this == D ? CORRECTED : REFERENCE)
                                    .get(row)));
        }
    }

    static final Parameter VISCOSITY = Parameter.quantity("viscosity", "Dynamic viscosity", "mPa s")
            .positive()
            .systematic()
            .plausible(0.1, 100_000)
            .measured();

    /** Its name in tables and results. */
    final String id;

    final Axis y;
    final Axis x;

    DampingCurve(String id, Axis y, Axis x) {
        this.id = id;
        this.y = y;
        this.x = x;
    }

    /** The {@link #title} in a finding or a warning. */
    Message heading() {
        return switch (this) {
            case ERROR_BY_VISCOSITY -> MESSAGES.get("error-against-viscosity");
            case ERROR_BY_D -> MESSAGES.get("error-against-d");
            case VISCOSITY_BY_D -> MESSAGES.get("viscosity-against-d");
        };
    }

    String title() {
        return y.label + " against " + (x == Axis.D ? "D" : "viscosity");
    }
}
