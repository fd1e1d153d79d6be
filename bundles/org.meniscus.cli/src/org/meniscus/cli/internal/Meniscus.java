package org.meniscus.cli.internal;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.files.LabFolder;
import org.meniscus.files.Names;
import org.meniscus.plugins.PluginException;
import org.meniscus.store.StoreException;
import org.meniscus.uncertainty.InvalidValueException;
import org.osgi.framework.BundleContext;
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
    private static final int FAILURE = 3;
    private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("calc", CalcCommand::new);
        COMMANDS.put("describe", DescribeCommand::new);
        COMMANDS.put("example", ExampleCommand::new);
        COMMANDS.put("table", TableCommand::new);
        COMMANDS.put("acquire", AcquireCommand::new);
        COMMANDS.put("simulate", SimulateCommand::new);
        COMMANDS.put("instrument", InstrumentCommand::new);
        COMMANDS.put("run", RunCommand::new);
        COMMANDS.put("record", RecordCommand::new);
        COMMANDS.put("standard", StandardCommand::new);
        COMMANDS.put("plugin", PluginCommand::new);
        COMMANDS.put("validate", ValidateCommand::new);
        COMMANDS.put("warm-up", WarmUpCommand::new);
    }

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

    private final BundleContext context;
    private final PrintWriter out = CommandContext.writer(FileDescriptor.out);
    private final PrintWriter err = CommandContext.writer(FileDescriptor.err);

    Meniscus(BundleContext context) {
        this.context = context;
    }

    int execute(String... arguments) {
        try {
            dispatch(commandLine(arguments).parseArgs(arguments));
            return out.checkError() ? fail(FAILURE, "The output could not be written.") : 0;
        } catch (ParameterException e) {
            return fail(BAD_INPUT, usageMessage(e), e);
        } catch (InvalidValueException e) {
            return fail(BAD_INPUT, String.valueOf(e.getMessage()), e);
        } catch (InstrumentException | PluginException e) {
            return fail(FAILURE, String.valueOf(e.getMessage()), e);
        } catch (OutOfMemoryError e) {
            return fail(FAILURE, "There is not enough memory. Split the job, or set MENISCUS_JAVA_OPTIONS=-Xmx8g.", e);
        } catch (RuntimeException | LinkageError e) {
            // A catch clause of its own would load the store at every start.
            if (e instanceof StoreException) {
                return fail(FAILURE, String.valueOf(e.getMessage()), e);
            }
            return fail(FAILURE, "Meniscus failed: " + e + ". Run the command with --debug and report this.", e);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only the command in use is set up, since reading every command's annotations slows the start. */
    private CommandLine commandLine(String... arguments) {
        CommandLine line = new CommandLine(this);
        boolean named = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
        for (String name : named ? List.of(arguments[0]) : List.copyOf(COMMANDS.keySet())) {
            line.addSubcommand(name, COMMANDS.get(name).get());
        }
        return line.setExpandAtFiles(false).setUsageHelpWidth(110);
    }

    private void dispatch(ParseResult parsed) {
        List<CommandLine> chain = parsed.asCommandLineList();
        CommandLine last = chain.get(chain.size() - 1);
        if (version) {
            out.println("Meniscus " + context.getBundle().getVersion());
        } else if (help) {
            last.usage(out, CommandLine.Help.Ansi.OFF);
        } else if (last.<Object>getCommand() instanceof Action action) {
            Path folder = lab;
            try (CommandContext session = new CommandContext(
                    context, folder == null ? LabFolder.byDefault() : new LabFolder(folder), action, json, out, err)) {
                action.run(session);
            }
        } else {
            throw new ParameterException(last, "Name a command: " + String.join(", ", commands(last)));
        }
    }

    private static List<String> commands(CommandLine line) {
        return line.getSubcommands().entrySet().stream()
                .filter(command ->
                        !command.getValue().getCommandSpec().usageMessage().hidden())
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String usageMessage(ParameterException e) {
        CommandLine line = e.getCommandLine();
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            List<String> options = line.getCommandSpec().options().stream()
                    .flatMap(option -> Arrays.stream(option.names()))
                    .toList();
            if (typed.startsWith("-")) {
                return "There is no option " + typed + "." + Names.suggestion(typed, options);
            }
            if (!commands(line).isEmpty()) {
                return "There is no command '" + typed + "'." + Names.suggestion(typed, commands(line));
            }
        }
        return e.getMessage() + ". See '" + line.getCommandSpec().qualifiedName() + " --help'.";
    }

    private int fail(int status, String message, Throwable cause) {
        fail(status, message);
        if (debug) {
            cause.printStackTrace(err);
        }
        return status;
    }

    private int fail(int status, String message) {
        err.println("meniscus: " + TextTable.printable(message));
        return status;
    }
}
