package org.meniscus.cli.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.meniscus.acquisition.Fault;
import org.meniscus.acquisition.InstrumentSetup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Run a driver's simulator on a port, until Ctrl-C. It prints its address once it listens.")
final class SimulateCommand implements Action {
    /** The kinds of fault, for the help. */
    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Fault.values()).map(Fault::text).iterator();
        }
    }

    @Parameters(index = "0", paramLabel = "DRIVER", description = "A driver's id from 'meniscus plugin list'.")
    String driver = "";

    @Parameters(
            index = "1",
            paramLabel = "ADDRESS",
            description = "tcp://127.0.0.1:PORT (0 for any free one) or serial:DEVICE.")
    String address = "";

    @Parameters(index = "2..*", paramLabel = "setting=value", description = "See 'meniscus describe DRIVER'.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--fault",
            paramLabel = "KIND",
            arity = "1..*",
            completionCandidates = Kinds.class,
            description = "Misbehave: ${COMPLETION-CANDIDATES}. Add :N for every Nth command, or @N for the Nth alone.")
    List<String> faults = new ArrayList<>();

    @Override
    public void run(CommandContext session) {
        // Settings may follow the faults, where they are read as more of them.
        faults.stream().filter(text -> text.contains("=")).forEach(settings::add);
        faults.removeAll(settings);
        InstrumentSetup setup = InstrumentSetup.of(driver, address, settings).relativeTo(session.path(""));
        session.ctrlC.interrupts(() -> session.lab.instruments().simulate(setup, faults, listening -> {
            if (session.json) {
                Json.write(session.out, json -> json.put("driver", driver).put("address", listening));
            } else {
                session.out.println(listening);
            }
            session.out.flush();
            session.tell("Simulating " + driver + ". Ctrl-C stops it.");
        }));
    }
}
