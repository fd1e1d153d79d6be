package org.meniscus.workbench.internal.instruments;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.meniscus.acquisition.InstrumentState;
import org.meniscus.lab.LabInstruments;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.live.ChannelPlot;
import org.meniscus.workbench.internal.live.Channels;
import org.meniscus.workbench.internal.live.LiveReadout;
import org.meniscus.workbench.internal.records.RecordLinks;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.Widgets;

/** One instrument: its state, the read-out, the plot, its controls and its raw traffic. */
final class InstrumentPanel {
    private static final List<String> PACES =
            List.of("Every second", "As fast as it can", "Every 5 s", "Every 10 s", "Every minute", "Every 10 min");
    private static final int[] SECONDS = {1, 0, 5, 10, 60, 600};

    private final Composite panel;
    private final LabInstruments instruments;

    private final ViewServices views;
    private final RecordLinks links;
    private final Label title;
    private final Label about;
    private final Label state;
    private final Button start;
    private final Combo pace;
    private final Button save;
    private final Button disconnect;
    private final LiveReadout readout;
    private final ChannelPlot plot;
    private final ChannelsPage channels;
    private final ControlsPage controls;
    private final TrafficPage traffic;
    private Runnable startOrStop = () -> {};
    private String name = "";
    private Optional<Channels> plotted = Optional.empty();

    InstrumentPanel(Composite panel, ViewServices views, RecordLinks links) {

        this.panel = panel;
        instruments = views.lab().instruments();
        this.views = views;
        this.links = links;
        Composite head = Widgets.strip(panel, 2);
        Widgets.wrap(head, 1);
        title = Widgets.named(Widgets.title(head, 1, ""), "instrument.title");
        GridDataFactory.swtDefaults().applyTo(title);
        about = Widgets.hint(head, 1, "");
        ((GridData) about.getLayoutData()).horizontalIndent = 8;
        state = Widgets.named(Widgets.paragraph(panel, 1, ""), "instrument.state");
        Composite bar = Widgets.strip(panel, 4);
        Widgets.wrap(bar, 1);
        start = Widgets.button(bar, "instrument.start", "Start reading", () -> startOrStop.run());
        GridDataFactory.swtDefaults().hint(Widgets.width(bar, 17), SWT.DEFAULT).applyTo(start);
        pace = Widgets.combo(bar, "instrument.pace", PACES);
        pace.select(0);
        save = Widgets.named(new Button(bar, SWT.CHECK), "instrument.save");
        save.setText("Save the readings as a record");
        Widgets.wrap(save, 1);
        disconnect = Widgets.button(bar, "instrument.disconnect", "Disconnect", this::disconnect);
        disconnect.setToolTipText("Frees the port for other programs. The instrument's outputs stay as they are.");
        readout = new LiveReadout(panel, "instrument.readout");
        TabFolder tabs = new TabFolder(panel, SWT.NONE);
        Widgets.fill(tabs, 1);
        plot = new ChannelPlot(Widgets.tab(tabs, "Live plot", 1, 8), "instrument.plot", views);
        channels = new ChannelsPage(Widgets.tab(tabs, "Stability", 3, 8), views.memory());
        controls = new ControlsPage(Widgets.tab(tabs, "Controls", 1, 0), views);
        traffic = new TrafficPage(Widgets.tab(tabs, "Raw traffic", 2, 8));
    }

    static Color colour(ListedInstrument one, Control on) {
        if (one.state().failure().isPresent()) {
            return Colours.red(on);
        }
        return one.state().phase() == InstrumentState.Phase.CONNECTED ? Colours.green(on) : Colours.grey(on);
    }

    Composite control() {
        return panel;
    }

    /** Called several times a second. */
    void show(ListedInstrument one, InstrumentActivity session) {
        name = one.name();
        boolean reading = session.isReading();
        boolean usable = one.declaration().isPresent() && !instruments.isInProcedure(name);
        Widgets.say(title, name);
        Widgets.say(about, one.declaration().map(known -> known.title() + ". ").orElse("") + one.address());
        Widgets.say(state, state(one, session));
        state.setForeground(colour(one, panel));
        startOrStop = () -> startOrStop(one, session);
        Widgets.say(start, reading ? "Stop reading" : "Start reading");
        start.setEnabled(reading || usable);
        pace.setEnabled(!reading);
        save.setEnabled(!reading);
        if (reading) {
            save.setSelection(session.isSaving());
        }
        disconnect.setEnabled(!reading && one.state().phase() == InstrumentState.Phase.CONNECTED);
        if (!plotted.equals(Optional.of(session.channels()))) {
            plotted = Optional.of(session.channels());
            plot.show(session.channels());
        }
        List<Channels.Recent> latest = session.channels().latest();
        channels.show(name, latest);
        readout.show(latest, reading, channels::stability);
        controls.show(name, one.declaration().filter(known -> usable));
        traffic.show(session);
    }

    private String state(ListedInstrument one, InstrumentActivity session) {
        if (instruments.isInProcedure(name)) {
            return "A procedure is using it.";
        }
        if (one.state().failure().isPresent() || !session.isReading()) {
            return one.state().reason();
        }
        if (one.state().phase() != InstrumentState.Phase.CONNECTED) {
            return "Connecting…";
        }
        return session.record().isEmpty()
                ? "Reading. Nothing is being saved."
                : "Reading, and saving as record " + session.record() + ".";
    }

    private void startOrStop(ListedInstrument one, InstrumentActivity session) {
        if (session.isReading()) {
            session.stop();
            return;
        }
        Duration interval = Duration.ofSeconds(SECONDS[pace.getSelectionIndex()]);
        if (instruments.isInProcedure(one.name())) {
            return;
        }
        boolean saving = save.getSelection();
        session.prepare(
                views.lab()
                        .as(views.memory().get(ViewServices.OPERATOR))
                        .instruments()
                        .watch(one.name(), interval),
                saving);
        views.notices().say("");
        show(one, session);
        views.background()
                .run(
                        () -> session.read(warning ->
                                views.background().show(() -> views.notices().say(warning.text()))),
                        record -> {
                            if (!record.isEmpty()) {
                                views.notices()
                                        .say(
                                                "Saved the readings as record " + record + ".",
                                                "Show it",
                                                () -> links.show(record));
                            }
                        },
                        problem -> {
                            views.notices()
                                    .say(MESSAGES.get("not-being-read", one.name(), problem)
                                            .text());
                            if (saving) {
                                views.dialogs().complain(MESSAGES.get("readings-not-saved", one.name(), problem));
                            }
                        });
    }

    private void disconnect() {
        instruments.disconnect(name);
    }
}
