package org.meniscus.calc.length.internal;

import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;
import org.osgi.service.component.annotations.Component;

/** A surface's deviation from flatness, from the bow of the fringes under an optical flat. */
@Component
@Plugin("optical-flat")
public final class OpticalFlat implements Calculator {
    private static final String PLOT = "Deviation from flatness against position";

    private static final Parameter BOW = Parameter.quantity("bow", "Bow of a fringe", "mm")
            .withHelp("From the chord between its ends. Positive if the surface is convex.")
            .measured()
            .plausible(-500, 500);
    private static final Parameter SPACING = Parameter.quantity("spacing", "Spacing of the fringes", "mm")
            .positive()
            .measured()
            .plausible(0.05, 500);
    private static final Parameter WAVELENGTH = Parameter.quantity("wavelength", "Wavelength in air", "nm")
            .withLimits(200, 11_000)
            .measured();
    private static final Parameter ANGLE = Parameter.quantity("viewing-angle", "Viewing angle", "°")
            .withLimits(0, 80)
            .withDefault("0 °")
            .withHelp("In the air gap, from the normal.")
            .measured()
            .withDefaultSpread(5);
    private static final Parameter FLAT = Parameter.quantity("flat-deviation", "Deviation of the optical flat", "nm")
            .expected()
            .withHelp("Over the same length, and positive if convex. It is subtracted.")
            .measured()
            .plausible(-2000, 2000);
    private static final Parameter POSITION = Parameter.quantity("position", "Position", "mm")
            .optional()
            .withHelp("Of the fringe, for the plot.")
            .plausible(-2000, 2000);
    private static final Parameter FLATNESS =
            Parameter.quantity("flatness", "Deviation from flatness", "nm").plausible(-20_000, 20_000);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Flatness with an optical flat",
                    "Length",
                    "The deviation from flatness is the bow of a fringe over the fringes' spacing, times half the wavelength.")
            .sources("An unsigned training report written at CSIR-NPL, New Delhi (2019), section 5.4.1")
            .ranges("Monochromatic light, at up to 80° from the normal")
            .inputs(BOW, SPACING, WAVELENGTH, ANGLE, FLAT, POSITION)
            .results(FLATNESS)
            .plots(PLOT)
            .examples(Example.of("anvil-flatness", "Three fringes across a lapped anvil", "fringes.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity perFringe = inputs.quantity(WAVELENGTH)
                .dividedBy(inputs.quantity(ANGLE).cos().times(2));
        Quantity gap = inputs.quantity(BOW).dividedBy(inputs.quantity(SPACING)).times(perFringe);
        Result flatness = outputs.result(FLATNESS, inputs.has(FLAT) ? gap.minus(inputs.quantity(FLAT)) : gap);
        if (inputs.has(POSITION)) {
            outputs.point(
                    PLOT,
                    "Deviation from flatness",
                    POSITION,
                    inputs.quantity(POSITION).value(),
                    FLATNESS.label(),
                    flatness);
        }
    }
}
