package org.meniscus.driver.antonpaar.internal;

import static org.meniscus.driver.antonpaar.internal.AntonPaarDriverMessages.MESSAGES;

import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.osgi.service.component.annotations.Component;

/** Anton Paar's density meters of the DMA M series. It has not been tried on hardware. */
@Component
@Plugin("anton-paar-dma")
public final class AntonPaarDma implements Driver {
    static final Parameter DENSITY = Parameter.quantity("density", "Density", "g/cm3");
    static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Cell temperature", "°C");
    static final Parameter SOUND_SPEED = Parameter.quantity("sound-speed", "Speed of sound", "m/s");
    static final Parameter MODE = Parameter.choice("mode", "What to read", "measure", "result", "live")
            .withDefault("measure")
            .withHelp("Start a measurement, take the next result that has not been read, or read the live values.");
    static final Parameter LONGEST = Parameter.quantity("longest-wait", "Longest wait for a result", "s")
            .withLimits(1, 86_400)
            .withDefault("15 min");
    static final Parameter DENSITY_COLUMN =
            Parameter.text("density-column", "Heading of the density").withDefault("Density");
    static final Parameter TEMPERATURE_COLUMN =
            Parameter.text("temperature-column", "Heading of the temperature").withDefault("Density Temperature");
    static final Parameter SOUND_COLUMN = Parameter.text("sound-speed-column", "Heading of the speed of sound")
            .optional()
            .withHelp("Adds the channel sound-speed. That a DSA has these commands is unconfirmed.");

    @Override
    public DriverDeclaration declaration() {
        return described().build();
    }

    @Override
    public DriverDeclaration declaration(Settings settings) {
        if (settings.has(SOUND_COLUMN) && settings.text(MODE).equals("live")) {
            throw new InputException(
                    SOUND_COLUMN.name(), MESSAGES.get("no-live-sound-speed").at(SOUND_COLUMN.name()));
        }
        return settings.has(SOUND_COLUMN) ? described().channels(SOUND_SPEED).build() : declaration();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        return new DensityMeter(link, settings);
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedDensityMeter(simulation, settings);
    }

    private static DriverDeclaration.Builder described() {
        return DriverDeclaration.builder("Anton Paar DMA M density meters")
                .sources("Anton Paar, instruction manual C76IB003EN-E, pages 110 to 112")
                .settings(MODE, LONGEST, DENSITY_COLUMN, TEMPERATURE_COLUMN, SOUND_COLUMN)
                .lineDefault(LineSettings.TERMINATOR, "cr")
                .lineDefault(LineSettings.ENCODING, "IBM850")
                .replyEnd("\r")
                .channels(DENSITY, TEMPERATURE)
                .setPoints(TEMPERATURE.withLimits(0, 100).withHelp("In steps of 0.001 °C, between measurements."))
                .safeState("A measurement in progress is aborted. The cell keeps its temperature.");
    }
}
