package org.meniscus.procedure.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.Provenance;
import org.meniscus.job.ValueText;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** What a name stands for. */
sealed interface NamedValue {
    default Provenance provenance() {
        return Provenance.NONE;
    }

    /** The provenance of a text that it is written into. No sensitivity coefficient reaches through a text. */
    default Provenance asText() {
        return provenance();
    }

    /** The role that would have given it is left out. */
    record Absent() implements NamedValue {}

    /** From the file, typed by the operator, or with other values written into it. */
    record Words(String text, Provenance provenance) implements NamedValue {
        Words(String text) {
            this(text, Provenance.NONE);
        }
    }

    /**
     * What is known, before the run, of a value that the run will give.
     *
     * @param unit empty for text, and for a channel that declares none
     */
    record Pending(Optional<Unit> unit, boolean text, boolean uncertain, boolean mean) implements NamedValue {
        static Pending of(Optional<Unit> unit, boolean uncertain) {
            return new Pending(unit, false, uncertain, false);
        }

        static Pending ofReadings(Optional<Unit> unit, boolean mean) {
            return new Pending(unit, false, mean, mean);
        }
    }

    /**
     * A reading, the mean of several, or a calculator's result.
     *
     * @param uncertain false for a single reading
     */
    record Measured(CarriedQuantity quantity, boolean uncertain, Optional<Waveform> trace, Provenance provenance)
            implements NamedValue {
        public Measured {
            quantity = new CarriedQuantity(
                    quantity.value(),
                    ValueText.unambiguous(quantity.unit()),
                    quantity.terms(),
                    quantity.points(),
                    quantity.slopes(),
                    quantity.measurand());
        }

        static Measured exact(double value, Unit unit) {
            return new Measured(CarriedQuantity.exact(value, unit), false, Optional.empty(), Provenance.NONE);
        }

        static Measured of(List<Reading> readings, Provenance provenance) {
            Reading first = readings.get(0);
            List<Double> points =
                    readings.stream().map(each -> each.value().orElseThrow()).toList();
            if (points.size() == 1) {
                return new Measured(
                        CarriedQuantity.exact(points.get(0), first.unit()), false, first.waveform(), provenance);
            }
            Sample sample =
                    Sample.of(points.stream().mapToDouble(Double::doubleValue).toArray());
            List<Term> terms = List.of(sample.term().named(sample.size() + " readings"));
            return new Measured(
                    new CarriedQuantity(sample.mean(), first.unit(), terms, points, Map.of()),
                    true,
                    Optional.empty(),
                    provenance);
        }

        /** In SI units. */
        double value() {
            return quantity.value();
        }

        Unit unit() {
            return quantity.unit();
        }

        Measured withoutUncertainty() {
            return new Measured(quantity.withoutUncertainty(), false, Optional.empty(), provenance);
        }

        Measured standardUncertainty() {
            CarriedQuantity u = CarriedQuantity.exact(quantity.standardUncertainty(), unit().difference());
            return new Measured(u, false, Optional.empty(), provenance);
        }

        @Override
        public Provenance asText() {
            return provenance.and(Provenance.NONE.withUntraced(quantity.slopes().keySet()));
        }

        String text() {
            return ValueText.quantity(value(), unit());
        }
    }
}
