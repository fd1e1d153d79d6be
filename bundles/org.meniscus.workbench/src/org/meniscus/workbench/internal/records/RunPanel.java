package org.meniscus.workbench.internal.records;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;
import org.meniscus.records.LabArchive;
import org.meniscus.records.RecordSummary;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.live.ChannelPlot;
import org.meniscus.workbench.internal.live.Channels;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Split;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A saved run of readings: its instruments, a plot, and all its readings as a file. */
final class RunPanel {
    private final Split split;
    private final LabArchive archive;
    private final ViewServices desk;
    private final Composite panel;
    private final Label title;
    private final Label state;
    private final Label instruments;
    private final ChannelPlot plot;
    private final LatestRequest opening;
    private final AtomicReference<String> wanted = new AtomicReference<>("");
    private Optional<RecordSummary> shown = Optional.empty();

    RunPanel(Split split, LabArchive archive, ViewServices desk) {
        this.split = split;
        this.archive = archive;
        this.desk = desk;
        panel = split.panel(1);
        opening = new LatestRequest(panel, desk.background());
        title = Widgets.named(Widgets.title(panel, 1, ""), "readings.title");
        state = Widgets.named(Widgets.paragraph(panel, 1, ""), "readings.state");
        instruments = Widgets.hint(panel, 1, "");
        Widgets.button(panel, "readings.export", "Save readings…", () -> shown.ifPresent(this::export));
        plot = new ChannelPlot(panel, "readings.plot", desk);
    }

    void show(RecordSummary run) {
        shown = Optional.of(run);
        wanted.set(run.id());
        Widgets.say(title, "Readings " + run.id());
        Widgets.say(
                state,
                run.title() + ". " + RecordLabels.status(run) + ", " + run.result() + ". Begun by " + run.operator()
                        + " on " + RecordLabels.time(run.saved()) + ". " + run.reason());
        Widgets.say(instruments, "Reading…");
        plot.show(new Channels());
        split.show(panel);
        opening.run(
                () -> Map.entry(archive.runs().setup(run.id()).instruments(), read(run.id())),
                read -> {
                    Widgets.say(
                            instruments,
                            read.getKey().stream().map(Channels::describe).collect(Collectors.joining("\n")));
                    plot.show(read.getValue());
                },
                split::say);
    }

    void forget() {
        wanted.set("");
        opening.forget();
    }

    private Channels read(String id) {
        Channels channels = new Channels();
        archive.runs().read(id, (instrument, reading) -> {
            if (!wanted.get().equals(id)) {
                throw new CancellationException();
            }
            channels.add(instrument, List.of(reading));
        });
        return channels;
    }

    private void export(RecordSummary run) {
        desk.dialogs()
                .save(
                        "Save readings",
                        run.id() + ".csv",
                        List.of(new Dialogs.FileType("Readings in SI units (CSV)", "*.csv")))
                .ifPresent(file -> desk.save("the readings", () -> write(run, file)));
    }

    /** Line by line, since a run can be larger than the memory. */
    private Path write(RecordSummary run, Path file) {
        try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
            archive.runs().readCsv(run, out::println);
            if (out.checkError()) {
                throw new InputException(file + ": The file is incomplete. Check that the disk has room.");
            }
            return file;
        } catch (IOException e) {
            throw new InputException(file + ": The file cannot be written: " + DataFiles.reason(e) + ".");
        }
    }
}
