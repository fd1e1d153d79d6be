package org.meniscus.calc.ph.internal.buffer;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.RowGroup;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;

/** A stock solution of one component or several. What is neither of them, impurities included, counts as water. */
final class Stock {
    static final Parameter NAME = Parameter.text("stock", "Stock solution");
    static final Parameter TARGET = content("target", "Target molality in the buffer");

    private static final Parameter COMPONENT = Parameter.choice("component", "Component", Solute.formulas());
    private static final Parameter MOLALITY =
            content("molality", "Molality in the stock").measured();
    private static final Parameter CONTENT =
            content("amount-content", "Amount content in the stock").measured();
    private static final Parameter SOLUTE_WEIGHT = weight("solute-weight", "Weight of the reagent");
    private static final Parameter PURITY = Parameter.quantity("purity", "Mass fraction of the component in it", "%")
            .withLimits(0.01, 101)
            .optional()
            .withHelp("Of the anhydrous component, also for a hydrate or a solution.")
            .measured();
    private static final Parameter SOLUTE_DENSITY = BuoyancyCorrection.density(
                    "solute-density", "Density of the reagent")
            .measured();
    private static final Parameter SOLUTION_WEIGHT = weight("solution-weight", "Weight of the whole stock");
    private static final Parameter DENSITY =
            BuoyancyCorrection.density("density", "Density of the stock").measured();

    static final TableDeclaration TABLE = TableDeclaration.of(
                    "stocks",
                    "Stock solutions",
                    NAME,
                    COMPONENT,
                    MOLALITY,
                    CONTENT,
                    SOLUTE_WEIGHT,
                    PURITY,
                    SOLUTE_DENSITY,
                    SOLUTION_WEIGHT,
                    DENSITY,
                    TARGET)
            .withHelp("One row for each component, with its molality, its amount content or its weighing.");

    private final String name;
    private final Readings rows;
    private final List<Solute> solutes;
    private final Map<String, Input> properties = new HashMap<>();
    private final Map<Solute, Quantity> contents = new LinkedHashMap<>();

    private Stock(RowGroup group, BuoyancyCorrection balance) {
        name = group.name();
        rows = group.readings();
        solutes = rows.texts(COMPONENT).stream().map(Solute::withFormula).toList();
        Parameter form = form(0);
        for (int row = 1; row < rows.rowCount(); row++) {
            if (form(row) != form) {
                throw rows.problem(row, NAME, MESSAGES.get("mixed-forms", form));
            }
        }
        List<Quantity> found = form == SOLUTE_WEIGHT ? weighed(balance) : rows.eachRow(row -> cell(row, form));
        Quantity solute = Quantity.sum(
                rows.eachRow(row -> found.get(row).times(solutes.get(row).molarMass())));
        if (form != MOLALITY && solute.value() >= 1) {
            throw rows.problem(0, form, MESSAGES.get("components-too-heavy", name));
        }
        for (int row = 0; row < found.size(); row++) {
            contents.put(
                    solutes.get(row), form == MOLALITY ? found.get(row).dividedBy(solute.plus(1)) : found.get(row));
        }
    }

    /** In the order of the table. */
    static List<Stock> read(Inputs inputs, BuoyancyCorrection balance) {
        Readings table = inputs.table(TABLE);
        if (!table.has(NAME)) {
            throw table.problem(MESSAGES.get("stock-column-missing"));
        }
        List<String> components = table.texts(COMPONENT);
        for (int row = 0; row < components.size(); row++) {
            if (components.indexOf(components.get(row)) < row) {
                throw table.problem(row, COMPONENT, MESSAGES.get("component-twice", components.get(row)));
            }
        }
        return table.groups(NAME).stream()
                .map(group -> new Stock(group, balance))
                .toList();
    }

    private static Parameter weight(String name, String label) {
        return Parameter.quantity(name, label, "g").positive().optional().plausible(1e-4, 1e6);
    }

    String name() {
        return name;
    }

    /** The number of its first row, from zero. */
    int row() {
        return rows.number(0) - 1;
    }

    /** In moles per kilogram of the stock. */
    Map<Solute, Quantity> contents() {
        return contents;
    }

    Quantity density() {
        return property(DENSITY, "density of stock " + name);
    }

    /** The molalities that its components should have in the buffer. */
    Map<Solute, Quantity> targets() {
        double[] values = rows.values(TARGET);
        Map<Solute, Quantity> targets = new LinkedHashMap<>();
        for (int row = 0; row < values.length; row++) {
            targets.put(solutes.get(row), Quantity.constant(values[row], PhParameters.MOLALITY));
        }
        return targets;
    }

    private static Parameter content(String name, String label) {
        return Parameter.quantity(name, label, "mol/kg").withLimits(1e-9, 30).optional();
    }

    private Parameter form(int row) {
        List<Parameter> given = Stream.of(MOLALITY, CONTENT, SOLUTE_WEIGHT)
                .filter(column -> rows.has(row, column))
                .toList();
        if (given.size() != 1) {
            throw rows.problem(row, COMPONENT, MESSAGES.get("one-form"));
        }
        return given.get(0);
    }

    private List<Quantity> weighed(BuoyancyCorrection balance) {
        Quantity whole = balance.mass(property(SOLUTION_WEIGHT, ""), "all of stock " + name, this::density);
        return rows.eachRow(row -> balance.mass(
                        rows.only(row).mean(SOLUTE_WEIGHT), solutes.get(row).formula, () -> cell(row, SOLUTE_DENSITY))
                .times(cell(row, PURITY))
                .dividedBy(solutes.get(row).molarMass())
                .dividedBy(whole));
    }

    private Input cell(int row, Parameter column) {
        return PhParameters.renamed(rows.only(row).mean(column), column + " of " + solutes.get(row).formula, List.of());
    }

    /** It stands in the stock's first row. The other rows may repeat it. */
    private Input property(Parameter column, String label) {
        return properties.computeIfAbsent(column.name(), key -> {
            Input first = rows.only(0).mean(column);
            for (int row = 1; row < rows.rowCount(); row++) {
                if (rows.has(row, column) && rows.only(row).values(column)[0] != first.value()) {
                    throw rows.problem(row, column, MESSAGES.get("differs-within-stock", name));
                }
            }
            return PhParameters.renamed(first, label, List.of());
        });
    }
}
