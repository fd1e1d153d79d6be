package org.meniscus.driver.textline.internal;

import static org.meniscus.driver.textline.internal.TextLineDriverMessages.MESSAGES;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.regex.Matcher;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Reading.Status;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;

/** Imitates a definition's example. Each number follows the quantity that is named as its channel, with a digit of noise. */
final class SimulatedInstrument implements Simulator {
    private record Field(int start, int end, String layout, DoubleSupplier sensor) {}

    private static final String PLAIN_EXAMPLE = "1.0000";

    private final Simulation simulation;
    private final Settings settings;
    private final String example;
    private final List<Field> fields = new ArrayList<>();

    SimulatedInstrument(Simulation simulation, Settings settings) {
        this.simulation = simulation;
        this.settings = settings;
        LineDefinition definition = new LineDefinition(settings);
        boolean plain = LineDefinition.PATTERN.defaultText().equals(Optional.of(settings.text(LineDefinition.PATTERN)));
        LineDefinition.require(
                plain || settings.has(LineDefinition.EXAMPLE), LineDefinition.EXAMPLE, MESSAGES.later("no-example"));
        LineDefinition.require(
                !settings.has(LineDefinition.IDENTITY_REQUEST) || settings.has(LineDefinition.IDENTITY_EXAMPLE),
                LineDefinition.IDENTITY_EXAMPLE,
                MESSAGES.later("no-identity-example"));
        example = settings.has(LineDefinition.EXAMPLE)
                ? settings.text(LineDefinition.EXAMPLE).strip()
                : local(PLAIN_EXAMPLE);
        Matcher groups = definition.match(example);
        for (Parameter channel : definition.channels()) {
            int group = fields.size() + 1;
            String text = groups.group(group).replace(" ", "").replace(',', '.');
            BigDecimal written = new BigDecimal(text);
            String digits = text.matches(".*[eE].*")
                    ? written.precision() - 1 + (text.contains("E") ? "E" : "e")
                    : written.scale() + "f";
            DoubleSupplier sensor = simulation.sensor(
                    channel,
                    channel.name(),
                    written.doubleValue(),
                    written.ulp().doubleValue());
            fields.add(new Field(
                    groups.start(group), groups.end(group), (text.matches("[-+].*") ? "%+." : "%.") + digits, sensor));
        }
        if (!settings.has(LineDefinition.REQUEST)) {
            simulation.startStream(Duration.ofMillis(500), this::reading);
        }
    }

    @Override
    public void receive(String command) {
        if (is(LineDefinition.REQUEST, command)) {
            reading();
        } else if (is(LineDefinition.IDENTITY_REQUEST, command)) {
            simulation.reply(settings.text(LineDefinition.IDENTITY_EXAMPLE));
        }
    }

    private boolean is(Parameter request, String command) {
        return settings.has(request) && settings.text(request).equals(command);
    }

    private void reading() {
        if (settings.has(LineDefinition.OVERLOAD) && simulation.range() != Status.OK) {
            simulation.reply(settings.text(LineDefinition.OVERLOAD));
            return;
        }
        StringBuilder line = new StringBuilder(example);
        for (int i = fields.size() - 1; i >= 0; i--) {
            Field field = fields.get(i);
            line.replace(
                    field.start(),
                    field.end(),
                    local(Wire.format(field.layout(), field.sensor().getAsDouble())));
        }
        simulation.reply(line.toString());
    }

    private String local(String number) {
        return settings.text(LineDefinition.DECIMAL).equals("comma") ? number.replace('.', ',') : number;
    }
}
