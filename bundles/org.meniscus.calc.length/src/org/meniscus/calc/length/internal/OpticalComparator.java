package org.meniscus.calc.length.internal;

import static org.meniscus.calc.length.internal.LengthMessages.MESSAGES;

import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Quantity;
import org.osgi.service.component.annotations.Component;

/** A plunger's displacement, from the reading of a comparator with a mechanical and an optical lever. */
@Component
@Plugin("optical-comparator")
public final class OpticalComparator implements Calculator {
    private static final String PLOT = "Displacement against reading";

    private static final Parameter READING = Parameter.quantity("reading", "Reading on the screen", "mm")
            .withHelp("From where the beam stood on the standard.")
            .measured()
            .plausible(-2000, 2000);
    private static final Parameter LONG_ARM = Parameter.quantity("long-arm", "Lever's arm to the mirror", "mm")
            .positive()
            .measured()
            .plausible(1, 2000);
    private static final Parameter SHORT_ARM = Parameter.quantity("short-arm", "Lever's arm to the plunger", "mm")
            .positive()
            .measured()
            .plausible(0.05, 500);
    private static final Parameter MIRROR_ARM = Parameter.quantity("mirror-arm", "Mirror's arm", "mm")
            .positive()
            .withHelp("From its pivot to where the lever lifts it.")
            .measured()
            .plausible(0.05, 500);
    private static final Parameter DISTANCE = Parameter.quantity(
                    "screen-distance", "Distance from mirror to screen", "mm")
            .positive()
            .measured()
            .plausible(10, 20_000);
    private static final Parameter STANDARD = Parameter.quantity("standard", "Length of the standard", "mm")
            .positive()
            .optional()
            .measured()
            .plausible(0.1, 2000)
            .ofKind(QuantityKinds.LENGTH);
    private static final Parameter MAGNIFICATION = Parameter.quantity("magnification", "Magnification", "1")
            .intermediate()
            .positive()
            .plausible(1, 1e6);
    private static final Parameter DISPLACEMENT = Parameter.quantity("displacement", "Displacement", "µm")
            .plausible(-1e4, 1e4)
            .ofKind(QuantityKinds.DIFFERENCE);
    private static final Parameter LENGTH = Parameter.quantity("length", "Length", "mm")
            .positive()
            .plausible(0.05, 2000)
            .meaning(Meaning.like("standard"));

    private static final Declaration DECLARATION = Declaration.builder(
                    "Length with an optical comparator",
                    "Length",
                    "The reading is divided by the product of the mechanical and the optical magnification.")
            .sources("An unsigned training report written at CSIR-NPL, New Delhi (2019), section 5.4.2")
            .ranges("Small angles: a reading that is short beside the distance to the screen")
            .inputs(READING, LONG_ARM, SHORT_ARM, MIRROR_ARM, DISTANCE, STANDARD)
            .results(MAGNIFICATION, DISPLACEMENT, LENGTH)
            .plots(PLOT)
            .examples(Example.of("comparator-pins", "Four pins against a gauge block, at 1000:1", "readings.csv"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Quantity reading = inputs.quantity(READING);
        Quantity distance = inputs.quantity(DISTANCE);
        Quantity mechanical = inputs.quantity(LONG_ARM).dividedBy(inputs.quantity(SHORT_ARM));
        Quantity magnification = mechanical.times(distance.times(2).dividedBy(inputs.quantity(MIRROR_ARM)));
        Quantity displacement = reading.dividedBy(magnification);
        outputs.result(MAGNIFICATION, magnification);
        Result found = outputs.result(DISPLACEMENT, displacement);
        outputs.point(PLOT, "Displacement", READING, reading.value(), DISPLACEMENT.label(), found);
        if (inputs.has(STANDARD)) {
            outputs.result(LENGTH, inputs.quantity(STANDARD).plus(displacement));
        }

        // On a flat screen the reading follows the tangent of the beam's angle.
        double tangent = reading.value() / distance.value();
        double neglected = Math.abs(tangent - Math.atan(tangent)) * distance.value() / magnification.value();
        if (neglected > found.budget().standardUncertainty() / 3) {
            outputs.warn(MESSAGES.get("angle-not-small"));
        }
    }
}
