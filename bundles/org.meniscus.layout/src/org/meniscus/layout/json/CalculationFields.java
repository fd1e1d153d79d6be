package org.meniscus.layout.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.MonteCarloFigures;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.StatementRule;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.message.Message;

/** A calculation for programs: unrounded, in coherent SI units. Fields may be added, but never changed. */
public final class CalculationFields {
    /** The code of what comes from no catalogue. Every other code has a dot in it. */
    private static final String PLAIN_TEXT = "text";

    private interface Fields<T> {
        void write(T item) throws IOException;
    }

    private record Pair(Result first, Result second) {}

    private final JsonGenerator json;

    private CalculationFields(JsonGenerator json) {
        this.json = json;
    }

    /** Writes into an object that the caller has started. */
    public static void write(JsonGenerator json, Calculation calculation) throws IOException {
        new CalculationFields(json).calculation(calculation);
    }

    private void calculation(Calculation calculation) throws IOException {
        json.writeStringField("calculator", calculation.calculator());
        Optional<RecordIdentity> record = calculation.record();
        if (record.isPresent()) {
            json.writeStringField("record", record.get().id());
        } else {
            json.writeNullField("record");
        }
        count("revision", record.map(saved -> OptionalInt.of(saved.revision())).orElse(OptionalInt.empty()));
        count("supersededBy", record.map(RecordIdentity::supersededBy).orElse(OptionalInt.empty()));
        json.writeBooleanField("draft", calculation.isDraft());
        json.writeBooleanField("simulated", calculation.simulated());
        objects("results", calculation.results(), this::result);
        objects("correlations", pairs(calculation.results()), pair -> {
            json.writeStringField("a", pair.first().name());
            json.writeStringField("b", pair.second().name());
            number("r", pair.first().budget().correlation(pair.second().budget()));
        });
        objects("findings", calculation.findings(), finding -> {
            json.writeStringField("label", finding.label());
            json.writeStringField("text", finding.text());
            code(finding.code());
        });
        objects("checks", calculation.checks(), check -> {
            json.writeStringField("name", check.name());
            json.writeBooleanField("passed", check.passed());
            json.writeStringField("message", check.message());
            code(check.code());
        });
        json.writeArrayFieldStart("warnings");
        for (String warning : calculation.warnings()) {
            json.writeString(warning);
        }
        json.writeEndArray();
        objects("notices", calculation.notices(), this::message);
    }

    private void message(Message message) throws IOException {
        code(message.code());
        json.writeStringField("text", message.text());
        objects("arguments", message.arguments(), this::message);
        objects("place", message.place(), this::message);
    }

    private void code(String code) throws IOException {
        json.writeStringField("code", code.isEmpty() ? PLAIN_TEXT : code);
    }

    private void result(Result result) throws IOException {
        json.writeStringField("name", result.name());
        count("row", result.row());
        number("value", result.value());
        json.writeStringField("unit", result.unit().coherent().asciiSymbol());
        number("u", result.budget().standardUncertainty());
        number("dof", result.budget().degreesOfFreedom());
        number("coverage", result.coverage().probability());
        number("k", result.coverageFactor());
        number("expanded", result.expandedUncertainty());
        number("calculatedExpanded", result.calculatedUncertainty());
        number("capability", result.capability().orElse(Double.NaN));
        json.writeStringField("text", result.rounded().toString());
        if (result.measurand().kind().isEmpty()) {
            json.writeNullField("kind");
        } else {
            json.writeStringField("kind", result.measurand().kind());
        }
        objects("conditions", result.measurand().conditions(), condition -> {
            json.writeStringField("name", condition.name());
            number("value", condition.value());
            json.writeStringField("unit", condition.unit().coherent().asciiSymbol());
            number("u", condition.standardUncertainty());
        });
        optional("statement", Optional.of(result.statementRule()), this::statementRule);
        objects("budget", result.budget().lines(), this::line);
        optional("monteCarlo", result.monteCarlo(), this::monteCarlo);
        optional("conformity", result.conformity(), this::conformity);
    }

    private void statementRule(StatementRule rule) throws IOException {
        json.writeStringField("from", rule.basis().key());
        number("k", rule.fixedFactor().orElse(Double.NaN));
        json.writeStringField("dof", rule.truncatesDegrees() ? "truncated" : "fractional");
        json.writeStringField("round", rule.roundsUp() ? "up" : "nearest");
    }

    private void monteCarlo(MonteCarloFigures figures) throws IOException {
        json.writeNumberField("trials", figures.trials());
        json.writeNumberField("seed", figures.seed());
        json.writeNumberField("outsideDomain", figures.outsideDomain());
        number("mean", figures.mean());
        number("u", figures.standardUncertainty());
        number("low", figures.shortest().low());
        number("high", figures.shortest().high());
        number("symmetricLow", figures.symmetric().low());
        number("symmetricHigh", figures.symmetric().high());
        json.writeBooleanField("validates", figures.validates());
        number("tolerance", figures.tolerance());
    }

    private void conformity(Conformity verdict) throws IOException {
        number("lower", verdict.lower());
        number("upper", verdict.upper());
        number("guardBand", verdict.guardBand());
        json.writeBooleanField("accepted", verdict.accepted());
        number("probability", verdict.probability());
    }

    private void line(Budget.Line line) throws IOException {
        Input input = line.input();
        json.writeStringField("input", input.name());
        number("value", input.value());
        json.writeStringField("unit", input.unit().coherent().asciiSymbol());
        number("u", input.standardUncertainty());
        number("dof", input.degreesOfFreedom());
        number("sensitivity", line.sensitivity());
        number("contribution", line.contribution());
        objects("components", input.terms(), this::term);
    }

    private void term(Term term) throws IOException {
        json.writeStringField("name", term.name());
        json.writeStringField("type", term.isTypeA() ? "A" : "B");
        json.writeStringField("distribution", term.distribution().label());
        number("u", term.standardUncertainty());
        number("dof", term.degreesOfFreedom());
    }

    /** JSON has no infinity, so a number that is not finite is null. */
    private void number(String name, double number) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumberField(name, number);
        } else {
            json.writeNullField(name);
        }
    }

    private void count(String name, OptionalInt count) throws IOException {
        if (count.isPresent()) {
            json.writeNumberField(name, count.getAsInt());
        } else {
            json.writeNullField(name);
        }
    }

    private <T> void optional(String name, Optional<T> item, Fields<T> fields) throws IOException {
        if (item.isPresent()) {
            json.writeObjectFieldStart(name);
            fields.write(item.get());
            json.writeEndObject();
        } else {
            json.writeNullField(name);
        }
    }

    private <T> void objects(String name, List<T> items, Fields<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Each pair of the uncertain results that belong to no row. */
    private static List<Pair> pairs(List<Result> results) {
        List<Result> uncertain = results.stream()
                .filter(result -> result.row().isEmpty() && !result.isIntermediate())
                .filter(result -> result.budget().standardUncertainty() > 0)
                .toList();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < uncertain.size(); i++) {
            for (Result second : uncertain.subList(i + 1, uncertain.size())) {
                pairs.add(new Pair(uncertain.get(i), second));
            }
        }
        return pairs;
    }
}
