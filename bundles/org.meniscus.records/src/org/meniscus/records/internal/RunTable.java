package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.engine.LinkResolver;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Provenance;
import org.meniscus.job.RunLink;
import org.meniscus.job.TypedValues;
import org.meniscus.job.ValueText;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.RunSetup;
import org.meniscus.records.Runs;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** A saved run as a table: a row for each time at which every chosen channel has a usable reading. */
public final class RunTable {
    private static final String TIME = "time";
    private static final Unit SECOND = Unit.of("s");
    private static final Parameter WITHIN =
            Parameter.quantity(RunLink.WITHIN, "Within", "s").withLimits(0, 31e6);
    private static final Parameter WAVEFORM =
            Parameter.integer(RunLink.WAVEFORM, "Waveform").withLimits(1, 1e9);

    private final RunLink link;
    private final RunChannels channels;
    private final List<Message> notes = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();

    private RunTable(RunLink link, RunChannels channels) {
        this.link = link;
        this.channels = channels;
    }

    public static LinkResolver.RunReadings read(LedgerView view, Runs runs, RunLink link) {
        RunSetup setup = runs.setup(link.id());
        RecordSummary run = view.summary(view.entry(link.id(), OptionalInt.empty()));
        if (run.status() == RecordSummary.Status.RUNNING) {
            throw new InputException(MESSAGES.get("run-going", run.id()));
        }
        RunTable reader = new RunTable(link, new RunChannels(runs, link));
        if (run.status() == RecordSummary.Status.FAILED || run.status() == RecordSummary.Status.INTERRUPTED) {
            String status = run.status().text();
            reader.warnings.add(
                    run.reason().isEmpty()
                            ? MESSAGES.get("run-unfinished", run.id(), status)
                            : MESSAGES.get("run-failed", run.id(), status, run.reason()));
        }
        Table table = Table.of(link.title(), reader.columns());
        if (run.simulated()) {
            reader.notes.add(MESSAGES.get("run-simulated"));
        }
        LocalDate day = LocalDate.ofInstant(run.saved(), view.clock().getZone());
        Provenance provenance = Provenance.NONE
                .withRuns(List.of(run.id()))
                .withInstruments(setup.instruments())
                .withWarnings(reader.warnings)
                .and(new RegisteredInstruments(view, setup.instruments(), day).provenance());
        return new LinkResolver.RunReadings(table, reader.notes, provenance);
    }

    private List<Column> columns() {
        List<RunChannels.Channel> chosen = channels.chosen();
        List<RunChannels.Channel> traces =
                chosen.stream().filter(RunChannels.Channel::hasWaveforms).toList();
        if (link.option(RunLink.WAVEFORM).isPresent() || traces.size() == chosen.size()) {
            return waveform(traces, chosen);
        }
        if (!traces.isEmpty()) {
            warnings.add(MESSAGES.get("run-waveforms-left-out", names(traces), link.id()));
        }
        List<RunChannels.Channel> plain =
                chosen.stream().filter(channel -> !channel.hasWaveforms()).toList();
        List<RunChannels.Channel> usable =
                plain.stream().filter(RunChannels.Channel::hasUsable).toList();
        if (usable.isEmpty()) {
            throw new InputException(MESSAGES.get("run-nothing-usable", link.id(), names(plain)));
        }
        plain.stream()
                .filter(channel -> !channel.hasUsable())
                .forEach(channel ->
                        warnings.add(MESSAGES.get("run-channel-unusable", channels.name(channel), link.id())));
        return columns(usable, complete(usable, rows(usable)));
    }

    private record Row(Instant time, Map<Integer, RunChannels.Point> cells) {}

    /** A channel that is read again starts a new row, however soon that is. */
    private List<Row> rows(List<RunChannels.Channel> columns) {
        double within = link.option(RunLink.WITHIN)
                .map(text ->
                        new YamlNode.Text(text, "").checked(RunLink.WITHIN, () -> TypedValues.quantity(WITHIN, text)))
                .orElse(0.0);
        link.option(RunLink.WITHIN).ifPresent(text -> notes.add(MESSAGES.get("run-joined", text)));
        record Cell(int column, RunChannels.Point point) {}
        List<Cell> cells = new ArrayList<>();
        IntStream.range(0, columns.size())
                .forEach(column -> columns.get(column).points().forEach(point -> cells.add(new Cell(column, point))));
        cells.sort(Comparator.comparing((Cell cell) -> cell.point().time())
                .thenComparingLong(cell -> cell.point().order()));
        List<Row> rows = new ArrayList<>();
        for (Cell cell : cells) {
            Instant time = cell.point().time();
            if (rows.isEmpty()
                    || seconds(rows.get(rows.size() - 1).time(), time) > within
                    || rows.get(rows.size() - 1).cells().containsKey(cell.column())) {
                rows.add(new Row(time, new HashMap<>()));
            }
            rows.get(rows.size() - 1).cells().put(cell.column(), cell.point());
        }
        return rows;
    }

    private List<Row> complete(List<RunChannels.Channel> columns, List<Row> rows) {
        Map<Boolean, List<Row>> filled = rows.stream()
                .collect(Collectors.partitioningBy(row -> row.cells().size() == columns.size()));
        Map<Boolean, List<Row>> usable = filled.get(true).stream()
                .collect(Collectors.partitioningBy(
                        row -> row.cells().values().stream().allMatch(RunChannels.Point::isUsable)));
        if (usable.get(true).isEmpty()) {
            throw new InputException(
                    MESSAGES.get("run-rows-incomplete", link.id(), names(columns), channels.name(columns.get(0))));
        }
        filled.get(false).stream().findFirst().ifPresent(row -> {
            int column = first(columns, index -> !row.cells().containsKey(index));
            warnings.add(MESSAGES.get(
                    "run-rows-partial",
                    filled.get(false).size(),
                    rows.size(),
                    link.id(),
                    row.time(),
                    channels.name(columns.get(column))));
        });
        usable.get(false).stream().findFirst().ifPresent(row -> {
            int column = first(columns, index -> !row.cells().get(index).isUsable());
            warnings.add(MESSAGES.get(
                    "run-rows-unusable",
                    usable.get(false).size(),
                    rows.size(),
                    link.id(),
                    row.time(),
                    channels.name(columns.get(column)),
                    row.cells().get(column).status().text()));
        });
        return usable.get(true);
    }

    private List<Column> columns(List<RunChannels.Channel> chosen, List<Row> rows) {
        Instant start = channels.start();
        notes.add(0, MESSAGES.get("run-starts", start));
        List<Column> columns = new ArrayList<>();
        columns.add(ValueText.column(
                TIME,
                SECOND,
                rows.stream().mapToDouble(row -> seconds(start, row.time())).toArray()));
        for (int i = 0; i < chosen.size(); i++) {
            int column = i;
            double[] values = rows.stream()
                    .mapToDouble(row -> row.cells().get(column).value())
                    .toArray();
            columns.add(
                    ValueText.column(channels.name(chosen.get(i)), chosen.get(i).unit(), values));
        }
        return columns;
    }

    private List<Column> waveform(List<RunChannels.Channel> traces, List<RunChannels.Channel> chosen) {
        int count = traces.stream().mapToInt(RunChannels.Channel::waveformCount).sum();
        if (count == 0) {
            throw new InputException(MESSAGES.get("run-waveform-none", link.id(), names(chosen)));
        }
        Optional<Integer> stated = link.option(RunLink.WAVEFORM)
                .map(text -> new YamlNode.Text(text, "")
                        .checked(RunLink.WAVEFORM, () -> TypedValues.integer(WAVEFORM, text)));
        if (stated.isEmpty() ? count > 1 : stated.get() > count) {
            throw new InputException(MESSAGES.get("run-waveform-open", link.id(), count));
        }
        int number = stated.orElse(1);
        Map.Entry<RunChannels.Channel, Reading> found = channels.waveform(traces, number);
        Reading reading = found.getValue();
        Waveform trace = reading.waveform().orElseThrow();
        double[] samples = trace.samples();
        if (reading.status() != Reading.Status.OK || Arrays.stream(samples).anyMatch(Double::isNaN)) {
            throw new InputException(MESSAGES.get("run-waveform-clipped", number, link.id()));
        }
        notes.add(MESSAGES.get("run-waveform", number, count, reading.time()));
        double[] times = IntStream.range(0, samples.length)
                .mapToDouble(i -> trace.start() + i * trace.step())
                .toArray();
        return List.of(
                ValueText.column(TIME, SECOND, times),
                ValueText.column(channels.name(found.getKey()), ValueText.unambiguous(reading.unit()), samples));
    }

    private String names(List<RunChannels.Channel> some) {
        return some.stream().map(channels::name).collect(Collectors.joining(", "));
    }

    private static int first(List<RunChannels.Channel> columns, IntPredicate wanted) {
        return IntStream.range(0, columns.size()).filter(wanted).findFirst().orElseThrow();
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e9;
    }
}
