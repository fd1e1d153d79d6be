package org.meniscus.procedure.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Unit;

/** What a name stands for. */
sealed interface NamedValue {
    /** The role that would have given it is left out. */
    record Absent() implements NamedValue {}

    /** From the file, or typed by the operator. */
    record Words(String text) implements NamedValue {}

    /**
     * What is known, before the run, of a value that the run will give.
     *
     * @param unit empty for text, and for a channel that declares none
     */
    record Pending(Optional<Unit> unit, boolean text, boolean uncertain) implements NamedValue {
        static Pending of(Optional<Unit> unit, boolean uncertain) {
            return new Pending(unit, false, uncertain);
        }
    }

    /**
     * A reading, the mean of several, or a calculator's result. Numbers are in SI.
     *
     * @param u empty for a single reading
     * @param points the readings, if it is their mean
     */
    record Measured(
            double value, Unit unit, OptionalDouble u, double dof, List<Double> points, Optional<Waveform> trace)
            implements NamedValue {
        public Measured {
            // Written out, a difference in °C would be read back as a temperature.
            unit = unit.isDifference() ? unit.coherent() : unit;
        }

        static Measured exact(double value, Unit unit) {
            return new Measured(
                    value, unit, OptionalDouble.empty(), Double.POSITIVE_INFINITY, List.of(), Optional.empty());
        }

        static Measured uncertain(double value, Unit unit, double u, double dof) {
            return new Measured(value, unit, OptionalDouble.of(u), dof, List.of(), Optional.empty());
        }

        static Measured of(List<Reading> readings) {
            Reading first = readings.get(0);
            List<Double> points =
                    readings.stream().map(each -> each.value().orElseThrow()).toList();
            if (points.size() == 1) {
                return new Measured(
                        points.get(0),
                        first.unit(),
                        OptionalDouble.empty(),
                        Double.POSITIVE_INFINITY,
                        List.of(),
                        first.waveform());
            }
            Sample sample =
                    Sample.of(points.stream().mapToDouble(Double::doubleValue).toArray());
            OptionalDouble u = OptionalDouble.of(sample.term().standardUncertainty());
            return new Measured(sample.mean(), first.unit(), u, points.size() - 1, points, Optional.empty());
        }

        /** The number alone, unrounded, and with an exponent as a job writes it. */
        static String number(double si, Unit unit) {
            return Normalizer.normalize(Rounded.of(si, 0, unit).value().replace(" × 10", "e"), Normalizer.Form.NFKC)
                    .replace('−', '-');
        }

        static String text(double si, Unit unit) {
            return unit.append(number(si, unit));
        }

        String text() {
            return text(value, unit);
        }
    }
}
