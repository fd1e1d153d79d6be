package org.meniscus.calc.thermometer.internal;

import static org.meniscus.calc.thermometer.internal.ThermometerMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.equations.CallendarVanDusen;
import org.meniscus.equations.Its90;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.MessageSink;

/** One way from a resistance to a temperature, with the coefficients that it takes. The first is a resistance. */
interface ResistanceCurve {
    List<Parameter> coefficients();

    /** The coefficients of a typical thermometer that has this resistance at this temperature. */
    List<Quantity> typical(Quantity resistance, Quantity temperature);

    Quantity temperature(Quantity resistance, List<Quantity> coefficients, MessageSink warnings);

    /** A sub-range of ITS-90. */
    record Scale(Its90 range) implements ResistanceCurve {
        static final List<Parameter> ALL = List.of(
                Parameter.quantity("rtpw", "Resistance at 273.16 K", "Ω")
                        .ofKind("resistance-at-triple-point")
                        .plausible(0.1, 20_000)
                        .positive()
                        .optional(),
                deviation("a"),
                deviation("b"),
                deviation("c"),
                deviation("d"));

        @Override
        public List<Parameter> coefficients() {
            return ALL.subList(0, 1 + range.coefficientCount());
        }

        @Override
        public List<Quantity> typical(Quantity resistance, Quantity temperature) {
            List<Quantity> typical = new ArrayList<>(List.of(resistance.dividedBy(Its90.referenceRatio(temperature))));
            typical.addAll(Collections.nCopies(range.coefficientCount(), Quantity.constant(0)));
            return typical;
        }

        @Override
        public Quantity temperature(Quantity resistance, List<Quantity> coefficients, MessageSink warnings) {
            return range.temperature(
                    resistance.dividedBy(coefficients.get(0)), coefficients.subList(1, coefficients.size()), warnings);
        }

        private static Parameter deviation(String name) {
            return Parameter.quantity(name, "ITS-90 coefficient " + name, "1")
                    .meaning(Meaning.byChoice("sub-range", range -> "its-90-" + name + "-" + range))
                    .plausible(-0.1, 0.1)
                    .optional();
        }
    }

    /** The Callendar-Van Dusen equation, whose C only a thermometer for temperatures below 0 °C has. */
    record Industrial(boolean hasC) implements ResistanceCurve {
        static final List<Parameter> ALL = List.of(
                Parameter.quantity("r0", "Resistance at 0 °C", "Ω")
                        .ofKind("resistance-at-ice-point")
                        .plausible(0.1, 20_000)
                        .positive()
                        .optional(),
                Parameter.quantity("cvd-a", "Callendar-Van Dusen A", "1/K")
                        .plausible(3e-3, 4.5e-3)
                        .positive()
                        .optional(),
                Parameter.quantity("cvd-b", "Callendar-Van Dusen B", "1/K2")
                        .plausible(-1e-5, 1e-5)
                        .optional(),
                Parameter.quantity("cvd-c", "Callendar-Van Dusen C", "1/K4")
                        .plausible(-1e-9, 1e-9)
                        .optional());

        /** In K. An ice point that reads a little low needs no C. */
        static final double COLD = 272.15;

        @Override
        public List<Parameter> coefficients() {
            return ALL.subList(0, hasC ? 4 : 3);
        }

        @Override
        public List<Quantity> typical(Quantity resistance, Quantity temperature) {
            return List.of(
                            resistance.dividedBy(CallendarVanDusen.IEC_60751.ratio(temperature, warning -> {})),
                            Quantity.constant(3.9e-3, Unit.of("1/K")),
                            Quantity.constant(-5.8e-7, Unit.of("1/K2")),
                            Quantity.constant(-4e-12, Unit.of("1/K4")))
                    .subList(0, coefficients().size());
        }

        @Override
        public Quantity temperature(Quantity resistance, List<Quantity> coefficients, MessageSink warnings) {
            Quantity c = hasC ? coefficients.get(3) : Quantity.constant(0, Unit.of("1/K4"));
            Quantity temperature = new CallendarVanDusen(coefficients.get(1), coefficients.get(2), c)
                    .temperature(resistance.dividedBy(coefficients.get(0)), warnings);
            if (!hasC && temperature.value() < COLD) {
                warnings.take(MESSAGES.get("no-cvd-c"));
            }
            return temperature;
        }
    }

    /** The standard curve of IEC 60751. */
    record Standard() implements ResistanceCurve {
        @Override
        public List<Parameter> coefficients() {
            return Industrial.ALL.subList(0, 1);
        }

        @Override
        public List<Quantity> typical(Quantity resistance, Quantity temperature) {
            return new Industrial(false).typical(resistance, temperature).subList(0, 1);
        }

        @Override
        public Quantity temperature(Quantity resistance, List<Quantity> coefficients, MessageSink warnings) {
            return CallendarVanDusen.IEC_60751.temperature(resistance.dividedBy(coefficients.get(0)), warnings);
        }
    }
}
