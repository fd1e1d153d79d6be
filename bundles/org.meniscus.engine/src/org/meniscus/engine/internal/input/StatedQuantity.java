package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.job.CarriedInput;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.InputLink;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/**
 * A quantity as a job states it: a value or readings, with the terms of its uncertainty.
 *
 * @param sample the readings in SI units, if it was given as such; their term is then the input's first
 */
record StatedQuantity(Input input, Optional<Sample> sample) {
    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                            "value",
                            "unit",
                            "readings",
                            "components",
                            "standard",
                            "record",
                            "kind",
                            "conditions",
                            InputReview.EXACT),
                    StatedTerm.KEYS.stream())
            .toList();

    /** Whether the entry gives an uncertainty alone, for the values of a column. */
    static boolean lacksValue(YamlNode entry) {
        return entry instanceof Fields fields
                && !fields.has("value")
                && !fields.has("readings")
                && !InputLink.isLink(entry);
    }

    static StatedQuantity of(Parameter parameter, YamlNode entry) {
        String name = parameter.name();
        Fields fields = fields(name, entry);
        if (fields.has("value") == fields.has("readings")) {
            throw entry.problem(name, MESSAGES.get("value-or-readings"));
        }
        return entry.checked(name, () -> {
            StatedQuantity stated =
                    fields.has("value") ? fromValue(parameter, fields) : fromReadings(parameter, fields);
            Input bare = stated.input();
            List<Term> terms = new ArrayList<>(bare.terms());
            terms(parameter, fields, bare.unit()).forEach(term -> terms.add(term.at(bare.value(), bare.unit())));
            refuseIfExact(parameter, !terms.isEmpty());
            return new StatedQuantity(bare.withTerms(terms), stated.sample());
        });
    }

    /** The value and the terms that a procedure gives, with any further terms that the entry states. */
    static StatedQuantity carried(Parameter parameter, YamlNode entry, CarriedInput carried) {
        String name = parameter.name();
        CarriedQuantity given = carried.quantity().orElseThrow();
        return entry.checked(name, () -> {
            Unit unit = ParameterChecks.unit(parameter, Optional.of(given.unit()));
            double checked = ParameterChecks.value(parameter, given.unit().fromSi(given.value()), unit);
            // A reading in °C that is taken as a difference has lost its zero point.
            double value = unit.hasOffset() == given.unit().hasOffset() ? given.value() : checked;
            List<Term> terms = new ArrayList<>(given.terms());
            terms(parameter, carried.furtherTerms(entry), unit).forEach(term -> terms.add(term.at(value, unit)));
            refuseIfExact(parameter, !terms.isEmpty());
            Optional<Sample> sample = given.points().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Sample.of(given.points().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray()));
            return new StatedQuantity(Input.ofSi(name, value, unit, terms), sample);
        });
    }

    StatedQuantity withTerms(List<Term> terms) {
        return new StatedQuantity(input.withTerms(terms), sample);
    }

    /** The terms that an entry states, for values in the given unit. */
    static List<StatedTerm> terms(Parameter parameter, YamlNode entry, Unit unit) {
        Fields fields = fields(parameter.name(), entry);
        return StatedTerm.all(
                parameter.name(), fields, new Spread.Context(parameter, unit, statedUnit(parameter, fields)));
    }

    static void refuseIfExact(Parameter parameter, boolean uncertain) {
        if (uncertain && parameter.isExact()) {
            throw new InvalidValueException(MESSAGES.get("exact-value"));
        }
    }

    private static Fields fields(String name, YamlNode entry) {
        if (entry instanceof YamlNode.Items) {
            throw entry.problem(name, MESSAGES.get("bare-list"));
        }
        return entry instanceof Fields fields
                ? fields.allowing(name, KEYS)
                : new Fields(Fields.EMPTY.with("value", entry).fields(), entry.position());
    }

    private static Optional<Unit> statedUnit(Parameter parameter, Fields fields) {
        return fields.get("unit")
                .map(entry -> entry.checked(parameter.name(), () -> Unit.of(entry.asText(parameter.name()))));
    }

    private static StatedQuantity fromValue(Parameter parameter, Fields fields) {
        Amount amount = Amount.parse(fields.get("value").orElseThrow().asText(parameter.name()));
        Unit unit = ParameterChecks.unit(parameter, amount.unit().or(() -> statedUnit(parameter, fields)));
        double value = ParameterChecks.value(parameter, amount.number(), unit);
        List<Term> terms = amount.hasUncertainty()
                ? List.of(Term.normal(unit.difference().toSi(amount.uncertainty())))
                : List.of();
        return new StatedQuantity(
                Input.ofSi(parameter.name(), value, unit, terms).withDecimals(OptionalInt.of(amount.decimals())),
                Optional.empty());
    }

    private static StatedQuantity fromReadings(Parameter parameter, Fields fields) {
        String name = parameter.name();
        List<YamlNode> readings = fields.get("readings").orElseThrow().asList(name);
        Optional<Unit> stated = statedUnit(parameter, fields);
        List<Unit> units = new ArrayList<>();
        double[] values = readings.stream()
                .mapToDouble(reading -> reading.checked(name, () -> {
                    Amount amount = Amount.parseExact(reading.asText(name));
                    Unit unit = ParameterChecks.unit(parameter, amount.unit().or(() -> stated));
                    units.add(units.isEmpty() ? unit : ParameterChecks.matching(units.get(0), unit));
                    return ParameterChecks.value(parameter, amount.number(), unit);
                }))
                .toArray();
        Optional<double[]> joined = units.isEmpty() ? Optional.empty() : AngleReadings.joined(values, units.get(0));
        Sample sample = Sample.of(joined.orElse(values));
        Term term = sample.term()
                .named(sample.size()
                        + (joined.isPresent() ? " readings, joined across the end of the circle" : " readings"));
        return new StatedQuantity(Input.ofSi(name, sample.mean(), units.get(0), List.of(term)), Optional.of(sample));
    }
}
