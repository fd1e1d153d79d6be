package org.meniscus.driver.textline.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Settings;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Simulator;
import org.meniscus.api.instrument.Wire;
import org.osgi.service.component.annotations.Component;

/** A driver that a lab defines, for an instrument that gives its reading as one line of text. */
@Component
@Plugin("text-line")
public final class TextLine implements Driver {
    @Override
    public DriverDeclaration declaration() {
        return described()
                .channels(Parameter.anyQuantity("value", "As named by the setting channel"))
                .build();
    }

    @Override
    public DriverDeclaration declaration(Settings settings) {
        DriverDeclaration.Builder builder = described();
        new LineDefinition(settings).channels().forEach(builder::channels);
        return builder.build();
    }

    @Override
    public Device connect(Link link, Settings settings) {
        LineDefinition definition = new LineDefinition(settings);
        if (settings.has(LineDefinition.IDENTITY_REQUEST)) {
            String pattern = settings.text(LineDefinition.IDENTITY_PATTERN);
            String reply = link.synchronise(settings.text(LineDefinition.IDENTITY_REQUEST), pattern);
            Matcher identity = Wire.match(Pattern.compile(pattern), reply);
            link.identify(reply, identity.groupCount() > 0 && identity.start(1) >= 0 ? identity.group(1) : "");
        }
        return readout -> definition.report(
                readout,
                settings.has(LineDefinition.REQUEST) ? link.query(settings.text(LineDefinition.REQUEST)) : link.line());
    }

    @Override
    public Simulator simulate(Simulation simulation, Settings settings) {
        return new SimulatedInstrument(simulation, settings);
    }

    private static DriverDeclaration.Builder described() {
        return DriverDeclaration.builder("Any instrument that gives a reading as a line of text")
                .sources("The lab's own definition")
                .settings(
                        LineDefinition.REQUEST,
                        LineDefinition.PATTERN,
                        LineDefinition.CHANNEL,
                        LineDefinition.UNIT,
                        LineDefinition.DECIMAL,
                        LineDefinition.EXAMPLE,
                        LineDefinition.OVERLOAD,
                        LineDefinition.UNSTABLE,
                        LineDefinition.IDENTITY_REQUEST,
                        LineDefinition.IDENTITY_PATTERN,
                        LineDefinition.IDENTITY_EXAMPLE)
                .mayEcho();
    }
}
