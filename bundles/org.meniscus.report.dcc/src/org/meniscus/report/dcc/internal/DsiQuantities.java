package org.meniscus.report.dcc.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meniscus.api.standard.Description;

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
    private final Set<String> warned = new LinkedHashSet<>();
    private int count;

    DsiQuantities(Description description) {
        this.description = description;
    }

    void read(DccElement quantity, String name) {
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
                    DIFFERENCE.matcher(quantity.attribute("refType")).find());
        } else if (forms.isEmpty()) {
            leaveOut(name, "it is not a real number or a plain list of them");
        } else if (readable.isEmpty()) {
            leaveOut(
                    name,
                    "its unit " + String.join(" ", new LinkedHashSet<>(items(forms.get(0), "unit"))) + " is not known");
        } else {
            leaveOut(name, "its uncertainty is in a form that cannot be read");
        }
    }

    void requireSome(DccElement root) {
        if (count == 0) {
            throw root.problem(("It has no result that can be read. "
                            + warned.stream().findFirst().orElse(""))
                    .strip());
        }
    }

    private void points(DccElement form, String name, boolean difference) {
        List<String> units = items(form, "unit");
        Map<String, List<String>> columns = new LinkedHashMap<>(Map.of("value", items(form, "value")));
        columns.putAll(spreads(form));
        int size = items(form, "value").size();
        check(form, name, size, columns);
        if (columns.size() == 1) {
            warn("'" + name + "' has no uncertainty in the certificate, so it counts as exact.");
        }
        if (units.stream().anyMatch(unit -> unit.contains("/"))) {
            warn("The certificate writes a unit with / in place of \\. It was read as if it had \\.");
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
                leaveOut(label, "one of its numbers is NaN");
            } else {
                description.value(label, quantity);
                count++;
            }
        }
    }

    private static void check(DccElement form, String name, int size, Map<String, List<String>> columns) {
        if (columns.containsKey("U") != columns.containsKey("k")) {
            throw form.problem("'" + name + "' needs both an expanded uncertainty and its coverage factor.");
        }
        if (size == 0 || items(form, "unit").isEmpty()) {
            throw form.problem("'" + name + "' needs both a value and a unit.");
        }
        List<List<String>> lists = new ArrayList<>(columns.values());
        for (List<String> numbers : lists) {
            numbers.stream()
                    .filter(NUMBER.asMatchPredicate().negate())
                    .findFirst()
                    .ifPresent(text -> {
                        throw form.problem("'" + name + "' has '" + text + "', which is not a number such as 1.25.");
                    });
        }
        lists.add(items(form, "unit"));
        if (lists.stream().anyMatch(list -> list.size() != 1 && list.size() != size)) {
            throw form.problem("'" + name + "' has " + size + " values, and another number of units or uncertainties.");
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

    private void leaveOut(String name, String reason) {
        warn("'" + name + "' is left out: " + reason + ".");
    }

    private void warn(String text) {
        if (warned.add(text)) {
            description.warn(text);
        }
    }
}
