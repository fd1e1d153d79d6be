package org.meniscus.lab.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.ErrorManager;
import java.util.logging.FileHandler;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import org.eclipse.jdt.annotation.Nullable;

/** Writes the log into a few files of limited size. They are made at the first entry, so most commands write nothing. */
final class RotatingLog extends Handler {
    static final int LARGEST_BYTES = 1 << 20;
    static final int FILES = 5;

    private final Path folder;
    private Optional<FileHandler> files = Optional.empty();

    RotatingLog(Path folder) {
        this.folder = folder;
    }

    @Override
    public synchronized void publish(@Nullable LogRecord entry) {
        if (entry == null) {
            return;
        }
        try {
            if (files.isEmpty()) {
                files = Optional.of(open());
            }
            files.get().publish(entry);
        } catch (IOException e) {
            // A lab on read-only media has no log, and what nobody has seen must not be lost with it.
            if (!LabLog.SHOWN.equals(entry.getLoggerName())
                    && entry.getLevel().intValue() >= java.util.logging.Level.WARNING.intValue()) {
                System.err.print("meniscus: " + new LineFormat().format(entry));
            }
        }
    }

    @Override
    public void flush() {
        // Each entry is flushed as it is written.
    }

    @Override
    public synchronized void close() {
        files.ifPresent(FileHandler::close);
        files = Optional.empty();
    }

    private FileHandler open() throws IOException {
        Files.createDirectories(folder);
        // A second process that logs at the same time gets files of its own, with a number at their end.
        String pattern = folder.toAbsolutePath().toString().replace("%", "%%") + "/meniscus-%g.log";
        FileHandler handler = new FileHandler(pattern, LARGEST_BYTES, FILES, true);
        handler.setEncoding(StandardCharsets.UTF_8.name());
        handler.setFormatter(new LineFormat());
        handler.setErrorManager(new ErrorManager() {
            @Override
            public void error(@Nullable String message, @Nullable Exception cause, int code) {
                // On a full disk the failed write that matters is reported by itself, in a clearer sentence.
            }
        });
        return handler;
    }

    private static final class LineFormat extends Formatter {
        @Override
        public String format(@Nullable LogRecord given) {
            LogRecord entry = Objects.requireNonNull(given);
            StringWriter text = new StringWriter();
            Throwable thrown = entry.getThrown();
            text.append(entry.getInstant().truncatedTo(ChronoUnit.MILLIS) + " " + entry.getLevel() + " "
                    + entry.getLoggerName() + ": " + formatMessage(entry) + "\n");
            if (thrown != null) {
                thrown.printStackTrace(new PrintWriter(text));
            }
            // Every further line is indented, so that no user's text can pass for an entry.
            return text.toString().strip().replaceAll("\\R", "\n  ") + "\n";
        }
    }
}
