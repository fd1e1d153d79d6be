package org.meniscus.cli.internal;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;

/** Shows how far a long calculation has come: on one line at a terminal, and in steps of a tenth in a log. */
final class ProgressLine implements DoubleConsumer, AutoCloseable {
    private static final long QUIET_NANOSECONDS = 2_000_000_000L;

    private final PrintWriter err;
    private final long start = System.nanoTime();
    private int shown = -1;

    ProgressLine(PrintWriter err) {
        this.err = err;
    }

    @Override
    public void accept(double fraction) {
        if (fraction >= 1 || System.nanoTime() - start < QUIET_NANOSECONDS) {
            return;
        }
        boolean terminal = System.console() != null;
        int percent = terminal ? (int) (100 * fraction) : 10 * (int) (10 * fraction);
        if (percent > shown) {
            shown = percent;
            err.print("meniscus: " + percent + " % done; Ctrl-C cancels" + (terminal ? "\r" : System.lineSeparator()));
            err.flush();
        }
    }

    @Override
    public void close() {
        if (shown >= 0 && System.console() != null) {
            err.println();
            err.flush();
        }
    }
}
