package org.meniscus.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meniscus.acquisition.InstrumentService;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.InstrumentState;
import org.meniscus.api.instrument.Transport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Keep the lab's instruments, and list serial ports.",
        subcommands = {
            InstrumentCommand.Add.class,
            InstrumentCommand.Listing.class,
            InstrumentCommand.Remove.class,
            InstrumentCommand.PortListing.class
        })
final class InstrumentCommand {
    private interface WithService extends Action {
        void run(CommandContext session, InstrumentService service);

        @Override
        default void run(CommandContext session) {
            try (InstrumentService service = new InstrumentService(session.plugins, session.lab)) {
                run(session, service);
            }
        }
    }

    @Command(name = "add", description = "Give an instrument a name. 'meniscus acquire NAME' then reads it.")
    static final class Add implements WithService {
        @Parameters(index = "0", paramLabel = "NAME", description = "Letters, digits and hyphens.")
        String name = "";

        @Parameters(index = "1", paramLabel = "DRIVER", description = "A driver's id from 'meniscus plugin list'.")
        String driver = "";

        @Parameters(index = "2", paramLabel = "ADDRESS", description = "tcp://HOST:PORT, serial:DEVICE or sim:.")
        String address = "";

        @Parameters(index = "3..*", paramLabel = "setting=value", description = "See 'meniscus describe DRIVER'.")
        List<String> settings = new ArrayList<>();

        @Option(names = "--serial-number", paramLabel = "TEXT", description = "Refuse an instrument with any other.")
        String serialNumber = "";

        @Option(names = "--replace", description = "Replace an instrument of that name.")
        boolean replace;

        @Override
        public void run(CommandContext session, InstrumentService service) {
            Map<String, String> named =
                    InstrumentSetup.of(driver, address, settings).settings();
            InstrumentSetup setup = new InstrumentSetup(name, driver, address, named, serialNumber.strip())
                    .relativeTo(Path.of("").toAbsolutePath());
            service.add(setup, replace);
            if (session.json) {
                Json.write(session.out, json -> fields(json, setup, service.state(setup)));
            } else {
                session.out.println("Added " + name + ". Try it with: meniscus acquire " + name);
            }
        }
    }

    @Command(name = "list", description = "List the lab's instruments, without connecting to them.")
    static final class Listing implements WithService {
        @Override
        public void run(CommandContext session, InstrumentService service) {
            List<String> problems = new ArrayList<>();
            List<InstrumentSetup> setups = service.register().all(problems::add);
            problems.forEach(session::tell);
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects(
                                        "instruments", setups, (out, setup) -> fields(out, setup, service.state(setup)))
                                .texts("problems", problems));
                return;
            }
            TextTable table = new TextTable();
            table.row("Name", "Driver", "Address", "Serial number", "State");
            setups.forEach(setup -> table.row(
                    setup.name(),
                    setup.driver(),
                    setup.address(),
                    setup.serialNumber(),
                    service.state(setup).reason()));
            table.print(session.out, "");
        }
    }

    @Command(name = "remove", description = "Forget an instrument. Its records stay.")
    static final class Remove implements WithService {
        @Parameters(paramLabel = "NAME", description = "A name from 'meniscus instrument list'.")
        String name = "";

        @Override
        public void run(CommandContext session, InstrumentService service) {
            service.remove(name);
            if (session.json) {
                Json.write(session.out, json -> json.put("removed", name));
            } else {
                session.out.println("Removed " + TextTable.printable(name) + ".");
            }
        }
    }

    @Command(name = "ports", description = "List this computer's serial ports.")
    static final class PortListing implements WithService {
        @Override
        public void run(CommandContext session, InstrumentService service) {
            List<Transport.Endpoint> ports = service.ports();
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects(
                                "ports",
                                ports,
                                (out, port) ->
                                        out.put("address", port.address()).put("description", port.description())));
                return;
            }
            TextTable table = new TextTable();
            ports.forEach(port -> table.row(port.address(), port.description()));
            table.print(session.out, "");
            if (ports.isEmpty()) {
                session.tell("No serial port was found.");
            }
        }
    }

    private static void fields(Json json, InstrumentSetup setup, InstrumentState state) {
        json.put("name", setup.name())
                .put("driver", setup.driver())
                .put("address", setup.address())
                .put("serialNumber", setup.serialNumber())
                .name("settings")
                .object(out -> setup.settings().forEach(out::put))
                .put("state", spelt(state.phase()))
                .put("failure", state.failure().map(InstrumentCommand::spelt))
                .put("reason", state.reason());
    }

    private static String spelt(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
