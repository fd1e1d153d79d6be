package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.files.DataFiles;
import org.meniscus.lab.ProcedureRun;
import org.meniscus.procedure.Prompt;
import org.meniscus.procedure.RunDisplay;
import org.meniscus.uncertainty.Unit;

/** A procedure's face in a terminal. It writes to standard error, and takes a line of standard input for each prompt. */
final class Terminal implements RunDisplay {
    private static final long STATUS_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final CommandContext session;
    private final ProcedureRun run;
    private final boolean showReadings;
    private final BufferedReader in;
    /** A terminal that is frozen, or a pipe that is full, must not hold up a temperature loop. */
    private final ExecutorService output = Executors.newSingleThreadExecutor(Terminal::daemon);

    private String step = "";
    private long lastStatus;

    Terminal(CommandContext session, ProcedureRun run, boolean showReadings) {
        this.session = session;
        this.run = run;
        in = new BufferedReader(new InputStreamReader(session.in, StandardCharsets.UTF_8));
        this.showReadings = showReadings;
    }

    @Override
    public void started(List<InstrumentUsed> instruments) {
        instruments.forEach(used -> say(ReadingViews.heading(used)));

        say("Saving the readings as the record " + run.readings().orElseThrow() + ". Ctrl-C stops the run.");
    }

    @Override
    public void step(long number, long total, String description, String place) {
        step = description;
        lastStatus = System.nanoTime();
        say("[" + number + "/" + total + "] " + description);
    }

    @Override
    public CompletableFuture<String> prompt(Prompt prompt) {
        if (!prompt.complaint().isEmpty()) {
            notice(prompt.complaint());
        } else if (!prompt.text().equals(step)) {
            notice(prompt.text());
        }
        String unit = prompt.unit()
                .filter(known -> !known.equals(Unit.ONE))
                .map(known -> " (" + known.symbol() + ")")
                .orElse("");
        String question = prompt.asks().isEmpty() ? "Press Enter to go on. " : prompt.asks() + unit + ": ";
        return CompletableFuture.supplyAsync(() -> answer(question), task -> output.execute(daemon(task)::start));
    }

    @Override
    public void readings(String role, List<Reading> readings) {
        if (showReadings) {
            readings.forEach(reading -> notice(role + "  " + ReadingViews.line(reading)));
        }
    }

    @Override
    public void status(String text) {
        if (System.nanoTime() - lastStatus >= STATUS_NANOS) {
            lastStatus = System.nanoTime();
            notice(text);
        }
    }

    @Override
    public void notice(String text) {
        say("    " + text);
    }

    @Override
    public void row(String table, List<String> headings, List<String> cells) {
        notice(IntStream.range(0, cells.size())
                .mapToObj(i -> headings.get(i) + " = " + cells.get(i))
                .collect(Collectors.joining(", ")));
    }

    /** Waits until all has been shown. */
    void finish() {
        CompletableFuture.runAsync(output::shutdown, output).join();
    }

    private String answer(String question) {
        try {
            boolean typed = isKeyboard();
            // A key that was pressed too early must not confirm a weight that is not yet on the pan.
            while (typed && in.ready()) {
                in.read();
            }
            session.err.print("    " + question + (typed ? "" : "\n"));
            session.err.flush();
            String line = in.readLine();
            if (line == null) {
                throw new InputException(MESSAGES.get("input-ended"));
            }
            return line;
        } catch (IOException e) {
            throw new InputException(MESSAGES.get("input-unreadable", DataFiles.reason(e)));
        }
    }

    /** Java has no console once the output is redirected, though the input may still be typed. */
    private static boolean isKeyboard() {
        try {
            return System.console() != null
                    || Path.of("/dev/stdin").toRealPath().toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return false;
        }
    }

    private void say(String line) {
        output.execute(() -> {
            session.err.println(TextTable.printable(line));
            session.err.flush();
        });
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "Meniscus terminal");
        thread.setDaemon(true);
        return thread;
    }
}
