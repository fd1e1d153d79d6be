package org.meniscus.calc.salinity.internal;

import static org.meniscus.calc.salinity.internal.SalinityMessages.MESSAGES;

import java.util.Locale;
import org.meniscus.api.Parameter;
import org.meniscus.uncertainty.message.Message;

/** A quantity from which salinity is found. */
enum Route {
    DENSITY("density", "Density", "kg/m3"),
    INDEX("refractive-index", "Refractive index", "1"),
    SPEED("sound-speed", "Speed of sound", "m/s");

    final Parameter reading;
    final Parameter correction;
    final Parameter salinity;
    /** For the middle of a label. */
    final String words;

    Route(String name, String label, String unit) {
        words = label.toLowerCase(Locale.ROOT);
        reading = Parameter.quantity(name, label, unit).positive().systematic().optional();
        correction = Parameter.quantity(name + "-correction", "Correction to the " + words, unit)
                .systematic()
                .optional()
                .withHelp("From the instrument's calibration. It is added to the reading.");
        salinity = SalinityParameters.SALINITY.renamed("salinity-from-" + name, "Salinity from " + words);
    }

    Message inSentence() {
        return switch (this) {
            case DENSITY -> MESSAGES.get("density");
            case INDEX -> MESSAGES.get("refractive-index");
            case SPEED -> MESSAGES.get("sound-speed");
        };
    }
}
