package org.meniscus.calc.salinity.internal;

import static org.meniscus.calc.salinity.internal.SalinityMessages.MESSAGES;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.equations.ConcentrationTable;
import org.meniscus.equations.SodiumChloride;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;

/** The mass fraction of sodium chloride, from tables at 20 °C. */
final class NaclScale implements SalinityScale {
    private static final Unit CELSIUS = Unit.of("°C");
    private static final Quantity TWENTY = Quantity.constant(20, CELSIUS);

    /** In K from 20 °C: where the correction is negligibly wrong, and where it is still made. */
    private static final double NEAR = 0.5;

    private static final double FARTHEST = 5;

    private final Map<Route, ConcentrationTable> tables = new EnumMap<>(Route.class);
    private final boolean ownTable;

    NaclScale(Inputs inputs, List<Route> routes) {
        ownTable = inputs.has(SalinityParameters.OWN_TABLE);
        double ofFractions = inputs.quantity(SalinityParameters.FRACTION_LIMIT).value();
        for (Route route : routes) {
            Parameter limit =
                    route == Route.DENSITY ? SalinityParameters.DENSITY_LIMIT : SalinityParameters.INDEX_LIMIT;
            tables.put(
                    route,
                    table(inputs, route)
                            .withLimits(ofFractions, inputs.quantity(limit).value()));
        }
    }

    @Override
    public String name() {
        return "NaCl scale";
    }

    @Override
    public Message meaning() {
        return ownTable ? MESSAGES.get("nacl-scale-own-table") : MESSAGES.get("nacl-scale-handbook");
    }

    @Override
    public Quantity salinity(
            Route route, Quantity reading, Function<Parameter, Quantity> conditions, MessageSink warnings) {
        Quantity t = conditions.apply(SalinityParameters.TEMPERATURE);
        double away = Math.abs(t.value() - TWENTY.value()) - 1e-9;
        if (away > FARTHEST) {
            throw new InvalidValueException(MESSAGES.get("nacl-temperature", Rounded.exact(t.value(), CELSIUS)));
        }
        if (away > NEAR) {
            warnings.take(MESSAGES.get("nacl-corrected"));
        }
        ConcentrationTable table = tables.get(route);
        // The correction depends so little on the mass fraction that a few passes settle it.
        Quantity at20 = reading;
        for (int pass = 0; pass < 3; pass++) {
            at20 = at20(route, reading, t, table.estimate(at20.value()));
        }
        return table.massFraction(at20, warnings);
    }

    private static Quantity at20(Route route, Quantity reading, Quantity t, double fraction) {
        Quantity w = Quantity.constant(Math.max(0, Math.min(0.26, fraction)));
        return route == Route.DENSITY
                ? reading.times(SodiumChloride.densityRatioTo20(w, t))
                : reading.plus(SodiumChloride.indexChangeTo20(w, t));
    }

    private ConcentrationTable table(Inputs inputs, Route route) {
        if (!ownTable) {
            return route == Route.DENSITY ? SodiumChloride.densityTable() : SodiumChloride.refractiveIndexTable();
        }
        Readings rows = inputs.table(SalinityParameters.OWN_TABLE);
        Parameter column = route == Route.DENSITY ? SalinityParameters.TABLE_DENSITY : SalinityParameters.TABLE_INDEX;
        double[] fractions = rows.values(SalinityParameters.FRACTION);
        double[] values = rows.values(column);
        ConcentrationTable table;
        try {
            table = ConcentrationTable.of(
                    route.words, route::inSentence, column.unit().orElseThrow(), fractions, values);
        } catch (InvalidValueException e) {
            throw rows.problem(Message.of(e));
        }
        return route == Route.INDEX ? besideDensities(table, inputs) : table;
    }

    /** Both columns rest on one column of mass fractions, whether or not this job reads densities. */
    private ConcentrationTable besideDensities(ConcentrationTable indices, Inputs inputs) {
        try {
            return indices.beside(table(inputs, Route.DENSITY));
        } catch (InvalidValueException noDensities) {
            // No job can use such a column, so there is nothing to share.
            return indices;
        }
    }
}
