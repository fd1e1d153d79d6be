package org.meniscus.driver.antonpaar.internal;

import static org.meniscus.driver.antonpaar.internal.AntonPaarDriverMessages.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Wire;

/** A density meter's result. Its columns depend on the method, so they are found by their headings. */
final class ResultRow {
    private final List<String> headings;
    private final List<String> units;
    private final List<String> values;

    ResultRow(String headingLine, String unitLine, String valueLine) {
        headings = cells(headingLine);
        units = cells(unitLine);
        values = cells(valueLine);
        if (units.size() != headings.size() || values.size() != headings.size()) {
            throw InstrumentException.badReply(values.size() == headings.size() ? unitLine : valueLine);
        }
    }

    void report(Readout readout, Parameter channel, String heading) {
        for (int i = 0; i < headings.size(); i++) {
            if (headings.get(i).toLowerCase(Locale.ROOT).endsWith("condition")
                    && !values.get(i).equalsIgnoreCase("valid")) {
                readout.none(
                        channel,
                        Status.ERROR,
                        MESSAGES.get("not-valid", Wire.escaped(headings.get(i)), Wire.escaped(values.get(i))));
                return;
            }
        }
        for (int i = 0; i < headings.size(); i++) {
            if (headings.get(i).equalsIgnoreCase(heading)) {
                readout.value(channel, Wire.number(values.get(i)), units.get(i));
                return;
            }
        }
        readout.none(
                channel,
                Status.ERROR,
                MESSAGES.get(
                        "no-such-column",
                        Wire.escaped(heading),
                        channel.name(),
                        Wire.escaped(String.join(", ", headings))));
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split(";", -1)).map(String::strip).toList();
    }
}
