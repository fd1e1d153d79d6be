package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.InstrumentState;
import org.meniscus.api.instrument.Transport;
import org.meniscus.uncertainty.message.Message;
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

    @Command(name = "add", description = "Give an instrument a name. 'meniscus acquire NAME' then reads it.")
    static final class Add implements Action {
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
        public void run(CommandContext session) {
            Map<String, String> named =
                    InstrumentSetup.of(driver, address, settings).settings();
            InstrumentSetup setup = new InstrumentSetup(name, driver, address, named, serialNumber.strip())
                    .relativeTo(session.path("").toAbsolutePath());
            session.lab.instruments().add(setup, replace);
            if (session.json) {
                Json.write(
                        session.out,
                        json -> fields(json, setup, session.lab.instruments().state(setup)));
            } else {
                session.out.println("Added " + name + ". Try it with: meniscus acquire " + name);
            }
        }
    }

    @Command(name = "list", description = "List the lab's instruments, without connecting to them.")
    static final class Listing implements Action {
        @Override
        public void run(CommandContext session) {
            List<Message> problems = new ArrayList<>();
            List<InstrumentSetup> setups = session.lab.instruments().setups(problems::add);
            problems.forEach(session::tell);
            if (session.json) {
                Json.write(
                        session.out,
                        json -> json.objects(
                                        "instruments",
                                        setups,
                                        (out, setup) -> fields(
                                                out,
                                                setup,
                                                session.lab.instruments().state(setup)))
                                .texts("problems", Message.texts(problems)));
                return;
            }
            TextTable table = new TextTable();
            table.row("Name", "Driver", "Address", "Serial number", "State");
            setups.forEach(setup -> table.row(
                    setup.name(),
                    setup.driver(),
                    setup.address(),
                    setup.serialNumber(),
                    session.lab.instruments().state(setup).reason()));
            table.print(session.out, "");
        }
    }

    @Command(name = "remove", description = "Forget an instrument. Its records stay.")
    static final class Remove implements Action {
        @Parameters(paramLabel = "NAME", description = "A name from 'meniscus instrument list'.")
        String name = "";

        @Override
        public void run(CommandContext session) {
            session.lab.instruments().remove(name);
            if (session.json) {
                Json.write(session.out, json -> json.put("removed", name));
            } else {
                session.out.println("Removed " + TextTable.printable(name) + ".");
            }
        }
    }

    @Command(name = "ports", description = "List this computer's serial ports.")
    static final class PortListing implements Action {
        @Override
        public void run(CommandContext session) {
            List<Transport.Endpoint> ports = session.lab.instruments().ports();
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
                session.tell(MESSAGES.get("no-ports"));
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
