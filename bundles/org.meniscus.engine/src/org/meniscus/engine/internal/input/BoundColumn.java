package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.table.Column;
import org.meniscus.job.ParameterChecks;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Sample;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** A column read as a parameter, with each row's own uncertainty and that which the job states for all rows. */
final class BoundColumn {
    private final Parameter parameter;
    private final Columns columns;
    private final TableFile file;
    private final int index;
    private final Column column;
    private final Unit unit;
    private final OptionalInt ownIndex;
    private final Optional<Unit> ownUnit;
    private final List<StatedTerm> shared;
    /** The one effect behind every row's uncertainty, where the column is systematic. */
    private final Term instrument;

    private final CarriedCells carried;
    private final EffectIds ids;
    private final InputReview review;
    private boolean detached;

    BoundColumn(Parameter parameter, Columns columns, Scalars scalars) {
        this.parameter = parameter;
        this.columns = columns;
        review = scalars.review;
        file = columns.file();
        index = columns.find(parameter.name()).orElseThrow(() -> columns.missing(parameter.name()));
        column = columns.take(index);
        boolean quantity = parameter.kind() == Parameter.Kind.QUANTITY;
        unit = quantity ? inHeader(index, () -> ParameterChecks.unit(parameter, unitOf(index))) : Unit.ONE;
        carried = new CarriedCells(columns.carried(index), scalars.tracker, scalars.measurands);
        ids = columns.ids(index);
        instrument = ids.identified(Term.normal(0), "all");
        OptionalInt beside = quantity ? columns.findUncertainty(parameter.name()) : OptionalInt.empty();
        if (carried.isUncertain()) {
            beside.ifPresent(columns::take);
        }
        ownIndex = carried.isUncertain() ? OptionalInt.empty() : beside;
        ownUnit = ownIndex.isPresent()
                ? inHeader(ownIndex.getAsInt(), () -> unitOf(ownIndex.getAsInt()))
                : Optional.empty();
        shared = scalars.forColumn(parameter, unit);
        inHeader(index, () -> {
            StatedQuantity.refuseIfExact(parameter, ownIndex.isPresent() || carried.isUncertain() || !shared.isEmpty());
            if (review.isDeclaredExact(parameter.name()) && (ownIndex.isPresent() || carried.isUncertain())) {
                throw new InvalidValueException(MESSAGES.get("exact-with-uncertainty"));
            }
            return unit;
        });
    }

    Unit unit() {
        return unit;
    }

    /** Makes each row's input one new effect from now on, and gives whether that takes any terms from it. */
    boolean detach() {
        detached = carried.isUncertain();
        return detached;
    }

    double value(int row) {
        carried.read(row);
        double value = inCell(row, index, () -> ParameterChecks.value(parameter, number(column, row), unit));
        review.value(parameter, value, unit, () -> file.place(row, index));
        return value;
    }

    double valueOrGap(int row) {
        return Double.isNaN(column.number(row)) && column.text(row).isEmpty() ? Double.NaN : value(row);
    }

    int integer(int row) {
        return inCell(row, index, () -> ParameterChecks.integer(parameter, filled(column, row)));
    }

    String text(int row) {
        return inCell(row, index, () -> ParameterChecks.text(parameter, filled(column, row)));
    }

    /** One row as a whole input. */
    Input input(int row) {
        double value = value(row);
        List<Term> terms = sharedTerms(value);
        terms.addAll(0, ownTerms(row, ownUncertainty(row, value)));
        Input input = Input.ofSi(parameter.name(), value, unit, terms);
        review.read(parameter, isUncertain(terms));
        return carried.made(detached ? CarriedCells.detached(input) : input, row);
    }

    /** Several rows that repeat one reading, as one input. */
    Input mean(int[] rows) {
        Sample sample = Sample.of(Arrays.stream(rows).mapToDouble(this::value).toArray());
        List<Term> terms = sharedTerms(sample.mean());
        if (ownIndex.isPresent()) {
            DoubleStream own = Arrays.stream(rows).mapToDouble(row -> ownUncertainty(row, value(row)));
            double sum = parameter.isSystematic()
                    ? own.sum()
                    : Math.sqrt(own.map(u -> u * u).sum());
            terms.add(0, ownTerm(sum / rows.length, Arrays.toString(rows)));
        } else if (carried.isUncertain()) {
            terms.addAll(0, carried.termsOfMean(rows));
        }
        terms.add(0, ids.identified(sample.term().named("repeatability"), "scatter" + Arrays.toString(rows)));
        review.read(parameter, isUncertain(terms));
        return carried.made(Input.ofSi(parameter.name(), sample.mean(), unit, terms), rows);
    }

    /** Several rows. What they share is one input at their mean, so that a budget has one line for it. */
    List<Quantity> quantities(int[] rows) {
        int count = rows.length;
        double[] values = IntStream.of(rows).mapToDouble(this::value).toArray();
        double[] own = IntStream.range(0, count)
                .mapToDouble(row -> ownUncertainty(rows[row], values[row]))
                .toArray();
        boolean ownIsShared = parameter.isSystematic() && ownIndex.isPresent();
        double mean = Arrays.stream(values).average().orElseThrow();
        List<Term> terms = sharedTerms(mean);
        if (ownIsShared) {
            terms.add(0, ownTerm(Arrays.stream(own).average().orElseThrow(), ""));
        }
        review.read(parameter, isUncertain(terms, own));
        Input common = Input.ofSi(parameter.name(), mean, unit, terms);
        Quantity deviation = common.minus(constant(mean));
        List<Quantity> quantities = new ArrayList<>(count);
        for (int row = 0; row < count; row++) {
            Quantity reading = ownIndex.isPresent() && !ownIsShared || carried.isPresent()
                    ? cell(rows[row], values[row], ownIsShared ? List.of() : ownTerms(rows[row], own[row]))
                    : constant(values[row]);
            if (parameter.isSystematic() || !shared.isEmpty()) {
                reading = reading.plus(deviation.times(scale(common, values[row], ownIsShared ? own[row] : 0)));
            }
            quantities.add(reading);
        }
        return List.copyOf(quantities);
    }

    InputException problem(int row, Message message) {
        return new InputException(parameter.name(), message.at(file.place(row, index)));
    }

    /** How much larger the shared uncertainty is at this reading than at the mean. */
    private double scale(Input common, double value, double own) {
        double variance = own * own;
        for (Term term : sharedTerms(value)) {
            variance += term.standardUncertainty() * term.standardUncertainty();
        }
        double atMean = common.standardUncertainty();
        if (atMean == 0 && variance > 0) {
            throw new InputException(
                    parameter.name(), MESSAGES.get("relative-of-zero-mean").at(file.headerPlace(index)));
        }
        return atMean == 0 ? 1 : Math.sqrt(variance) / atMean;
    }

    /** Whether every row has an uncertainty, of its own or with the others. */
    private boolean isUncertain(List<Term> common, double[] own) {
        return isUncertain(common)
                || carried.isUncertain()
                || Arrays.stream(own).allMatch(u -> u > 0);
    }

    private static boolean isUncertain(List<Term> terms) {
        return terms.stream().anyMatch(term -> term.standardUncertainty() > 0);
    }

    private Quantity constant(double si) {
        return Quantity.constant(si, unit.coherent());
    }

    private List<Term> sharedTerms(double value) {
        List<Term> terms = new ArrayList<>(shared.size() + 1);
        shared.forEach(term -> terms.add(term.at(value, unit)));
        return terms;
    }

    private Input cell(int row, double value, List<Term> terms) {
        return carried.made(Input.ofSi(parameter.name() + "[" + columns.number(row) + "]", value, unit, terms), row);
    }

    private List<Term> ownTerms(int row, double u) {
        if (carried.isUncertain()) {
            return carried.terms(row);
        }
        return ownIndex.isPresent() ? List.of(ownTerm(u, row)) : List.of();
    }

    /** @param rows tells it from the terms of other rows */
    private Term ownTerm(double u, Object rows) {
        Term term =
                parameter.isSystematic() ? instrument.withStandardUncertainty(u) : ids.identified(Term.normal(u), rows);
        return term.named(isExpanded() ? "U column, k = 2" : "u column, k = 1");
    }

    private double ownUncertainty(int row, double value) {
        if (ownIndex.isEmpty()) {
            return 0;
        }
        Spread.Context context = new Spread.Context(parameter, unit, Optional.empty());
        Column cells = columns.take(ownIndex.getAsInt());
        Spread spread = inCell(row, ownIndex.getAsInt(), () -> Spread.of(number(cells, row), ownUnit, false, context));
        return spread.at(value, unit) / (isExpanded() ? 2 : 1);
    }

    private boolean isExpanded() {
        return columns.names().get(ownIndex.orElseThrow()).startsWith("U");
    }

    private Optional<Unit> unitOf(int at) {
        String text = file.table().columns().get(at).unit();
        return text.isEmpty() ? Optional.empty() : Optional.of(Unit.of(text));
    }

    private static double number(Column cells, int row) {
        if (Double.isNaN(cells.number(row))) {
            throw new InvalidValueException(MESSAGES.get("cell-not-a-number", filled(cells, row)));
        }
        return cells.number(row);
    }

    private static String filled(Column cells, int row) {
        if (cells.text(row).isEmpty()) {
            throw new InvalidValueException(MESSAGES.get("cell-empty"));
        }
        return cells.text(row);
    }

    private <T> T inHeader(int at, Supplier<T> step) {
        return placed(() -> file.headerPlace(at), step);
    }

    private <T> T inCell(int row, int at, Supplier<T> step) {
        return placed(() -> file.place(row, at), step);
    }

    private <T> T placed(Supplier<Message> place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidValueException e) {
            throw new InputException(parameter.name(), Message.of(e).at(place.get()));
        }
    }
}
