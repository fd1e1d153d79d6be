package org.meniscus.cli.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.meniscus.acquisition.Acquisition;
import org.meniscus.acquisition.Instrument;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.acquisition.InstrumentRegister;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.ReadingSink;
import org.meniscus.acquisition.SimulatedBench;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.files.YamlNode;
import org.meniscus.job.TypedValues;
import org.meniscus.plugins.PluginKind;
import org.meniscus.records.RunLog;
import org.meniscus.records.RunSetup;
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

    private boolean answered;
    private String lastFailure = "";

    @Override
    public void run(CommandContext session) {
        if (count < 1) {
            throw new InputException("--count: It must be at least 1.");
        }
        Duration period = InstrumentClock.duration(new YamlNode.Text(interval, "")
                .checked(INTERVAL.name(), () -> TypedValues.quantity(INTERVAL, interval)));
        CtrlC.interrupts(() -> {
            try (Instrument instrument = instrument(session)) {
                instrument.connect();
                if (save) {
                    saveAndShow(session, instrument, period);
                } else {
                    show(session, new Acquisition(instrument, period, count, ReadingSink.NONE), Optional.empty());
                }
            }
        });
        if (!answered && !lastFailure.isEmpty()) {
            throw new InstrumentException(Failure.BAD_REPLY, id + ": No reading succeeded. " + lastFailure);
        }
    }

    private Instrument instrument(CommandContext session) {
        SimulatedBench world = new SimulatedBench(InstrumentClock.real());
        boolean addressed = !rest.isEmpty() && !rest.get(0).matches("[\\w.-]+=.*");
        List<String> settings = new ArrayList<>(rest.subList(addressed ? 1 : 0, rest.size()));
        if (!timeout.isEmpty()) {
            settings.add(LineSettings.TIMEOUT.name() + "=" + timeout);
        }
        InstrumentSetup typed = InstrumentSetup.of(id, addressed ? rest.get(0) : "", settings);
        if (addressed) {
            return new Instrument(session.plugins, typed, world);
        }
        InstrumentRegister register = new InstrumentRegister(session.lab);
        if (!register.names().contains(id)
                && session.plugins.ids(PluginKind.DRIVER).contains(id)) {
            throw new InputException("Give an address after " + id + ": tcp://HOST:PORT, serial:DEVICE or sim:.");
        }
        InstrumentSetup setup = register.get(id);
        for (Map.Entry<String, String> setting : typed.settings().entrySet()) {
            setup = setup.withSetting(setting.getKey(), setting.getValue());
        }
        return Instrument.configured(session.plugins, setup, world);
    }

    private void saveAndShow(CommandContext session, Instrument instrument, Duration period) {
        session.archive()
                .standards()
                .overdue(List.of(instrument.used()))
                .forEach(warning -> session.tell(warning.text()));
        RunSetup setup = RunSetup.of("Readings", List.of(instrument.used()), List.of(), session.plugins);
        try (RunLog log = session.archive().runs().begin(setup, operator.name)) {
            ReadingSink sink = (used, readings) -> log.append(used.name(), readings);
            try {
                show(session, new Acquisition(instrument, period, count, sink), Optional.of(log.id()));
            } catch (InstrumentException e) {
                log.fail(String.valueOf(e.getMessage()));
                throw e;
            }
            if (Thread.currentThread().isInterrupted()) {
                log.stop();
            } else if (!answered && !lastFailure.isEmpty()) {
                log.fail("No reading succeeded. " + lastFailure);
            } else {
                log.complete();
            }
        } finally {
            // After Ctrl-C the program ends as soon as this returns.
            session.close();
        }
    }

    private void show(CommandContext session, Acquisition acquisition, Optional<String> record) {
        InstrumentUsed used = acquisition.instrument().used();
        if (session.json) {
            Json.write(
                    session.out,
                    json -> json.put("record", record)
                            .put("simulated", used.simulated())
                            .name("instrument")
                            .object(fields -> ReadingViews.fields(fields, used))
                            .name("readings")
                            .array(
                                    List.of(acquisition),
                                    only -> each(session, only, reading -> {
                                        json.object(fields -> ReadingViews.fields(fields, reading))
                                                .flush();
                                    })));
        } else {
            session.out.println(ReadingViews.heading(used));
            record.ifPresent(id -> session.out.println("Saving as the record " + id + "."));
            each(session, acquisition, reading -> session.out.println(ReadingViews.line(reading)));
        }
    }

    private void each(CommandContext session, Acquisition acquisition, Consumer<Reading> display) {
        acquisition.run(readings -> {
            for (Reading reading : readings) {
                display.accept(reading);
                if (reading.status() == Reading.Status.TIMEOUT || reading.status() == Reading.Status.ERROR) {
                    lastFailure = reading.reason();
                } else {
                    answered = true;
                }
            }
            if (session.out.checkError()) {
                Thread.currentThread().interrupt();
            }
        });
    }
}
