package org.meniscus.report.dcc.internal;

import static org.meniscus.report.dcc.internal.DccReportMessages.MESSAGES;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.Condition;
import org.meniscus.api.Measurand;
import org.meniscus.api.QuantityKinds;
import org.meniscus.uncertainty.Unit;

/** Writes and reads what a quantity is, and the conditions at which it holds. */
final class DccMeasurands {
    private static final String KIND = "meniscus_kind";
    private static final String CONDITION = "meniscus_condition";
    private static final String ERROR = "basic_measurementError";
    private static final Unit CELSIUS = Unit.of("°C");

    /** Other issuers say it in a quantity's name. The first pattern that is found counts. */
    private static final List<Map.Entry<Pattern, String>> NAMES = List.of(
            named("error|deviation|correction|difference|nominal|abweichung|korrektion|differenz|nennwert", ""),
            named("conventional.?(mass|weigh)|konventionell\\w* (wägewert|masse)", QuantityKinds.CONVENTIONAL_MASS),
            named("^(true |wahre )?masse?($|[,(]| \\(| of\\b)", QuantityKinds.MASS),
            named("^practical salinity", QuantityKinds.PRACTICAL_SALINITY),
            named("^absolute salinity|^salinity.*\\(teos-10\\)", QuantityKinds.ABSOLUTE_SALINITY),
            named("^salinity.*\\(nacl scale\\)", QuantityKinds.NACL_SALINITY),
            named("^ph on the total scale", QuantityKinds.PH_TOTAL));

    private static final Pattern AT = Pattern.compile("\\b(?:at|bei) (?:t ?= ?)?(-?\\d+(?:[.,]\\d+)?) ?°C");

    private DccMeasurands() {}

    /** Inside a quantity, where the schema takes them as that quantity's own. */
    static void writeConditions(Xml xml, Measurand measurand) {
        if (measurand.conditions().isEmpty()) {
            return;
        }
        xml.open("dcc:influenceConditions");
        for (Condition each : measurand.conditions()) {
            Unit unit = DsiUnits.write(each.unit()).isPresent()
                    ? each.unit()
                    : each.unit().coherent();
            xml.open("dcc:influenceCondition", "refType", CONDITION).name(each.name());
            xml.open("dcc:data").open("dcc:quantity").open("si:real");
            xml.element("si:value", decimal(unit.fromSi(each.value())));
            xml.element("si:unit", DsiUnits.write(unit).orElseThrow());
            if (each.standardUncertainty() > 0) {
                xml.open("si:measurementUncertaintyUnivariate").open("si:standardMU");
                xml.element("si:valueStandardMU", decimal(unit.difference().fromSi(each.standardUncertainty())));
                xml.close().close();
            }
            xml.close().close().close().close();
        }
        xml.close();
    }

    static void writeKind(Xml xml, Measurand measurand) {
        if (!measurand.kind().isEmpty()) {
            xml.open("dcc:metaData", "refType", KIND).name("Kind of quantity");
            xml.text("dcc:declaration", measurand.kind()).close();
        }
    }

    /**
     * The conditions of the whole measurement are left out, since they are those of the room.
     *
     * @param heading the name of the result or the list that the quantity is in
     */
    static Measurand read(DccElement quantity, String heading) {
        String name = quantity.words("name").isEmpty() ? heading : quantity.words("name");
        String kind = quantity.all("measurementMetaData/metaData").stream()
                .filter(data -> hasType(data, KIND))
                .map(data -> data.words("declaration"))
                .findFirst()
                .orElseGet(() -> kindByName(quantity, name, heading));
        List<Condition> conditions = quantity.all("influenceConditions/influenceCondition").stream()
                .filter(condition -> hasType(condition, CONDITION))
                .map(DccMeasurands::condition)
                .toList();
        Matcher at = AT.matcher(name + "\n" + heading);
        List<Condition> inName = at.find()
                ? List.of(new Condition(
                        Condition.TEMPERATURE,
                        CELSIUS.toSi(Double.parseDouble(at.group(1).replace(',', '.'))),
                        CELSIUS,
                        0))
                : List.of();
        return new Measurand(kind, conditions).or(new Measurand("", inName));
    }

    private static String kindByName(DccElement quantity, String name, String heading) {
        if (hasType(quantity, ERROR)) {
            return QuantityKinds.ERROR;
        }
        String own = (name + "\n" + quantity.attribute("refType")).toLowerCase(Locale.ROOT);
        String above = heading.toLowerCase(Locale.ROOT);
        // A quantity called "mass" under the heading "conventional mass" is a conventional mass.
        return NAMES.stream()
                .filter(each -> each.getKey().matcher(own).find()
                        || !each.getValue().isEmpty()
                                && each.getKey().matcher(above).find()
                                && isValue(quantity))
                .map(each -> each.getValue())
                .findFirst()
                .orElse("");
    }

    /** Whether it is what its heading names, and not something else that stands under it. */
    private static boolean isValue(DccElement quantity) {
        return (quantity.words("name").isEmpty() || quantity.words("name").matches("(?i)masse?|(measured )?value"))
                || quantity.attribute("refType").matches("(?i).*measure(d|ment)Value.*");
    }

    private static Condition condition(DccElement condition) {
        String name = condition.words("name");
        Optional<String> symbol = DsiUnits.read(condition.text("data/quantity/real/unit"));
        String u = condition.text("data/quantity/real/measurementUncertaintyUnivariate/standardMU/valueStandardMU");
        try {
            Unit unit = symbol.orElseThrow(NumberFormatException::new).isEmpty() ? Unit.ONE : Unit.of(symbol.get());
            double value = new BigDecimal(condition.text("data/quantity/real/value")).doubleValue();
            double spread = u.isEmpty() ? 0 : new BigDecimal(u).doubleValue();
            return new Condition(name, unit.toSi(value), unit, unit.difference().toSi(spread));
        } catch (NumberFormatException e) {
            throw condition.problem(MESSAGES.get("unreadable-condition", name));
        }
    }

    private static boolean hasType(DccElement element, String type) {
        return List.of(element.attribute("refType").split("\\s+")).contains(type);
    }

    /** Twelve digits leave out what converting the unit has added. */
    private static String decimal(double number) {
        return new BigDecimal(number, new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    private static Map.Entry<Pattern, String> named(String pattern, String kind) {
        return Map.entry(Pattern.compile(pattern, Pattern.MULTILINE), kind);
    }
}
