package org.meniscus.api.instrument;

import static org.meniscus.api.internal.ApiMessages.MESSAGES;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What instruments that speak SCPI have in common. {@link ScpiSimulator} is the other side. */
public final class Scpi {
    private static final String IDENTITY = "[A-Za-z][\\w .&-]{2,},[\\w .-]+,[\\w .-]*,[ -~]*";
    private static final Pattern ERROR = Pattern.compile(" *([-+]?\\d{1,5}), *\"(.*)\" *");

    private Scpi() {}

    /** Begins a declaration, with a line feed at the end of commands and replies. */
    public static DriverDeclaration.Builder declaration(String title) {
        return DriverDeclaration.builder(title)
                .lineDefault(LineSettings.TERMINATOR, "lf")
                .replyEnd("\n");
    }

    /** Gets in step by {@code *IDN?}, and says what the instrument is. A serial number of 0 means that it does not tell. */
    public static void identify(Link link) {
        String reply = link.synchronise("*IDN?", IDENTITY);
        String serialNumber = reply.split(",", -1)[2].strip();
        link.identify(reply, serialNumber.equals("0") ? "" : serialNumber);
    }

    /** Sends commands that have no reply, and throws at the first that the instrument puts in its error queue. */
    public static void command(Link link, String... commands) {
        link.send("*CLS");
        for (String command : commands) {
            link.send(command);
            Matcher error = link.query("SYST:ERR?", ERROR);
            if (Integer.parseInt(error.group(1)) != 0) {
                throw InstrumentException.refused(MESSAGES.get(
                        "scpi-refused", Wire.escaped(command), Wire.escaped(error.group(2)), error.group(1)));
            }
        }
    }
}
