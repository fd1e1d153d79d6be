package org.meniscus.workbench.internal.records;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meniscus.lab.LabService;
import org.meniscus.records.RecordSummary;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.live.ChannelPlot;
import org.meniscus.workbench.internal.live.Channels;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Split;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A saved run of readings: its instruments, a plot, and all its readings as a file or as a job's table. */
final class RunPanel {
    private final Split split;
    private final LabService lab;
    private final ViewServices views;
    private final Composite panel;
    private final Label title;
    private final Label state;
    private final Label instruments;
    private final ChannelPlot plot;
    private final LatestRequest opening;
    private final AtomicReference<String> wanted = new AtomicReference<>("");
    private Optional<RecordSummary> shown = Optional.empty();

    RunPanel(Split split, LabService lab, ViewServices views, JobActions jobs) {
        this.split = split;
        this.lab = lab;
        this.views = views;
        panel = split.panel(1);
        opening = new LatestRequest(panel, views.background());
        title = Widgets.named(Widgets.title(panel, 1, ""), "readings.title");
        state = Widgets.named(Widgets.paragraph(panel, 1, ""), "readings.state");
        instruments = Widgets.hint(panel, 1, "");
        Composite actions = Widgets.strip(panel, 2);
        Widgets.button(
                actions,
                "readings.use",
                "Use in the open job",
                () -> shown.ifPresent(run -> jobs.useRun(panel, run.id())));
        Widgets.button(actions, "readings.export", "Save readings…", () -> shown.ifPresent(this::export));
        plot = new ChannelPlot(panel, "readings.plot", views);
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
                () -> Map.entry(lab.records().runSetup(run.id()).instruments(), read(run.id())),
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
        lab.records().readRun(id, (instrument, reading) -> {
            if (!wanted.get().equals(id)) {
                throw new CancellationException();
            }
            channels.add(instrument, List.of(reading));
        });
        return channels;
    }

    private void export(RecordSummary run) {
        views.dialogs()
                .save(
                        "Save readings",
                        run.id() + ".csv",
                        List.of(new Dialogs.FileType("Readings in SI units (CSV)", "*.csv")))
                .ifPresent(
                        file -> views.save("the readings", () -> lab.outputs().writeReadings(run, file)));
    }
}
