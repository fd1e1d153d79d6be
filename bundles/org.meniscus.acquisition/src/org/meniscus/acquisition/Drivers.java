package org.meniscus.acquisition;

import java.util.List;
import java.util.Map;
import org.meniscus.acquisition.internal.Configuration;
import org.meniscus.acquisition.internal.simulation.SimulatorSettings;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.uncertainty.InvalidValueException;

/** What a face needs to describe a driver, or to make its form. */
public final class Drivers {
    /** What can be given to any simulator. */
    public static final List<Parameter> SIMULATOR_SETTINGS = SimulatorSettings.ALL;

    private Drivers() {}

    /** With the channels that its default settings give, if those are enough. */
    public static DriverDeclaration declaration(Plugins plugins, String id) {
        Driver driver = plugins.get(PluginKind.DRIVER, id);
        try {
            return Configuration.of(plugins, id, Map.of()).declaration();
        } catch (InvalidValueException e) {
            return PluginException.guard(PluginKind.DRIVER, id, () -> driver.declaration());
        }
    }

    /** Its own settings, and then those that every instrument has. */
    public static List<Parameter> settings(Plugins plugins, String id) {
        Driver driver = plugins.get(PluginKind.DRIVER, id);
        return PluginException.guard(PluginKind.DRIVER, id, () -> Configuration.parameters(driver.declaration()));
    }
}
