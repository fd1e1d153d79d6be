package org.meniscus.cli.internal;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** Where one command runs: its folder, its environment and its standard streams. */
record Streams(Path folder, Map<String, String> environment, InputStream in, PrintWriter out, PrintWriter err) {
    static Streams of(
            Path folder, Map<String, String> environment, InputStream in, OutputStream out, OutputStream err) {
        return new Streams(folder, environment, in, writer(out), writer(err));
    }

    /** UTF-8 whatever the locale, so that µ and ± reach a file or a pipe unharmed. */
    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    }
}
