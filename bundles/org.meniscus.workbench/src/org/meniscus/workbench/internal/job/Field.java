package org.meniscus.workbench.internal.job;

import java.util.Locale;
import org.meniscus.api.Parameter;
import org.meniscus.files.YamlNode;
import org.meniscus.uncertainty.Unit;

/**
 * One row of the form.
 *
 * @param key names the row for as long as it exists, as in {@code input.pressure}
 * @param name what the job calls it
 */
public record Field(Section section, String key, Parameter parameter, String name, FieldText stated) {
    /** Where a field goes in the job. */
    public enum Section {
        INPUT,
        /** An input that the calculator does not declare, whose name the user types. */
        OTHER,
        DETAIL,
        SETTING
    }

    static Field blank(Section section, Parameter parameter) {
        String key = section.name().toLowerCase(Locale.ROOT) + "." + parameter.name();
        return new Field(section, key, parameter, parameter.name(), FieldText.BLANK);
    }

    static Field other(int number) {
        return new Field(
                Section.OTHER, "other." + number, Parameter.anyQuantity("other", "Input"), "", FieldText.BLANK);
    }

    public Field with(FieldText changed) {
        return new Field(section, key, parameter, name, changed);
    }

    public Field named(String changed) {
        return new Field(section, key, parameter, changed.strip(), stated);
    }

    public boolean takesUncertainty() {
        return parameter.kind() == Parameter.Kind.QUANTITY && !parameter.isExact();
    }

    /** The symbol of a parameter's usual unit; empty for none. */
    public static String unit(Parameter parameter) {
        return parameter
                .unit()
                .filter(unit -> !unit.equals(Unit.ONE))
                .map(Unit::symbol)
                .orElse("");
    }

    public String label() {
        return section == Section.OTHER ? name : parameter.label();
    }

    Field holding(YamlNode entry) {
        return with(takesUncertainty() ? FieldText.split(entry) : FieldText.whole(entry));
    }

    /** Prose stays as it is, even if it starts with a bracket. */
    public YamlNode entry() {
        boolean prose = section != Section.SETTING
                && (parameter.kind() == Parameter.Kind.TEXT || parameter.kind() == Parameter.Kind.LINES);
        return prose ? new YamlNode.Text(stated.value(), "") : stated.entry(name);
    }
}
