package org.meniscus.calc.densitymeter.internal;

import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.CORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensityMeterParameters.UNCORRECTED;
import static org.meniscus.calc.densitymeter.internal.DensitymeterMessages.MESSAGES;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** Corrects a sample's density, and estimates its viscosity, with the curves that {@link ViscosityDamping} found. */
@Component
@Plugin("viscosity-correction")
public final class ViscosityCorrection implements Calculator {
    /** How far a curve is followed beyond its ends, as a fraction of its upper limit. */
    private static final double REACH = 0.05;

    private static final Parameter KNOWN_VISCOSITY = DampingCurve.VISCOSITY
            .optional()
            .withHelp("If it is known. The error is then read against it, and not against D.");

    private static final Parameter DENSITY = Parameter.quantity("density", "Density", "kg/m3")
            .positive()
            .plausible(400, 4000)
            .ofKind(QuantityKinds.DENSITY);
    private static final Parameter ERROR = Parameter.quantity("error", "Error due to damping", "kg/m3")
            .intermediate()
            .plausible(-20, 20)
            .ofKind(QuantityKinds.ERROR);
    private static final Parameter VISCOSITY =
            Parameter.quantity("viscosity", "Viscosity from D", "mPa s").plausible(0, 100_000);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Density corrected for viscosity",
                    "Density",
                    "The error that the meter's damping curve gives is subtracted from the uncorrected indication. The viscosity is read from D, the uncorrected indication minus the corrected one.")
            .sources(DensityMeterParameters.THESIS + "section 4.1.3")
            .ranges(
                    "Newtonian liquids, within the zones that are given. A zone's inputs have the names of its results in viscosity-damping: error-D-1-from, -to, -degree, -b0, -b1 and so on.")
            .inputs(UNCORRECTED, CORRECTED.optional(), KNOWN_VISCOSITY)
            .otherInputs()
            .results(DENSITY, ERROR, VISCOSITY)
            .examples(Example.of("viscous-sample", "An oil corrected with the example's damping curves (simulated)"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity uncorrected = inputs.quantity(UNCORRECTED);
        boolean known = inputs.has(KNOWN_VISCOSITY);
        DampingCurve curve = known ? DampingCurve.ERROR_BY_VISCOSITY : DampingCurve.ERROR_BY_D;
        Quantity x = known ? inputs.quantity(KNOWN_VISCOSITY) : uncorrected.minus(inputs.quantity(CORRECTED));
        List<Zone> zones = Zone.read(curve, inputs);
        if (zones.isEmpty()) {
            throw new InputException(MESSAGES.get("curve-missing", curve.id, Zone.name(curve, 1, "from")));
        }
        Quantity error = read(zones, x, inputs, outputs)
                .orElseThrow(() -> inputs.problem(
                        known ? KNOWN_VISCOSITY : CORRECTED, MESSAGES.get("cannot-correct", outside(zones, x))));
        outputs.result(DENSITY, uncorrected.minus(error));
        outputs.result(ERROR, error);

        List<Zone> viscosities = known ? List.of() : Zone.read(DampingCurve.VISCOSITY_BY_D, inputs);
        if (!viscosities.isEmpty()) {
            read(viscosities, x, inputs, outputs)
                    .filter(viscosity -> viscosity.value() > 0)
                    .ifPresentOrElse(
                            viscosity -> outputs.result(VISCOSITY, viscosity),
                            () -> outputs.warn(MESSAGES.get("no-viscosity", outside(viscosities, x))));
        }
    }

    /** Empty if x is beyond the curve's reach. */
    private static Optional<Quantity> read(List<Zone> zones, Quantity x, Inputs inputs, Outputs outputs) {
        double at = x.value();
        DampingCurve curve = zones.get(0).curve();
        Zone nearest = zones.stream()
                .min(Comparator.comparingDouble(zone -> zone.distance(at)))
                .orElseThrow();
        String first = Zone.name(curve, nearest.number(), "b0");
        if (nearest.coefficients().get(0).standardUncertainty() == 0
                && !inputs.isDeclaredExact(Parameter.anyQuantity(first, first))) {
            outputs.warn(MESSAGES.get("exact-curve", first));
        }
        if (nearest.distance(at) == 0) {
            return Optional.of(nearest.at(x));
        }
        Optional<Zone> below = zones.stream().filter(zone -> zone.to() < at).max(Comparator.comparingDouble(Zone::to));
        Optional<Zone> above = zones.stream().filter(zone -> zone.from() > at).findFirst();
        if (below.isPresent() && above.isPresent()) {
            outputs.warn(MESSAGES.get("between-zones", curve.id));
            return Optional.of(between(below.get(), above.get()));
        }
        if (nearest.distance(at) > REACH * highest(zones)) {
            return Optional.empty();
        }
        outputs.warn(MESSAGES.get("beyond-zones", curve.id));
        return Optional.of(nearest.at(x));
    }

    private static Quantity between(Zone below, Zone above) {
        Quantity low = below.at(below.to());
        Quantity high = above.at(above.from());
        Term step = Term.rectangular(Math.abs(high.value() - low.value()) / 2);
        return Quantity.mean(List.of(low, high))
                .plus(Input.ofSi("gap between zones", 0, below.curve().y.unit, List.of(step)));
    }

    private static Message outside(List<Zone> zones, Quantity x) {
        Zone first = zones.get(0);
        return MESSAGES.get(
                "outside-curve",
                first.curve().x.words(),
                first.limit(x.value()),
                first.curve().id,
                first.limit(first.from()),
                first.limit(highest(zones)));
    }

    private static double highest(List<Zone> zones) {
        return zones.stream().mapToDouble(Zone::to).max().orElseThrow();
    }
}
