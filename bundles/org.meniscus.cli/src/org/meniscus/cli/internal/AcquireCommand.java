package org.meniscus.cli.internal;

import static org.meniscus.cli.internal.CliMessages.MESSAGES;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.files.YamlNode;
import org.meniscus.job.TypedValues;
import org.meniscus.lab.LabInstruments;
import org.meniscus.lab.ReadingRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Take readings from an instrument.",
        customSynopsis = {
            "meniscus acquire DRIVER ADDRESS [setting=value ...] [OPTIONS]",
            "       meniscus acquire INSTRUMENT [setting=value ...] [OPTIONS]"
        })
final class AcquireCommand implements Action {
    private static final Parameter INTERVAL =
            Parameter.quantity("--interval", "Interval", "s").withLimits(0, 31e6);

    @Parameters(
            index = "0",
            paramLabel = "DRIVER|INSTRUMENT",
            description = "A driver's id, or a name from 'meniscus instrument list'.")
    String id = "";

    @Parameters(
            index = "1..*",
            paramLabel = "ADDRESS setting=value",
            description = "tcp://HOST:PORT, serial:DEVICE or sim:, and settings from 'meniscus describe DRIVER'.")
    List<String> rest = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "How many readings of each channel. Default: 1.")
    long count = 1;

    @Option(names = "--interval", paramLabel = "TIME", description = "Such as 2s. Default: as fast as they come.")
    String interval = "0 s";

    @Option(names = "--timeout", paramLabel = "TIME", description = "How long a reading may take, such as 5s.")
    String timeout = "";

    @Option(names = "--save", description = "Save the run as a record, each reading before it is shown.")
    boolean save;

    @Mixin
    OperatorOption operator = new OperatorOption();

    @Override
    public boolean followsPlugins() {
        return true;
    }

    @Override
    public void run(CommandContext session) {
        if (count < 1) {
            throw new InputException(MESSAGES.get("at-least-one").at("--count"));
        }
        double seconds = new YamlNode.Text(interval, "")
                .checked(INTERVAL.name(), () -> TypedValues.quantity(INTERVAL, interval));
        Duration period = Duration.ofNanos((long) Math.ceil(seconds * 1e9));
        session.ctrlC.interrupts(() -> {
            try (ReadingRun run = session.lab.as(operator.name).instruments().acquire(setup(session), period, count)) {
                ReadingRun.Begun begun = run.begin(save);
                begun.warnings().forEach(session::tell);
                show(session, run, begun);
            }
        });
    }

    private InstrumentSetup setup(CommandContext session) {
        boolean addressed = !rest.isEmpty() && !rest.get(0).matches("[\\w.-]+=.*");
        List<String> settings = new ArrayList<>(rest.subList(addressed ? 1 : 0, rest.size()));
        if (!timeout.isEmpty()) {
            settings.add(LineSettings.TIMEOUT.name() + "=" + timeout);
        }
        InstrumentSetup typed =
                InstrumentSetup.of(id, addressed ? rest.get(0) : "", settings).relativeTo(session.path(""));
        if (addressed) {
            return typed;
        }
        LabInstruments instruments = session.lab.instruments();
        if (!instruments.names().contains(id)
                && session.lab.catalogue().driverIds().contains(id)) {
            throw new InputException(MESSAGES.get("no-address", id));
        }
        InstrumentSetup setup = instruments.setup(id);
        for (Map.Entry<String, String> setting : typed.settings().entrySet()) {
            setup = setup.withSetting(setting.getKey(), setting.getValue());
        }
        return setup;
    }

    private static void show(CommandContext session, ReadingRun run, ReadingRun.Begun begun) {
        InstrumentUsed used = begun.instrument();
        Optional<String> record = begun.record();
        if (session.json) {
            Json.write(
                    session.out,
                    json -> json.put("record", record)
                            .put("simulated", used.simulated())
                            .name("instrument")
                            .object(fields -> ReadingViews.fields(fields, used))
                            .name("readings")
                            .array(
                                    List.of(run),
                                    only -> each(session, only, reading -> {
                                        json.object(fields -> ReadingViews.fields(fields, reading))
                                                .flush();
                                    })));
        } else {
            session.out.println(ReadingViews.heading(used));
            record.ifPresent(id -> session.out.println("Saving as the record " + id + "."));
            each(session, run, reading -> session.out.println(ReadingViews.line(reading)));
        }
    }

    private static void each(CommandContext session, ReadingRun run, Consumer<Reading> display) {
        run.take(readings -> {
            readings.forEach(display);
            if (session.out.checkError()) {
                Thread.currentThread().interrupt();
            }
        });
    }
}
