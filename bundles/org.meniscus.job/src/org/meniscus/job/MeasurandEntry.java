package org.meniscus.job;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.Condition;
import org.meniscus.api.InputException;
import org.meniscus.api.Measurand;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.uncertainty.Unit;

/** The keys {@code kind} and {@code conditions} of a quantity, in a job or in the register. */
public final class MeasurandEntry {
    public static final String KIND = "kind";
    public static final String CONDITIONS = "conditions";

    private static final Map<String, Unit> COMMON = Map.of(
            Condition.TEMPERATURE, Unit.of("°C"),
            Condition.PRESSURE, Unit.of("Pa"),
            Condition.SALINITY, Unit.ONE,
            Condition.WAVELENGTH, Unit.of("nm"));

    private MeasurandEntry() {}

    public static Measurand read(String name, YamlNode entry) {
        if (!(entry instanceof Fields fields)) {
            return Measurand.UNSTATED;
        }
        List<Condition> conditions = new ArrayList<>();
        fields.section(CONDITIONS)
                .fields()
                .forEach((key, value) -> conditions.add(value.checked(name, () -> condition(key, value))));
        return new Measurand(
                fields.get(KIND)
                        .map(kind -> kind.asText(name).strip().toLowerCase(Locale.ROOT))
                        .orElse(""),
                conditions);
    }

    /** What a source says of itself, completed by an entry that links to it. The entry cannot overrule it. */
    public static Measurand completed(Measurand source, String name, YamlNode entry) {
        Measurand stated = read(name, entry);
        for (Condition each : stated.conditions()) {
            // A longer name, such as air-temperature, is another condition and no slip.
            Optional<String> meant = Names.closest(each.name(), COMMON.keySet())
                    .filter(common -> !common.equals(each.name()) && each.name().length() <= common.length() + 1);
            if (meant.isPresent()) {
                throw entry.problem(name, MESSAGES.get("condition-misspelt", each.name(), meant.get()));
            }
        }
        Measurand theirs = stated.or(source);
        Measurand ours = source.or(stated);
        boolean agree = ours.kind().equals(theirs.kind())
                && ours.conditions().stream()
                        .allMatch(
                                own -> isSame(own, theirs.condition(own.name()).orElseThrow()));
        if (!agree) {
            throw entry.problem(name, MESSAGES.get("measurand-contradicted", source.text(), stated.text()));
        }
        return ours;
    }

    public static Fields writtenInto(Fields entry, Measurand measurand) {
        Fields conditions = Fields.EMPTY;
        for (Condition each : measurand.conditions()) {
            YamlNode value = text(each.value(), each.unit());
            conditions = conditions.with(
                    each.name(),
                    each.standardUncertainty() == 0
                            ? value
                            : Fields.EMPTY
                                    .with("value", value)
                                    .with(
                                            "u",
                                            text(
                                                    each.standardUncertainty(),
                                                    each.unit().difference())));
        }
        Fields named = measurand.kind().isEmpty() ? entry : entry.with(KIND, new YamlNode.Text(measurand.kind(), ""));
        return measurand.conditions().isEmpty() ? named : named.with(CONDITIONS, conditions);
    }

    private static Condition condition(String name, YamlNode entry) {
        Fields fields = CarriedInput.mapping(entry).allowing(name, List.of("value", "u"));
        Amount amount = Amount.parse(fields.get("value").orElse(entry).asText(name));
        Unit unit = amount.unit().orElse(Unit.ONE);
        Unit like = COMMON.getOrDefault(name, unit);
        if (!unit.hasDimensionOf(like) || like.hasOffset() && unit.isDifference()) {
            throw new InputException(MESSAGES.get("condition-unit", name, like.symbol()));
        }
        double u = amount.hasUncertainty() ? unit.difference().toSi(amount.uncertainty()) : 0;
        if (fields.has("u")) {
            Amount spread = Amount.parseExact(fields.get("u").orElseThrow().asText(name));
            Unit own = spread.unit().orElse(unit);
            if (!own.hasDimensionOf(unit) || spread.number() < 0) {
                throw new InputException(MESSAGES.get("condition-uncertainty", name));
            }
            u = own.difference().toSi(spread.number());
        }
        return new Condition(name, unit.toSi(amount.number()), unit, u);
    }

    private static boolean isSame(Condition first, Condition second) {
        return first.unit().hasDimensionOf(second.unit())
                && Math.abs(first.value() - second.value()) <= 1e-6 * Math.abs(first.value());
    }

    private static YamlNode text(double si, Unit unit) {
        return new YamlNode.Text(ValueText.quantity(si, unit), "");
    }
}
