package org.meniscus.driver.keysight.internal;

import java.time.Duration;
import java.util.List;
import org.meniscus.api.instrument.Device;
import org.meniscus.api.instrument.Link;
import org.meniscus.api.instrument.Readout;
import org.meniscus.api.instrument.Scpi;

/** A meter that is configured again after a failure, since it may have been restarted. */
final class ReconfiguredMeter implements Device {
    private final Link link;
    private final String[] configuration;
    private final Duration longest;
    private final Parser parser;
    private boolean configured;

    interface Parser {
        void report(Readout readout, String reply);
    }

    ReconfiguredMeter(Link link, List<String> configuration, Duration longest, Parser parser) {
        this.link = link;
        this.configuration = configuration.toArray(String[]::new);
        this.longest = longest;
        this.parser = parser;
        Scpi.command(link, this.configuration);
        configured = true;
    }

    @Override
    public void read(Readout readout) {
        if (!configured) {
            Scpi.command(link, configuration);
        }
        configured = false;
        link.send("READ?");
        link.allow(longest);
        parser.report(readout, link.line());
        configured = true;
    }

    boolean isConfigured() {
        return configured;
    }
}
