package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.Provenance;
import org.meniscus.job.TypedValues;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** Makes up values of the right kind, so that a job can be checked before anything is measured. */
final class PlaceholderValues {
    private final Declaration declaration;

    PlaceholderValues(Declaration declaration) {
        this.declaration = declaration;
    }

    NamedValues forInput(String name, NamedValues values) {
        Optional<Parameter> parameter = find(name, declaration.inputs());
        return values.assuming(pending -> standIn(pending, parameter));
    }

    /** Holds the cells against the calculator's columns, and gives a table of one row. */
    MeasuredTable table(RowTable rows, Optional<TableDeclaration> declared, boolean main) {
        List<Parameter> columns = declared.map(TableDeclaration::columns).orElse(List.of());
        List<Parameter> parameters = new ArrayList<>(columns);
        parameters.addAll(main ? declaration.inputs() : List.of());
        for (RowTable.Row row : rows.all()) {
            row.cells()
                    .forEach((name, value) -> find(name, parameters)
                            .ifPresent(parameter -> check(row.entries().get(name), value, parameter)));
        }
        RowTable.Row first = rows.all().get(0);
        List<String> keys = first.cells().keySet().stream().map(Names::key).toList();
        for (Parameter column : columns) {
            if (column.isRequired()
                    && !keys.contains(Names.key(column.name()))
                    && find(column.name(), declaration.inputs()).isEmpty()) {
                throw first.entries()
                        .values()
                        .iterator()
                        .next()
                        .problem("row", MESSAGES.get("column-needed", column.name()));
            }
        }
        Map<String, NamedValue> cells = new LinkedHashMap<>(first.cells());
        cells.replaceAll((name, value) ->
                value instanceof NamedValue.Pending pending ? standIn(pending, find(name, parameters)) : value);
        return rows.table(List.of(new RowTable.Row(cells, first.entries())));
    }

    private static void check(YamlNode at, NamedValue value, Parameter parameter) {
        if (parameter.kind() != Parameter.Kind.QUANTITY) {
            return;
        }
        String name = parameter.name();
        if (value instanceof NamedValue.Words words) {
            Keys.at(at, name, () -> TypedValues.quantity(parameter, words.text()));
        }
        Optional<Unit> unit = RowColumns.unit(value);
        if (unit.isPresent() && !parameter.unit().orElse(unit.get()).hasDimensionOf(unit.get())) {
            throw at.problem(
                    name,
                    MESSAGES.get(
                            "wrong-dimension",
                            unit.get().symbol(),
                            parameter.unit().orElseThrow().symbol()));
        }
        if (parameter.isExact() && RowTable.isUncertain(value)) {
            throw at.problem(name, MESSAGES.get("exact-column", name));
        }
    }

    private static NamedValue standIn(NamedValue.Pending pending, Optional<Parameter> parameter) {
        if (pending.text()
                && parameter
                        .filter(known -> known.kind() != Parameter.Kind.QUANTITY)
                        .isPresent()) {
            return new NamedValue.Words(
                    parameter.get().choices().stream().findFirst().orElse("1"));
        }
        Optional<Unit> declared = parameter.flatMap(Parameter::unit);
        Unit unit = pending.unit().or(() -> declared).orElse(Unit.ONE);
        double number = parameter
                .map(known -> Math.max(known.lowest(), Math.min(known.highest(), 1)))
                .orElse(1.0);
        Unit chosen = declared.filter(unit::hasDimensionOf).orElse(unit);
        List<Term> terms =
                pending.uncertain() ? List.of(Term.normal(chosen.difference().toSi(1e-3))) : List.of();
        List<Double> points = Collections.nCopies(pending.mean() ? 2 : 0, chosen.toSi(number));
        return new NamedValue.Measured(
                new CarriedQuantity(chosen.toSi(number), chosen, terms, points, Map.of()),
                pending.uncertain(),
                Optional.empty(),
                Provenance.NONE);
    }

    private static Optional<Parameter> find(String name, List<Parameter> parameters) {
        return parameters.stream()
                .filter(parameter -> Names.key(parameter.name()).equals(Names.key(name)))
                .findFirst();
    }
}
