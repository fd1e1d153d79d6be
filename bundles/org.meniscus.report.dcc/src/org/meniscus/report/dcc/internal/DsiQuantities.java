package org.meniscus.report.dcc.internal;

import static org.meniscus.report.dcc.internal.DccReportMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meniscus.api.Measurand;
import org.meniscus.api.standard.Description;
import org.meniscus.uncertainty.message.Message;

/** Reads D-SI quantities, digit for digit. One whose uncertainty cannot be read is left out, and never made exact. */
final class DsiQuantities {
    private static final String LIST = "XMLList";
    private static final Set<String> REALS = Set.of("real", "constant", "realListXMLList");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([Ee][-+]?\\d+)?|NaN");
    private static final Pattern DIFFERENCE = Pattern.compile("(?i)error|deviation|correction");

    /** The key of a job, and where D-SI 2.0 to 2.2 have its number. */
    private static final List<List<String>> SPREADS = List.of(
            List.of("U", "expandedUnc/uncertainty"),
            List.of("k", "expandedUnc/coverageFactor"),
            List.of("U", "measurementUncertaintyUnivariate/expandedMU/valueExpandedMU"),
            List.of("k", "measurementUncertaintyUnivariate/expandedMU/coverageFactor"),
            List.of("u", "measurementUncertaintyUnivariate/standardMU/valueStandardMU"),
            List.of("u", "measurementUncertaintyUnivariate/coverageIntervalMU/valueStandardMU"),
            List.of("u", "coverageInterval/standardUnc"),
            List.of("u", "valueStandardMU"),
            List.of("u", "uncertainty"));

    private static final Set<String> PLAIN =
            Set.of("label", "quantityTypeQUDT", "value", "unit", "significantDigit", "dateTime", "distribution");

    private final Description description;
    private final Set<Message> warned = new LinkedHashSet<>();
    private int count;

    DsiQuantities(Description description) {
        this.description = description;
    }

    void read(DccElement quantity, String name, Measurand measurand) {
        List<DccElement> forms = Stream.concat(
                        quantity.children().stream(),
                        quantity.all("hybrid").stream().flatMap(hybrid -> hybrid.children().stream()))
                .filter(form -> REALS.contains(form.name()))
                .toList();
        // The forms of a hybrid are one quantity in several units, and not all of them need have the uncertainty.
        boolean uncertain = forms.stream().anyMatch(DsiQuantities::isUncertain)
                || quantity.first("relativeUncertainty").isPresent();
        List<DccElement> readable = forms.stream()
                .filter(form -> items(form, "unit").stream()
                        .allMatch(unit -> DsiUnits.read(unit).isPresent()))
                .toList();
        Optional<DccElement> chosen = readable.stream()
                .filter(form -> !uncertain || !spreads(form).isEmpty())
                .findFirst();
        if (chosen.isPresent()) {
            points(
                    chosen.get(),
                    name,
                    DIFFERENCE.matcher(quantity.attribute("refType")).find(),
                    measurand);
        } else if (forms.isEmpty()) {
            warn(MESSAGES.get("not-real", name));
        } else if (readable.isEmpty()) {
            String units = String.join(" ", new LinkedHashSet<>(items(forms.get(0), "unit")));
            warn(MESSAGES.get("unknown-unit", name, units));
        } else {
            warn(MESSAGES.get("unreadable-uncertainty", name));
        }
    }

    void requireSome(DccElement root) {
        if (count == 0) {
            throw root.problem(
                    warned.isEmpty()
                            ? MESSAGES.get("nothing-readable")
                            : MESSAGES.get(
                                    "nothing-readable-because",
                                    warned.iterator().next()));
        }
    }

    private void points(DccElement form, String name, boolean difference, Measurand measurand) {
        List<String> units = items(form, "unit");
        Map<String, List<String>> columns = new LinkedHashMap<>(Map.of("value", items(form, "value")));
        columns.putAll(spreads(form));
        int size = items(form, "value").size();
        check(form, name, size, columns);
        if (columns.size() == 1) {
            warn(MESSAGES.get("exact", name));
        }
        if (units.stream().anyMatch(unit -> unit.contains("/"))) {
            warn(MESSAGES.get("slash-in-unit"));
        }
        for (int point = 0; point < size; point++) {
            String label = size == 1 ? name : name + ", point " + (point + 1);
            String symbol = DsiUnits.read(at(units, point)).orElseThrow();
            String unit = difference && List.of("K", "°C").contains(symbol) ? "Δ" + symbol : symbol;
            Map<String, String> quantity = new LinkedHashMap<>();
            for (Map.Entry<String, List<String>> column : columns.entrySet()) {
                String number = at(column.getValue(), point).replaceFirst("^\\+", "");
                quantity.put(column.getKey(), column.getKey().equals("k") ? number : (number + " " + unit).strip());
            }
            if (quantity.values().stream().anyMatch(text -> text.startsWith("NaN"))) {
                warn(MESSAGES.get("nan", label));
            } else {
                description.value(label, quantity, measurand);
                count++;
            }
        }
    }

    private static void check(DccElement form, String name, int size, Map<String, List<String>> columns) {
        if (columns.containsKey("U") != columns.containsKey("k")) {
            throw form.problem(MESSAGES.get("no-coverage-factor", name));
        }
        if (size == 0 || items(form, "unit").isEmpty()) {
            throw form.problem(MESSAGES.get("no-value", name));
        }
        List<List<String>> lists = new ArrayList<>(columns.values());
        for (List<String> numbers : lists) {
            numbers.stream()
                    .filter(NUMBER.asMatchPredicate().negate())
                    .findFirst()
                    .ifPresent(text -> {
                        throw form.problem(MESSAGES.get("not-a-number", name, text));
                    });
        }
        lists.add(items(form, "unit"));
        if (lists.stream().anyMatch(list -> list.size() != 1 && list.size() != size)) {
            throw form.problem(MESSAGES.get("unequal-lists", name, size));
        }
    }

    private static Map<String, List<String>> spreads(DccElement form) {
        Map<String, List<String>> spreads = new LinkedHashMap<>();
        for (List<String> spread : SPREADS) {
            List<String> numbers = items(form, spread.get(1));
            if (!numbers.isEmpty()) {
                spreads.put(spread.get(0), numbers);
            }
        }
        return spreads;
    }

    private static boolean isUncertain(DccElement form) {
        return form.children().stream()
                .anyMatch(child -> !PLAIN.contains(child.name().replace(LIST, "")));
    }

    /** In a list, every element's name ends in XMLList, and its text has an item for each point or one for all. */
    private static List<String> items(DccElement form, String path) {
        boolean list = form.name().endsWith(LIST);
        String text = form.text(list ? path.replace("/", LIST + "/") + LIST : path);
        return text.isEmpty() ? List.of() : list ? List.of(text.split(" ")) : List.of(text);
    }

    private static String at(List<String> items, int point) {
        return items.get(items.size() == 1 ? 0 : point);
    }

    private void warn(Message warning) {
        if (warned.add(warning)) {
            description.warn(warning);
        }
    }
}
