package org.meniscus.driver.sartorius.internal;

import java.time.Duration;
import java.util.function.DoubleSupplier;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;

/** A Sartorius balance with 16-byte frames, which reads to 0.01 mg below 1 kg. It ignores unknown commands. */
final class SimulatedSbiBalance implements Simulator {
    private final Simulation simulation;
    private final DoubleSupplier pan;
    private double tare;

    SimulatedSbiBalance(Simulation simulation, boolean autoPrint) {
        this.simulation = simulation;
        pan = simulation.sensor(SartoriusSbi.MASS, "load", 100, 0.00002);
        if (autoPrint) {
            simulation.startStream(Duration.ofMillis(200), this::print);
        }
    }

    @Override
    public void receive(String command) {
        switch (command.startsWith(SartoriusSbi.ESC) ? command.substring(1) : "") {
            case "P" -> print();
            case "T", "U", "V" -> tare = pan.getAsDouble();
            case "x1_" -> simulation.reply("Simulated balance");
            case "x2_" -> simulation.reply(Simulation.SERIAL_NUMBER);
            default -> {}
        }
    }

    private void print() {
        double net = pan.getAsDouble() - tare;
        int decimals = Math.max(0, 5 - (int) Math.max(0, Math.log10(Math.abs(net)) - 2));
        simulation.reply(
                switch (simulation.range()) {
                    case OVERLOAD -> "      High    ";
                    case UNDERLOAD -> "      Low     ";
                    default -> Wire.format("%s%9." + decimals + "f g  ", net < 0 ? "-" : "+", Math.abs(net));
                });
    }
}
