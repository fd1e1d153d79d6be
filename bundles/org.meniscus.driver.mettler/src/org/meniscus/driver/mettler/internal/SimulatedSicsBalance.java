package org.meniscus.driver.mettler.internal;

import java.time.Duration;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;

/** A balance that reads to 0.01 mg and follows the simulated load. Its timings are invented. */
final class SimulatedSicsBalance implements Simulator {
    private static final Duration STREAM_PERIOD = Duration.ofMillis(100);
    private static final Duration ADJUSTMENT = Duration.ofSeconds(20);

    private final Simulation simulation;
    private final DoubleSupplier load;
    private double zero;
    private double tare;

    SimulatedSicsBalance(Simulation simulation) {
        this.simulation = simulation;
        load = simulation.sensor(MtSics.MASS, "load", 100, 0.00002);
    }

    @Override
    public void receive(String command) {
        switch (command) {
            case "S", "SI" -> weigh();
            case "SIR" -> simulation.startStream(STREAM_PERIOD, this::weigh);
            case "Z" ->
                inRange("Z", () -> {
                    zero = load.getAsDouble();
                    tare = 0;
                    return "A";
                });
            case "T" ->
                inRange("T", () -> {
                    tare = load.getAsDouble() - zero;
                    return weight(tare);
                });
            case "TAC" -> {
                tare = 0;
                simulation.reply("TAC A");
            }
            case "C3" -> {
                simulation.reply("C3 B");
                simulation.delay(ADJUSTMENT);
                simulation.reply("C3 A");
            }
            case "I2" -> simulation.reply("I2 A \"Simulated balance\"");
            case "I4" -> simulation.reply("I4 A \"" + Simulation.SERIAL_NUMBER + "\"");
            case "@" -> {
                simulation.stopStream();
                receive("I4");
            }
            default -> simulation.reply("ES");
        }
    }

    private void weigh() {
        inRange("S", () -> weight(load.getAsDouble() - zero - tare));
    }

    private void inRange(String identifier, Supplier<String> answer) {
        Status range = simulation.range();
        simulation.reply(identifier + " " + (range == Status.OK ? answer.get() : range == Status.OVERLOAD ? "+" : "-"));
    }

    private static String weight(double grams) {
        return Wire.format("S %10.5f g", grams);
    }
}
