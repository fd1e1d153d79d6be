package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.meniscus.api.InputException;
import org.meniscus.engine.Quantities;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.records.Standard;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;

/**
 * A supposed change of one value of a standard.
 *
 * @param size in SI units, for the records that used a given revision
 */
public record Correction(String value, String text, ToDoubleFunction<Standard> size) {
    /** See {@link Standards#impact}. */
    public static List<Correction> all(StandardHistory history, Standard inForce, String value, String by, String to) {
        if (!by.isEmpty() && !to.isEmpty()) {
            throw new InputException(MESSAGES.get("correction-twice"));
        }
        List<String> names = history.revisions().stream()
                .flatMap(each -> each.values().stream())
                .map(Standard.Value::name)
                .distinct()
                .toList();
        if ((value + by + to).isEmpty()) {
            return names.isEmpty()
                    ? List.of(new Correction("", "", used -> 0))
                    : names.stream().map(name -> byDefault(history, name)).toList();
        }
        if (names.isEmpty()) {
            throw new InputException(MESSAGES.get("nothing-to-correct", inForce.id()));
        }
        if (value.isEmpty() ? names.size() > 1 : !names.contains(value)) {
            throw new InputException(
                    "value", MESSAGES.get("which-value", inForce.id(), Names.suggestion(value, names)));
        }
        String name = value.isEmpty() ? names.get(0) : value;
        if (!by.isEmpty()) {
            Input typed = typed("by", by, newest(history, name));
            double size =
                    typed.unit().hasOffset() ? typed.value() - typed.unit().toSi(0) : typed.value();
            return List.of(new Correction(name, "corrected by " + by, used -> size));
        }
        return List.of(
                to.isEmpty()
                        ? byDefault(history, name)
                        : to(
                                inForce,
                                name,
                                to,
                                typed("to", to, newest(history, name)).value()));
    }

    private static Correction to(Standard inForce, String name, String typed, double right) {
        String certificate = inForce.reference().certificate();
        return new Correction(
                name,
                "corrected to " + typed + " in the certificate " + certificate,
                used -> used.reference().certificate().equals(certificate)
                        ? right - estimate(used, name).orElse(right)
                        : 0);
    }

    private static Correction byDefault(StandardHistory history, String name) {
        ToDoubleFunction<Standard> registered = used -> estimate(used, name)
                .flatMap(old -> estimate(history.corrected(used), name).map(right -> right - old))
                .orElse(0.0);
        if (history.revisions().stream().anyMatch(each -> registered.applyAsDouble(each) != 0)) {
            return new Correction(name, "corrected as in the register", registered);
        }
        Input quantity = newest(history, name);
        double u = quantity.standardUncertainty();
        Unit unit = quantity.unit().fitting(u);
        return u == 0
                ? new Correction(name, "raised by " + unit.append("1"), used -> unit.toSi(1))
                : new Correction(
                        name,
                        "raised by its standard uncertainty, " + unit.append(Rounded.digits(u, 2, unit)),
                        used -> u);
    }

    private static Optional<Double> estimate(Standard standard, String name) {
        return standard.value(name).map(value -> value.quantity().value());
    }

    private static Input newest(StandardHistory history, String name) {
        return history.revisions().stream()
                .flatMap(each -> each.value(name).stream())
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .quantity();
    }

    private static Input typed(String key, String text, Input like) {
        YamlNode entry = new YamlNode.Text(text, "");
        Input typed =
                Quantities.stated(Fields.EMPTY.with(key, entry), Fields.EMPTY).get(key);
        if (!typed.hasDimensionOf(like.unit())) {
            throw entry.problem(key, MESSAGES.get("correction-unit", like.unit().symbol()));
        }
        return typed;
    }
}
