package org.meniscus.driver.druck.internal;

import static org.meniscus.driver.druck.internal.DruckDriverMessages.MESSAGES;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Wire;

/** The lines of Druck's DUCI protocol, between one instrument and a computer with the address 99. */
record Duci(String address, boolean checksums) {
    String command(String body) {
        return sealed("#" + address + "99" + body);
    }

    String reply(String body) {
        return sealed("!99" + address + body);
    }

    /** A regular expression, with the line before its checksum and the value as groups. */
    String replyTo(String code) {
        return "(?i)(!99" + address + code + " *=([^:]*))(?::\\d\\d)?";
    }

    String ask(Link link, String code) {
        return value(code, link.query(command(code + "?")));
    }

    String value(String code, String reply) {
        Matcher parts = Wire.match(Pattern.compile(replyTo(code)), reply);
        if (!reply.equals(sealed(parts.group(1)))) {
            throw new InstrumentException(Failure.BAD_REPLY, MESSAGES.get("bad-checksum"));
        }
        return parts.group(2).strip();
    }

    private String sealed(String line) {
        return checksums ? Wire.format("%s:%02d", line, (line + ":").chars().sum() % 100) : line;
    }
}
