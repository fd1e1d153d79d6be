package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Settings;

/** How one instrument's text is laid on the line. */
public record Framing(Charset charset, String terminator, String replyEnd, String prompt, boolean mayEcho) {
    private static final Map<String, String> TERMINATORS = Map.of("crlf", "\r\n", "cr", "\r", "lf", "\n", "none", "");
    private static final String SAMPLE = "#0A\r\n";

    static Framing of(DriverDeclaration declaration, Settings settings) {
        return new Framing(
                charset(settings.text(LineSettings.ENCODING)),
                TERMINATORS.get(settings.text(LineSettings.TERMINATOR)),
                declaration.replyEnd(),
                declaration.prompt(),
                declaration.mayEcho());
    }

    /** Lines are found among the bytes before they are decoded, so the encoding has to agree with ASCII. */
    private static Charset charset(String name) {
        if (name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name)) {
            Charset charset = Charset.forName(name);
            if (charset.canEncode()
                    && Arrays.equals(SAMPLE.getBytes(charset), SAMPLE.getBytes(StandardCharsets.US_ASCII))) {
                return charset;
            }
        }
        throw CheckedSettings.problem(LineSettings.ENCODING.name(), MESSAGES.get("bad-encoding", name));
    }

    boolean endsLine(byte code) {
        return code == '\r' || code == '\n' || (code & 0xff) == replyEnd.charAt(replyEnd.length() - 1);
    }

    /** A line without prompts before it, or the first part of a longer reply end after it. */
    String bare(String line) {
        int from = 0;
        while (!prompt.isEmpty() && line.startsWith(prompt, from)) {
            from += prompt.length();
        }
        String rest = line.substring(from);
        String ending = replyEnd.substring(0, replyEnd.length() - 1);
        return rest.endsWith(ending) ? rest.substring(0, rest.length() - ending.length()) : rest;
    }
}
