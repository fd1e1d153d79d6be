package org.meniscus.workbench.internal.job;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.meniscus.api.InputException;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.InputLink;

/**
 * A quantity with a list of uncertainties, as its dialog shows it.
 *
 * @param link the standard or record that gives the value; empty if there is none
 * @param readings repeated ones, separated by spaces, which stand in for the value
 * @param rows for each component: its name, one of the {@link #KINDS}, its size, k and the degrees of freedom
 */
public record Components(Fields link, String value, String readings, String unit, List<List<String>> rows) {
    private record Shape(String label, String key, String distribution) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape("standard u", "u", ""),
            new Shape("expanded U", "U", ""),
            new Shape("limits ±", "half-width", ""),
            new Shape("triangular ±", "half-width", "triangular"),
            new Shape("U-shaped ±", "half-width", "arcsine"),
            new Shape("resolution", "resolution", ""));
    public static final List<String> KINDS = SHAPES.stream().map(Shape::label).toList();

    /** Empty if the mapping says something that the dialog has no field for. */
    public static Optional<Components> of(Fields whole) {
        Fields link = InputLink.isLink(whole) ? whole.without("components") : Fields.EMPTY;
        Fields all = link.fields().isEmpty()
                ? whole
                : whole.get("components")
                        .map(listed -> Fields.EMPTY.with("components", listed))
                        .orElse(Fields.EMPTY);
        Fields own = all.without("value").without("readings").without("unit").without("components");
        try {
            List<Fields> terms = new ArrayList<>(List.of(own.without("resolution")));
            own.get("resolution").ifPresent(step -> terms.add(Fields.EMPTY.with("resolution", step)));
            terms.removeIf(term -> term.fields().isEmpty());
            all.get("components").ifPresent(listed -> terms.addAll(listed(listed)));
            String readings = all.get("readings").map(list -> list.asList("")).orElse(List.of()).stream()
                    .map(reading -> reading.asText(""))
                    .collect(Collectors.joining("\n"));
            return Optional.of(new Components(
                    link,
                    text(all, "value"),
                    readings,
                    text(all, "unit"),
                    terms.stream().map(Components::row).toList()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A few words for the form. */
    public static String summary(Fields all) {
        return of(all).map(Components::summary).orElse("as in the job file");
    }

    /** @throws InputException if a component is incomplete */
    public Fields mapping() {
        if (!value.isBlank() && !readings.isBlank()) {
            throw new InputException(MESSAGES.get("value-and-readings"));
        }
        Fields all = with(link, "value", value);
        if (!readings.isBlank()) {
            all = all.with(
                    "readings",
                    new YamlNode.Items(each().stream().map(FieldText::plain).toList(), ""));
        }
        all = with(all, "unit", unit);
        List<YamlNode> terms = rows.stream().<YamlNode>map(Components::term).toList();
        if (link.fields().isEmpty() && rows.size() == 1 && rows.get(0).get(0).isEmpty()) {
            Map<String, YamlNode> merged = new LinkedHashMap<>(all.fields());
            merged.putAll(terms.get(0).asFields("").fields());
            return new Fields(merged, "");
        }
        return rows.isEmpty() ? all : all.with("components", new YamlNode.Items(terms, ""));
    }

    /** Such as "Standard W100: mass". */
    public String source() {
        boolean record = link.has("record");
        String name = FieldText.text(link, record ? "result" : "value", "");
        return (record ? "Record " : "Standard ")
                + FieldText.text(link, record ? "record" : "standard", "")
                + (name.isEmpty() ? "" : ": " + name)
                + (link.has("row") ? ", row " + FieldText.text(link, "row", "") : "");
    }

    private List<String> each() {
        return Arrays.stream(readings.strip().split("[;\\t\\r\\n]+| +(?=[-+−.\\d])"))
                .filter(reading -> !reading.isBlank())
                .toList();
    }

    private String summary() {
        List<String> words = new ArrayList<>();
        if (!link.fields().isEmpty()) {
            words.add(source());
        }
        if (!readings.isBlank()) {
            words.add("Mean of " + each().size() + " readings");
        }
        if (rows.size() == 1) {
            List<String> row = rows.get(0);
            words.add(
                    row.get(1).replaceFirst("standard |expanded ", "").replaceFirst("^[uU]$", "$0 =") + " " + row.get(2)
                            + (row.get(3).isEmpty() ? "" : ", k = " + row.get(3))
                            + (row.get(4).isEmpty() ? "" : ", " + row.get(4) + " dof"));
        } else if (!rows.isEmpty()) {
            words.add(rows.size() + " components");
        }
        return words.isEmpty() ? "none given" : String.join(", ", words);
    }

    private static List<Fields> listed(YamlNode listed) {
        if (listed instanceof Fields byName) {
            return byName.fields().entrySet().stream()
                    .map(named -> with(named.getValue().asFields(""), "name", named.getKey()))
                    .toList();
        }
        return listed.asList("").stream().map(entry -> entry.asFields("")).toList();
    }

    private static List<String> row(Fields term) {
        String stated = text(term, "distribution");
        String distribution = term.has("half-width") && stated.equals("rectangular") ? "" : stated;
        Shape shape = SHAPES.stream()
                .filter(each -> term.has(each.key()) && each.distribution().equals(distribution))
                .findFirst()
                .orElseThrow(() -> new InputException(MESSAGES.get("unknown-component")));
        term.allowing("", List.of("name", shape.key(), "distribution", "k", "dof"));
        return List.of(text(term, "name"), shape.label(), text(term, shape.key()), text(term, "k"), text(term, "dof"));
    }

    private static Fields term(List<String> row) {
        if (row.get(1).isEmpty() || row.get(2).isEmpty()) {
            throw new InputException(MESSAGES.get("incomplete-component"));
        }
        Shape shape = SHAPES.get(KINDS.indexOf(row.get(1)));
        if (shape.key().equals("U") == row.get(3).isEmpty()) {
            throw new InputException(MESSAGES.get("misplaced-k"));
        }
        Fields term = with(with(Fields.EMPTY, "name", row.get(0)), shape.key(), row.get(2));
        return with(with(with(term, "distribution", shape.distribution()), "k", row.get(3)), "dof", row.get(4));
    }

    static Fields with(Fields fields, String key, String text) {
        return text.isBlank() ? fields : fields.with(key, FieldText.plain(text));
    }

    static String text(Fields fields, String key) {
        return fields.get(key).map(entry -> entry.asText(key)).orElse("");
    }
}
