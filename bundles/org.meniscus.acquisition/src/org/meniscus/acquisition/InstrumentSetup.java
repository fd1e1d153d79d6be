package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.acquisition.internal.CheckedSettings;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.api.InputException;

/**
 * An instrument as the user describes it. It needs no driver to exist.
 *
 * @param settings as they were written, by name
 * @param serialNumber the one to expect; empty if any will do
 */
public record InstrumentSetup(
        String name, String driver, String address, Map<String, String> settings, String serialNumber) {
    /** The address of the driver's own simulator. */
    public static final String SIMULATOR = "sim:";

    public InstrumentSetup {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /** An instrument that goes by its driver's id, with settings written as {@code name=value}. */
    public static InstrumentSetup of(String driver, String address, List<String> settings) {
        Map<String, String> named = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new InputException(MESSAGES.get("not-a-setting", setting));
            }
            named.put(setting.substring(0, equals).strip(), setting.substring(equals + 1));
        }
        return new InstrumentSetup(driver, driver, address, named, "");
    }

    public InstrumentSetup withAddress(String other) {
        return new InstrumentSetup(name, driver, other, settings, serialNumber);
    }

    public InstrumentSetup withSetting(String setting, String value) {
        Map<String, String> changed = new LinkedHashMap<>(settings);
        changed.put(setting, value);
        return new InstrumentSetup(name, driver, address, changed, serialNumber);
    }

    /** Takes the name of a definition file as relative to this folder. */
    public InstrumentSetup relativeTo(Path folder) {
        String key = Configuration.DEFINITION.name();
        try {
            return settings.containsKey(key)
                    ? withSetting(key, folder.resolve(settings.get(key)).toString())
                    : this;
        } catch (InvalidPathException e) {
            throw CheckedSettings.problem(key, MESSAGES.get("bad-file-name", settings.get(key)));
        }
    }
}
