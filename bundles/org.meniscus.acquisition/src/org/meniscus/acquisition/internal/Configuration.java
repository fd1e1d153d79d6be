package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.message.Message;

/**
 * A driver with its settings checked.
 *
 * @param given the settings that the user gave, with those of a definition file in place of its name
 * @param simulation those of them that are for the simulator
 */
public record Configuration(
        String id,
        Driver driver,
        DriverDeclaration declaration,
        CheckedSettings settings,
        Framing framing,
        Map<String, String> given,
        Map<String, String> simulation) {
    public static final Parameter DEFINITION =
            Parameter.text("definition", "Definition file").optional().withHelp("A YAML file of further settings.");
    public static final Parameter SIMULATED = Parameter.choice("simulated", "Marked as simulated", "no", "yes")
            .withDefault("no")
            .withHelp("For a simulator on a port that cannot say that it is one.");

    public static Configuration of(Plugins plugins, String id, Map<String, String> typed) {
        Driver driver = plugins.get(PluginKind.DRIVER, id);
        Map<String, YamlNode> defined = definition(typed);
        Map<String, String> given = new LinkedHashMap<>();
        defined.forEach((name, entry) -> given.put(name, entry.asText(name)));
        given.putAll(typed);
        given.remove(DEFINITION.name());
        try {
            return checked(id, driver, given);
        } catch (InputException e) {
            String name = e.input().orElse("");
            if (!defined.containsKey(name) || typed.containsKey(name)) {
                throw e;
            }
            // The file is the setting that a form can mark.
            throw new InputException(
                    DEFINITION.name(),
                    e.problem().at(defined.get(name).position().message()));
        }
    }

    private static Configuration checked(String id, Driver driver, Map<String, String> given) {
        Map<String, String> own = new LinkedHashMap<>();
        Map<String, String> simulation = new LinkedHashMap<>();
        return PluginException.guard(PluginKind.DRIVER, id, () -> {
            List<Parameter> parameters = parameters(driver.declaration());
            given.forEach((name, text) -> {
                boolean declared =
                        parameters.stream().anyMatch(each -> each.name().equals(name));
                (name.startsWith("sim-") && !declared ? simulation : own).put(name, text);
            });
            CheckedSettings settings = new CheckedSettings(() -> Message.plain(id), parameters, own);
            DriverDeclaration declaration = driver.declaration(settings);
            return new Configuration(
                    id, driver, declaration, settings, Framing.of(declaration, settings), given, simulation);
        });
    }

    /** All that an instrument with this driver can be given, apart from the simulator's settings. */
    public static List<Parameter> parameters(DriverDeclaration declaration) {
        return Stream.of(declaration.settings(), declaration.lineSettings(), List.of(DEFINITION, SIMULATED))
                .flatMap(List::stream)
                .toList();
    }

    /** In seconds. */
    public double timeout() {
        return settings.number(LineSettings.TIMEOUT);
    }

    private static Map<String, YamlNode> definition(Map<String, String> typed) {
        if (!typed.containsKey(DEFINITION.name())) {
            return Map.of();
        }
        String file = typed.get(DEFINITION.name());
        try {
            return YamlNode.read(DataFiles.read(Path.of(file)))
                    .asFields(DEFINITION.name())
                    .fields();
        } catch (InvalidPathException e) {
            throw CheckedSettings.problem(DEFINITION.name(), MESSAGES.get("bad-file-name", file));
        }
    }
}
