package org.meniscus.calc.salinity.internal;

import static org.meniscus.calc.salinity.internal.SalinityMessages.MESSAGES;

import java.util.Locale;
import org.meniscus.api.Parameter;
import org.meniscus.uncertainty.message.Message;

/** A quantity from which salinity is found. */
enum Route {
    DENSITY("density", "Density", "kg/m3", 950, 1300),
    INDEX("refractive-index", "Refractive index", "1", 1.3, 1.45),
    SPEED("sound-speed", "Speed of sound", "m/s", 1300, 1900);

    final Parameter reading;
    final Parameter correction;
    final Parameter salinity;
    /** For the middle of a label. */
    final String words;

    Route(String name, String label, String unit, double lowest, double highest) {
        words = label.toLowerCase(Locale.ROOT);
        correction = Parameter.quantity(name + "-correction", "Correction to the " + words, unit)
                .systematic()
                .optional()
                .measured()
                .plausible((lowest - highest) / 10, (highest - lowest) / 10)
                .withHelp("From the instrument's calibration. It is added to the reading.");
        reading = Parameter.quantity(name, label, unit)
                .positive()
                .systematic()
                .optional()
                .measured(correction)
                .plausible(lowest, highest);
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
