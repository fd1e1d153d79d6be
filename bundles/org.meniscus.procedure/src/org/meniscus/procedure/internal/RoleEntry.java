package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.Parameter;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.procedure.Binding;
import org.meniscus.procedure.Role;
import org.meniscus.procedure.RunOptions;

/** One role under {@code instruments}, as the file gives it. */
public final class RoleEntry {
    private static final List<String> KEYS =
            List.of("driver", "address", "settings", "serial-number", "instrument", "by-hand");

    final String name;
    final Fields fields;

    public RoleEntry(String name, YamlNode entry) {
        this.name = Keys.name(name, entry);
        fields = entry.asFields(name).allowing(name, KEYS);
    }

    public Role role() {
        List<String> drivers = fields.has("instrument") && !fields.has("driver")
                ? List.of()
                : Keys.oneOrMore("driver", Keys.required(fields, "driver")).stream()
                        .map(entry -> entry.asText("driver"))
                        .toList();
        String address = text("address", InstrumentSetup.SIMULATOR);
        if (drivers.size() > 1 && !address.equals(InstrumentSetup.SIMULATOR)) {
            throw Keys.required(fields, "driver").problem("driver", MESSAGES.get("several-drivers", address));
        }
        return new Role(name, drivers, address, text("instrument", ""), fields.has("by-hand"));
    }

    /** The channels that an operator can type. */
    List<Parameter> byHand() {
        List<Parameter> channels = new ArrayList<>();
        Keys.mapping(fields, "by-hand")
                .forEach((channel, unit) -> channels.add(
                        unit.checked(channel, () -> Parameter.quantity(channel, channel, unit.asText(channel)))));
        return channels;
    }

    /** What fills the role if the user chooses nothing. */
    Binding byDefault(Plugins plugins, RunOptions options, Function<String, DataFile> files) {
        Role role = role();
        if (!role.instrument().isEmpty()) {
            return new Binding.Configured(Keys.at(
                    Keys.required(fields, "instrument"),
                    name,
                    () -> options.register().apply(role.instrument())));
        }
        Optional<String> driver = role.drivers().stream()
                .filter(plugins.ids(PluginKind.DRIVER)::contains)
                .findFirst();
        if (driver.isEmpty() && role.optional()) {
            return Binding.BY_HAND;
        }
        return new Binding.Configured(new InstrumentSetup(
                name,
                driver.orElse(role.drivers().get(0)),
                role.address(),
                settings(files),
                text("serial-number", "")));
    }

    /** A definition is read here, since an example's lies in its bundle. */
    private Map<String, String> settings(Function<String, DataFile> files) {
        Fields given = fields.section("settings");
        Map<String, String> settings = new LinkedHashMap<>();
        Fields defined = given.get("definition")
                .map(entry -> entry.checked("definition", () -> YamlNode.read(files.apply(entry.asText("definition"))))
                        .asFields("definition"))
                .orElse(Fields.EMPTY);
        for (Fields part : List.of(defined, given.without("definition"))) {
            part.fields().forEach((key, value) -> settings.put(key, value.asText(key)));
        }
        return settings;
    }

    private String text(String key, String otherwise) {
        return fields.get(key).map(entry -> entry.asText(key)).orElse(otherwise);
    }
}
