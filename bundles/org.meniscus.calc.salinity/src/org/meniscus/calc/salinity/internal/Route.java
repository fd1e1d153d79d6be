package org.meniscus.calc.salinity.internal;

import static org.meniscus.calc.salinity.internal.SalinityMessages.MESSAGES;

import java.util.Locale;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Conversion;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.QuantityKinds;
import org.meniscus.uncertainty.message.Message;

/** A quantity from which salinity is found. */
enum Route {
    DENSITY("density", "Density", "kg/m3", 950, 1300, QuantityKinds.DENSITY, Condition.PRESSURE, "101325 Pa"),
    INDEX(
            "refractive-index",
            "Refractive index",
            "1",
            1.3,
            1.45,
            QuantityKinds.REFRACTIVE_INDEX,
            Condition.WAVELENGTH,
            "589.3 nm"),
    SPEED(
            "sound-speed",
            "Speed of sound",
            "m/s",
            1300,
            1900,
            QuantityKinds.SOUND_SPEED,
            Condition.PRESSURE,
            "101325 Pa");

    final Parameter reading;
    final Parameter correction;
    final Parameter salinity;
    /** For the middle of a label. */
    final String words;

    /** @param condition besides the temperature, with the value that the NaCl table has for it */
    Route(
            String name,
            String label,
            String unit,
            double lowest,
            double highest,
            String kind,
            String condition,
            String inTable) {
        words = label.toLowerCase(Locale.ROOT);
        correction = Parameter.quantity(name + "-correction", "Correction to the " + words, unit)
                .systematic()
                .optional()
                .measured()
                .plausible((lowest - highest) / 10, (highest - lowest) / 10)
                .meaning(Meaning.of(QuantityKinds.CORRECTION).converting(Conversion.ERROR_TO_CORRECTION))
                .withHelp("From the instrument's calibration. It is added to the reading.");
        reading = Parameter.quantity(name, label, unit)
                .positive()
                .systematic()
                .optional()
                .meaning(Meaning.of(kind)
                        .at(
                                ConditionRule.input(Condition.TEMPERATURE, "temperature")
                                        .within("0.005 K", "0.05 K"),
                                ConditionRule.input(condition, condition)
                                        .passedOn()
                                        .ifStated(),
                                ConditionRule.fixed(condition, inTable).ifStated()))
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
