package org.meniscus.acquisition.internal;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Settings;
import org.meniscus.files.Names;
import org.meniscus.job.TypedValues;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Settings as they were typed, each checked against its declaration. */
public final class CheckedSettings implements Settings {
    /** Enough for any instrument, and few enough to drop what a change of unit leaves in the last digits. */
    private static final MathContext DIGITS = new MathContext(12);

    private final Map<String, Parameter> declared = new LinkedHashMap<>();
    private final Map<String, String> values = new LinkedHashMap<>();

    /** @param owner whose settings they are, for a complaint */
    public CheckedSettings(Supplier<Message> owner, List<Parameter> parameters, Map<String, String> given) {
        for (Parameter parameter : parameters) {
            declared.put(parameter.name(), parameter);
            parameter.defaultText().ifPresent(text -> values.put(parameter.name(), text));
        }
        given.forEach((typed, text) -> values.put(
                find(typed, declared.keySet(), hint -> MESSAGES.get("no-such-setting", owner.get(), typed, hint)),
                text));
        declared.values().stream()
                .filter(parameter -> has(parameter) || parameter.isRequired())
                .forEach(this::check);
    }

    /**
     * The declared spelling of a name.
     *
     * @param unknown words the complaint, given a suggestion
     */
    public static String find(String typed, Collection<String> names, Function<Message, Message> unknown) {
        return names.stream()
                .filter(name -> Names.key(name).equals(Names.key(typed)))
                .findFirst()
                .orElseThrow(() -> new InputException(typed, unknown.apply(Names.suggestion(typed, names))));
    }

    public static InputException problem(String name, Message message) {
        return new InputException(name, message.at(name));
    }

    /** Every value in force, with the defaults. */
    public Map<String, String> values() {
        return Collections.unmodifiableMap(values);
    }

    @Override
    public boolean has(Parameter parameter) {
        return values.containsKey(parameter.name());
    }

    @Override
    public double number(Parameter parameter) {
        double si = read(parameter, text -> TypedValues.quantity(parameter, text));
        Unit unit = parameter.unit().orElse(Unit.ONE);
        double number = unit.fromSi(si);
        // Taking off the zero of the Celsius scale leaves an error that is not relative to the result.
        return new BigDecimal(unit.hasOffset() ? Math.rint(number * 1e9) / 1e9 : number)
                .round(DIGITS)
                .doubleValue();
    }

    @Override
    public int integer(Parameter parameter) {
        return read(parameter, text -> TypedValues.integer(parameter, text));
    }

    @Override
    public String text(Parameter parameter) {
        return read(parameter, text -> TypedValues.text(parameter, text));
    }

    private void check(Parameter parameter) {
        switch (parameter.kind()) {
            case QUANTITY -> number(parameter);
            case INTEGER -> integer(parameter);
            default -> text(parameter);
        }
    }

    private <T> T read(Parameter parameter, Function<String, T> reader) {
        String name = parameter.name();
        if (!has(parameter)) {
            throw problem(name, MESSAGES.get("setting-needed", name));
        }
        try {
            return reader.apply(values.get(name));
        } catch (InvalidValueException e) {
            throw problem(name, Message.of(e));
        }
    }
}
