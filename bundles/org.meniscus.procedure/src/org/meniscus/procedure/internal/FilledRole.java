package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.acquisition.Instrument;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Reading;
import org.meniscus.files.YamlNode;
import org.meniscus.uncertainty.message.Message;

/**
 * A role as it is filled in one run.
 *
 * @param instrument empty if the operator types its readings, or if it is left out
 */
record FilledRole(String role, Optional<Instrument> instrument, List<Parameter> channels, boolean absent) {
    /** One of a role's channels. */
    record Channel(FilledRole source, Parameter parameter) {
        Optional<Reading> in(Map<FilledRole, List<Reading>> readings) {
            return readings.get(source).stream()
                    .filter(reading -> reading.channel().equals(parameter.name()))
                    .findFirst();
        }

        /** Why its reading must not be used, if it must not. */
        Optional<Message> fault(Map<FilledRole, List<Reading>> readings) {
            if (in(readings).isEmpty()) {
                return Optional.of(MESSAGES.get("no-reading", this));
            }
            Reading reading = in(readings).get();
            if (reading.status() != Reading.Status.OK) {
                return Optional.of(
                        reading.reason().isBlank()
                                ? MESSAGES.get(
                                        "unusable", this, reading.status().text())
                                : MESSAGES.get(
                                        "unusable-because",
                                        this,
                                        reading.status().text(),
                                        reading.reason().stripTrailing()));
            }
            return reading.waveform()
                    .filter(trace -> Arrays.stream(trace.samples()).anyMatch(Double::isNaN))
                    .map(trace -> MESSAGES.get("clipped", this));
        }

        @Override
        public String toString() {
            return source.role + "." + parameter.name();
        }
    }

    Instrument required(String key, YamlNode at) {
        return instrument.orElseThrow(() -> at.problem(key, MESSAGES.get("instrument-needed", role)));
    }

    /** As it is known once it has connected. */
    boolean isSimulated() {
        return instrument.filter(present -> present.used().simulated()).isPresent();
    }
}
