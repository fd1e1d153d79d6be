package org.meniscus.workbench.internal.job;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;

/** The keys of a job that the form shows as rows. */
public enum ListSetting {
    /** A result and its unit. */
    UNITS,
    /** A result, its limits and its guard band. */
    CONFORMITY,
    /** Two inputs and their coefficient. */
    CORRELATIONS;

    private static final List<String> LIMITS = List.of("lower", "upper", "guard-band");

    public static Optional<ListSetting> of(Field field) {
        return Arrays.stream(values())
                .filter(setting ->
                        field.key().equals("setting." + setting.name().toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    /** Empty if the text does not have the form of this setting. */
    public Optional<List<List<String>>> rows(String text) {
        if (text.isBlank()) {
            return Optional.of(List.of());
        }
        try {
            YamlNode entry = YamlNode.typed("", text);
            List<List<String>> rows = this == CORRELATIONS
                    ? entry.asList("").stream()
                            .map(row -> row.asList("").stream()
                                    .map(cell -> cell.asText(""))
                                    .toList())
                            .toList()
                    : entry.asFields("").fields().entrySet().stream()
                            .map(named -> row(named.getKey(), named.getValue()))
                            .toList();
            return Optional.of(rows)
                    .filter(all -> this != CORRELATIONS || all.stream().allMatch(row -> row.size() == 3));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A name that occurs twice is written twice, so that the job's reader refuses it. */
    public String text(List<List<String>> rows) {
        if (rows.isEmpty()) {
            return "";
        }
        String all = rows.stream().map(this::flow).collect(Collectors.joining(", "));
        return this == CORRELATIONS ? "[" + all + "]" : "{" + all + "}";
    }

    private List<String> row(String name, YamlNode entry) {
        if (this == UNITS) {
            return List.of(name, entry.asText(""));
        }
        Fields limits = entry.asFields("").allowing("", LIMITS);
        return Stream.concat(Stream.of(name), LIMITS.stream().map(key -> Components.text(limits, key)))
                .toList();
    }

    private String flow(List<String> row) {
        if (this == CORRELATIONS) {
            return new YamlNode.Items(row.stream().map(FieldText::plain).toList(), "").flow();
        }
        Fields limits = Fields.EMPTY;
        for (int i = 1; this == CONFORMITY && i < row.size(); i++) {
            limits = Components.with(limits, LIMITS.get(i - 1), row.get(i));
        }
        return FieldText.plain(row.get(0)).flow() + ": "
                + (this == UNITS ? FieldText.plain(row.get(1)) : limits).flow();
    }
}
