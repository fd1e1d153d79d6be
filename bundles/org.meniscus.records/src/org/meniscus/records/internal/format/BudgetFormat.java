package org.meniscus.records.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Correlations;
import org.meniscus.uncertainty.Distribution;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** Budgets, down to the identity of each random effect. What several budgets share is written once. */
final class BudgetFormat {
    private BudgetFormat() {}

    static final class Writer {
        private final Map<Input, Integer> indices = new IdentityHashMap<>();
        private final List<JsonValue> inputs = new ArrayList<>();
        private final Map<Correlations.Group, Integer> groups = new LinkedHashMap<>();

        /** The uncertainty and its degrees of freedom follow from the rest. They are for readers without Meniscus. */
        JsonValue write(Budget budget) {
            return JsonValue.object()
                    .put("value", budget.value())
                    .put("u", budget.standardUncertainty())
                    .put("dof", budget.degreesOfFreedom())
                    .put(
                            "lines",
                            budget.lines(),
                            line -> JsonValue.object()
                                    .put(
                                            "input",
                                            indices.computeIfAbsent(line.input(), this::add)
                                                    .longValue())
                                    .put("sensitivity", line.sensitivity()));
        }

        /** Call it after the last budget. */
        void addShared(JsonValue document) {
            document.put("inputs", inputs, input -> input)
                    .put(
                            "groups",
                            groups.keySet(),
                            group -> JsonValue.object()
                                    .putTexts("ids", group.ids())
                                    .put(
                                            "matrix",
                                            group.matrix(),
                                            row -> JsonValue.list(row, r -> JsonValue.of(r.doubleValue())))
                                    .put("joint", group.joint()));
        }

        private int add(Input input) {
            JsonValue node = JsonValue.object()
                    .put("name", input.name())
                    .put("value", input.value())
                    .put("unit", input.unit().toString())
                    .put("terms", input.terms(), this::term);
            input.decimals().ifPresent(decimals -> node.put("decimals", (long) decimals));
            inputs.add(node);
            return inputs.size() - 1;
        }

        private JsonValue term(Term term) {
            JsonValue node = JsonValue.object()
                    .put("id", term.id())
                    .put("name", term.name())
                    .put("type", term.isTypeA() ? "A" : "B")
                    .put("distribution", term.distribution().name())
                    .put("shape", term.shape())
                    .put("u", term.standardUncertainty())
                    .put("sign", term.sign())
                    .put("dof", term.degreesOfFreedom());
            term.group()
                    .ifPresent(group -> node.put(
                            "group",
                            groups.computeIfAbsent(group, key -> groups.size()).longValue()));
            return node;
        }
    }

    static final class Reader {
        private final Map<String, Unit> units = new HashMap<>();
        private final List<Correlations.Group> groups;
        private final List<Input> inputs;

        Reader(JsonValue document) {
            groups = document.list(
                    "groups",
                    group -> new Correlations.Group(
                            group.texts("ids"),
                            group.list(
                                    "matrix",
                                    row -> Arrays.stream(row.numbers()).boxed().toList()),
                            group.flag("joint")));
            inputs = document.list(
                    "inputs",
                    input -> Input.ofSi(
                                    input.text("name"),
                                    input.number("value"),
                                    unit(input),
                                    input.list("terms", this::term))
                            .withDecimals(
                                    input.find("decimals").isPresent()
                                            ? OptionalInt.of(input.integer("decimals"))
                                            : OptionalInt.empty()));
        }

        Unit unit(JsonValue node) {
            return units.computeIfAbsent(node.text("unit"), Unit::of);
        }

        Budget budget(JsonValue node, Unit unit) {
            // A budget lists its inputs in the order in which they were made, so each gets new ones.
            Quantity[] arguments = node.list("lines", line -> inputs.get(line.integer("input"))).stream()
                    .map(input -> Input.ofSi(input.name(), input.value(), input.unit(), input.terms())
                            .withDecimals(input.decimals()))
                    .toArray(Quantity[]::new);
            double[] slopes = node.get("lines").items().stream()
                    .mapToDouble(line -> line.number("sensitivity"))
                    .toArray();
            return Quantity.apply(new Tangent(node.number("value"), slopes), unit, arguments)
                    .budget();
        }

        private Term term(JsonValue node) {
            double u = node.number("u");
            double dof = node.number("dof");
            Term plain = node.text("type").equals("A")
                    ? Term.typeA(u, dof)
                    : Term.of(Distribution.valueOf(node.text("distribution")), u, node.number("shape"));
            Term term = plain.withDegreesOfFreedom(dof)
                    .named(node.text("name"))
                    .withId(node.text("id"))
                    .times(node.number("sign"));
            return node.find("group")
                    .map(index -> term.in(groups.get((int) index.number())))
                    .orElse(term);
        }
    }

    /** All that a record keeps of a model: its value and its slopes at the estimates. It is evaluated only there. */
    private record Tangent(double estimate, double[] slopes) implements org.meniscus.uncertainty.Step {
        @Override
        public double value(double[] arguments) {
            return estimate;
        }

        @Override
        public double[] gradient(double[] arguments, double value) {
            return slopes;
        }
    }
}
