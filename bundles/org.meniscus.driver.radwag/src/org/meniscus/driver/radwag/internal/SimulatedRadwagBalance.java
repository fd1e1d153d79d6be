package org.meniscus.driver.radwag.internal;

import java.time.Duration;
import java.util.function.DoubleSupplier;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;

/** A Radwag balance that reads to 0.01 mg where its nine columns allow. Its timings are invented. */
final class SimulatedRadwagBalance implements Simulator {
    private final Simulation simulation;
    private final DoubleSupplier load;
    private double offset;

    /** @param printing whether a simulated operator presses PRINT every second */
    SimulatedRadwagBalance(Simulation simulation, boolean printing) {
        this.simulation = simulation;
        load = simulation.sensor(Radwag.MASS, "load", 100, 0.00002);
        if (printing) {
            simulation.startStream(Duration.ofSeconds(1), () -> frame(""));
        }
    }

    @Override
    public void receive(String command) {
        if (command.matches("S|Z|T|C0|C1")) {
            simulation.reply(command + " A");
        }
        switch (command) {
            case "S", "SI" -> frame(Wire.format("%-3s", command));
            case "C1" -> simulation.startStream(Duration.ofMillis(100), () -> frame("SI "));
            case "C0" -> simulation.stopStream();
            case "Z", "T" -> {
                boolean possible = simulation.range() == Status.OK;
                offset = possible ? load.getAsDouble() : offset;
                simulation.reply(command + (possible ? " D" : command.equals("Z") ? " ^" : " v"));
            }
            case "NB" -> simulation.reply("NB A \"" + Simulation.SERIAL_NUMBER + "\"");
            default -> simulation.reply("ES");
        }
    }

    private void frame(String command) {
        Status range = simulation.range();
        double grams = range == Status.OK ? load.getAsDouble() - offset : 0;
        int decimals = Math.max(
                0, Math.min(5, 8 - Long.toString((long) Math.abs(grams)).length()));
        String marker = range == Status.OK ? " " : range == Status.OVERLOAD ? "^" : "v";
        simulation.reply(Wire.format(
                "%s%s %s%9." + decimals + "f g  ", command, marker, grams < 0 ? "-" : " ", Math.abs(grams)));
    }
}
