package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.files.LabFolder;
import org.meniscus.files.Names;
import org.meniscus.lab.Actor;
import org.meniscus.lab.LabService;
import org.meniscus.lab.Labs;
import org.meniscus.lab.ShownFailure;
import org.meniscus.uncertainty.message.Message;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The options that every command takes, and the way from arguments to an exit status. */
@Command(
        name = "meniscus",
        description = "Measurement results with their uncertainty, from readings to certificate.",
        footer = {
            "",
            "Without a command, meniscus opens the workbench.",
            "Exit status: 0 done, 2 bad input, 3 an instrument, a plug-in or the store failed."
        })
final class Meniscus {
    private static final int BAD_INPUT = 2;
    static final int FAILURE = 3;
    private static final List<String> COMMANDS = List.of(
            "calc",
            "describe",
            "example",
            "table",
            "acquire",
            "simulate",
            "instrument",
            "run",
            "record",
            "standard",
            "plugin",
            "validate",
            "fault-report",
            "warm-up");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    @Option(names = "--json", scope = ScopeType.INHERIT, description = "Write JSON, for programs to read.")
    boolean json;

    @Option(
            names = "--lab",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The lab's folder. Default: $MENISCUS_LAB, then ~/Meniscus.")
    @Nullable
    Path lab;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean debug;

    private final Supplier<Labs> labs;
    private final String release;
    private final Streams streams;
    private final CtrlC ctrlC;
    private final PrintWriter out;
    private final PrintWriter err;

    Meniscus(Supplier<Labs> labs, String release, Streams streams, CtrlC ctrlC) {
        this.labs = labs;
        this.release = release;
        this.streams = streams;
        this.ctrlC = ctrlC;
        out = streams.out();
        err = streams.err();
    }

    int execute(String... arguments) {
        int status = FAILURE;
        try {
            dispatch(commandLine(arguments).parseArgs(arguments));
            status = out.checkError() ? fail(FAILURE, MESSAGES.get("output-failed")) : 0;
        } catch (ParameterException e) {
            status = fail(BAD_INPUT, usageMessage(e), e);
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            ShownFailure failure = ShownFailure.of(e);
            status = fail(failure.cause() == ShownFailure.Cause.BAD_INPUT ? BAD_INPUT : FAILURE, failure.message(), e);
        } finally {
            out.flush();
            err.flush();
            ctrlC.ended(status);
        }
        return status;
    }

    /** Only the command in use is set up, since reading every command's annotations slows the start. */
    private CommandLine commandLine(String... arguments) {
        CommandLine line = new CommandLine(this);
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        for (String name : named ? List.of(arguments[0]) : COMMANDS) {
            line.addSubcommand(name, command(name));
        }
        return line.registerConverter(Path.class, streams.folder()::resolve)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110);
    }

    /** A table of constructors would load every command at each start. */
    private static Object command(String name) {
        return switch (name) {
            case "calc" -> new CalcCommand();
            case "describe" -> new DescribeCommand();
            case "example" -> new ExampleCommand();
            case "table" -> new TableCommand();
            case "acquire" -> new AcquireCommand();
            case "simulate" -> new SimulateCommand();
            case "instrument" -> new InstrumentCommand();
            case "run" -> new RunCommand();
            case "record" -> new RecordCommand();
            case "standard" -> new StandardCommand();
            case "plugin" -> new PluginCommand();
            case "validate" -> new ValidateCommand();
            case "fault-report" -> new FaultReportCommand();
            case "warm-up" -> new WarmUpCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private void dispatch(ParseResult parsed) {
        List<CommandLine> chain = parsed.asCommandLineList();
        CommandLine last = chain.get(chain.size() - 1);
        if (version) {
            out.println("Meniscus " + release);
        } else if (help) {
            last.usage(out, CommandLine.Help.Ansi.OFF);
        } else if (last.<Object>getCommand() instanceof Action action) {
            run(action);
        } else {
            throw new ParameterException(
                    last,
                    MESSAGES.get("no-command", String.join(", ", commands(last)))
                            .text());
        }
    }

    private void run(Action action) {
        Path named = lab;
        Path folder = named == null
                ? streams.folder()
                        .resolve(LabFolder.byDefault(streams.environment()).folder())
                : named;
        Labs.PluginLoading loading = action.followsPlugins() ? Labs.PluginLoading.FOLLOW : Labs.PluginLoading.ONCE;
        try (LabService service = labs.get().open(new LabFolder(folder), Actor.UNNAMED, loading)) {
            CommandContext session = new CommandContext(service, json, streams, ctrlC);
            service.onNotice(session::tell);
            service.plugins().folderProblems().forEach(session::tell);
            action.run(session);
        }
    }

    private static List<String> commands(CommandLine line) {
        return line.getSubcommands().entrySet().stream()
                .filter(command ->
                        !command.getValue().getCommandSpec().usageMessage().hidden())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Message usageMessage(ParameterException e) {
        CommandLine line = e.getCommandLine();
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            List<String> options = line.getCommandSpec().options().stream()
                    .flatMap(option -> Arrays.stream(option.names()))
                    .toList();
            if (typed.startsWith("-")) {
                return MESSAGES.get("no-such-option", typed, Names.suggestion(typed, options));
            }
            if (!commands(line).isEmpty()) {
                return MESSAGES.get("no-such-command", typed, Names.suggestion(typed, commands(line)));
            }
        }
        return MESSAGES.get("usage", Message.of(e), line.getCommandSpec().qualifiedName());
    }

    private int fail(int status, Message message, Throwable cause) {
        fail(status, message);
        if (debug) {
            cause.printStackTrace(err);
        }
        return status;
    }

    private int fail(int status, Message message) {
        err.println("meniscus: " + TextTable.printable(message.text()));
        return status;
    }
}
