package org.meniscus.calc.densitymeter.internal;

import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.CORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.REFERENCE;
import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.UNCORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensitymeterMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Plugin;
import org.meniscus.api.Series;
import org.meniscus.api.Series.Style;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** The error that a liquid's viscosity causes in a density meter, as curves that {@link ViscosityCorrection} applies. */
@Component
@Plugin("viscosity-damping")
public final class ViscosityDamping implements Calculator {
    private static final String LARGEST_RESIDUAL = "largest-residual";
    private static final int USUAL_DEGREE = 3;
    /** Keeps a point on a zone's limit inside it when the two were typed in different units. */
    private static final double ROUNDING = 1e-12;

    private static final TableDeclaration READINGS = TableDeclaration.of(
            "readings", "Reference liquids", DampingCurve.VISCOSITY, UNCORRECTED, CORRECTED, REFERENCE);
    private static final Parameter CURVE = Parameter.choice(
            "curve",
            "Curve",
            Stream.of(DampingCurve.values()).map(curve -> curve.id).toArray(String[]::new));
    private static final Parameter FROM =
            Parameter.quantity("from", "Lowest viscosity", "mPa s").exact();
    private static final Parameter TO =
            Parameter.quantity("to", "Highest viscosity", "mPa s").exact();
    private static final TableDeclaration ZONES = TableDeclaration.of(
                    "zones", "Zones of the curves", CURVE, FROM, TO, Zone.DEGREE)
            .optional()
            .withHelp(
                    "One row for each polynomial, which is fitted to the liquids in that range of viscosity. Without it, each curve is one cubic.");

    private static final Parameter FIT_UNCERTAINTY = Parameter.choice(
                    "fit-uncertainty", "Uncertainty of a fit", LARGEST_RESIDUAL, "least-squares")
            .withDefault(LARGEST_RESIDUAL)
            .withHelp(
                    "The largest residual over √3, or the covariance of the coefficients with the scatter about the curve.");

    private static final Declaration DECLARATION = Declaration.builder(
                    "Viscosity damping of a density meter",
                    "Density",
                    "Polynomials are fitted, zone by zone, to the error of the uncorrected indication against viscosity and against D, and to viscosity against D. D is the uncorrected indication minus the corrected one.")
            .sources(DensityMeterParameters.THESIS + "section 4.1.3")
            .ranges("Newtonian liquids, within the zones.")
            .tables(READINGS, ZONES)
            .inputs(FIT_UNCERTAINTY)
            .results(Stream.of(DampingCurve.values())
                    .map(ViscosityDamping::declared)
                    .toArray(Parameter[]::new))
            .plots(Stream.of(DampingCurve.values()).map(DampingCurve::title).toArray(String[]::new))
            .examples(Example.of(
                    "damping-curves",
                    "Damping curves from 29 readings of viscosity standards",
                    "readings.csv",
                    "zones.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Readings readings = inputs.table(READINGS);
        for (DampingCurve curve : DampingCurve.values()) {
            List<ZoneFit> fits = fits(curve, readings, inputs);
            Plot plot = Plot.of(
                            curve.title(),
                            Plot.axis(curve.x.label, curve.x.unit),
                            Plot.axis(curve.y.label, curve.y.unit))
                    .with(points(curve, readings));
            for (ZoneFit fit : fits) {
                fit.give(outputs);
                plot = plot.with(fit.line());
            }
            outputs.plot(plot);
        }
    }

    private static List<ZoneFit> fits(DampingCurve curve, Readings readings, Inputs inputs) {
        if (!inputs.has(ZONES)) {
            return List.of(fit(curve, 1, readings, USUAL_DEGREE, readings, inputs));
        }
        double[] viscosities = readings.values(DampingCurve.VISCOSITY);
        Readings zones = inputs.table(ZONES);
        List<ZoneFit> fits = new ArrayList<>();
        for (int row = 0; row < zones.rowCount(); row++) {
            Readings zone = zones.only(row);
            if (!zone.texts(CURVE).get(0).equals(curve.id)) {
                continue;
            }
            double from = zone.values(FROM)[0] * (1 - ROUNDING);
            double to = zone.values(TO)[0] * (1 + ROUNDING);
            double degree = zone.values(Zone.DEGREE)[0];
            int[] rows = IntStream.range(0, viscosities.length)
                    .filter(each -> viscosities[each] >= from && viscosities[each] <= to)
                    .toArray();
            if (rows.length == 0 || degree != Math.rint(degree)) {
                throw zone.problem(rows.length == 0 ? MESSAGES.get("zone-empty") : MESSAGES.get("degree-not-whole"));
            }
            fits.add(fit(curve, fits.size() + 1, readings.only(rows), (int) degree, zone, inputs));
        }
        return fits;
    }

    /** @param blamed the table to name if the points do not allow the fit */
    private static ZoneFit fit(
            DampingCurve curve, int number, Readings rows, int degree, Readings blamed, Inputs inputs) {
        try {
            return new ZoneFit(
                    curve, number, rows, degree, !inputs.text(FIT_UNCERTAINTY).equals(LARGEST_RESIDUAL));
        } catch (InvalidValueException e) {
            throw e instanceof InputException ? e : blamed.problem(Message.of(e));
        }
    }

    private static Series points(DampingCurve curve, Readings rows) {
        return Series.of(
                "Readings",
                Style.POINTS,
                curve.x.unit.fromSi(Repeats.values(curve.x.of(rows))),
                curve.y.unit.fromSi(Repeats.values(curve.y.of(rows))));
    }

    private static Parameter declared(DampingCurve curve) {
        String name = Zone.name(curve, 1, "");
        return Parameter.anyQuantity(name, curve.title() + ", zone 1")
                .withUnit(curve.y.unit)
                .plausible(-20, curve.y == DampingCurve.Axis.VISCOSITY ? 100_000 : 20)
                .withHelp("The curve in the middle of the zone. The zone itself is " + name
                        + "-from, -to, -degree, -b0, -b1 and so on. Further zones have the next numbers.");
    }
}
