package org.meniscus.workbench.internal.instruments;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.meniscus.acquisition.InstrumentListener;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.InstrumentState;
import org.meniscus.acquisition.Traffic;
import org.meniscus.lab.LabInstruments;
import org.meniscus.workbench.internal.frame.Areas;
import org.meniscus.workbench.internal.frame.Closing;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.live.Ticker;
import org.meniscus.workbench.internal.records.RecordLinks;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Split;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The lab's instruments with their states, and the chosen one beside them. */
public final class InstrumentsPart {
    private final LabInstruments instruments;

    private final ViewServices views;
    private final Split split;
    private final VirtualTable grid;
    private final Button edit;
    private final Button remove;
    private final LatestRequest listing;
    private final InstrumentPanel panel;
    private final Map<String, InstrumentActivity> sessions = new ConcurrentHashMap<>();
    private final AtomicBoolean outdated = new AtomicBoolean(true);
    private List<ListedInstrument> rows = List.of();
    private List<String> statuses = List.of();
    private String chosen = "";
    private boolean busy;

    @Inject
    public InstrumentsPart(Composite area, ViewServices views, RecordLinks links) {

        instruments = views.lab().instruments();
        this.views = views;
        split = new Split(area, views.layouts(), "instruments", 27);
        Widgets.title(split.list(), 2, "Instruments");
        grid = new VirtualTable(split.list(), "instruments", 2);
        Composite buttons = Widgets.strip(split.list(), 3);
        Widgets.button(buttons, "instruments.add", "Add…", () -> configure(Optional.empty()));
        edit = Widgets.button(
                buttons, "instruments.edit", "Settings…", () -> selected().ifPresent(one -> configure(one.setup())));
        remove = Widgets.button(
                buttons, "instruments.remove", "Remove", () -> selected().ifPresent(this::remove));
        listing = new LatestRequest(area, views.background());
        panel = new InstrumentPanel(split.panel(1), views, links);
    }

    @PostConstruct
    void follow(Areas areas, Closing closing) {
        grid.decorate((item, row) -> item.setForeground(1, InstrumentPanel.colour(rows.get(row), edit)));
        grid.table().addListener(SWT.Selection, event -> {
            if (grid.table().getSelectionIndex() >= 0) {
                chosen = rows.get(grid.table().getSelectionIndex()).name();
                update();
            }
        });
        split.say("Reading the lab's instruments…");
        Widgets.until(edit, instruments.listen(new News()));
        Widgets.until(edit, areas.follow(() -> outdated.set(true)));
        closing.guard(this::beforeClosing);
        Ticker.whileVisible(edit, this::tick);
        tick();
    }

    @Focus
    void focus() {
        grid.table().setFocus();
    }

    private InstrumentActivity session(String name) {
        return sessions.computeIfAbsent(name, key -> new InstrumentActivity());
    }

    private Optional<ListedInstrument> selected() {
        return rows.stream().filter(each -> each.name().equals(chosen)).findFirst();
    }

    private void tick() {
        if (!busy && outdated.getAndSet(false)) {
            busy = true;
            listing.run(
                    () -> instruments.list().stream().map(ListedInstrument::of).toList(), this::list, problem -> {
                        busy = false;
                        split.say(problem);
                    });
        }
        update();
    }

    private void list(List<ListedInstrument> read) {
        busy = false;
        rows = read;
        statuses = List.of("");
        if (read.isEmpty()) {
            split.say("The lab has no instruments yet.\n\nChoose Add to connect one by a serial port or the network."
                    + " Each driver also has a simulator, for trying things out.");
        } else if (selected().isEmpty() && !outdated.get()) {
            chosen = read.get(0).name();
        }
        update();
    }

    private void update() {
        List<ListedInstrument> shown = rows;
        List<String> now = shown.stream().map(this::status).toList();
        if (!now.equals(statuses)) {
            statuses = now;
            grid.show(
                    List.of("Name", "State"),
                    column -> false,
                    now.size(),
                    row -> List.of(shown.get(row).name(), now.get(row)));
            selected().ifPresent(one -> grid.table().select(shown.indexOf(one)));
        }
        boolean free = selected().isPresent() && !session(chosen).isReading() && !instruments.isInProcedure(chosen);
        edit.setEnabled(free && selected().flatMap(ListedInstrument::setup).isPresent());
        remove.setEnabled(free);
        selected().ifPresent(one -> {
            panel.show(one, session(chosen));
            if (!panel.control().getVisible()) {
                split.show(panel.control());
            }
        });
    }

    private String status(ListedInstrument one) {
        if (instruments.isInProcedure(one.name())) {
            return "In a procedure";
        }
        return session(one.name()).isReading() && one.isWell() ? "Reading" : one.status();
    }

    private void configure(Optional<InstrumentSetup> old) {
        new SetupDialog(edit, views, old).open(name -> {
            views.notices().say("Saved the instrument " + name + ".");
            chosen = name;
            outdated.set(true);
        });
    }

    private void remove(ListedInstrument one) {
        if (views.dialogs()
                .confirm(
                        "Remove " + one.name() + " from the lab's instruments? Its saved readings are kept.",
                        "Remove")) {
            LabInstruments acting = views.lab().instruments();
            views.background()
                    .write(
                            () -> {
                                acting.remove(one.name());
                                return one.name();
                            },
                            name -> {
                                sessions.remove(name);
                                views.notices().say("Removed the instrument " + name + ".");
                            },
                            views.dialogs()::complain);
        }
    }

    private void beforeClosing(Runnable close) {
        List<InstrumentActivity> saving =
                sessions.values().stream().filter(InstrumentActivity::isSaving).toList();
        if (saving.isEmpty()) {
            close.run();
        } else if (views.dialogs()
                .confirm(
                        "Readings are being saved. Stop that and close? Those taken so far are kept.",
                        "Stop and close")) {
            CompletableFuture.allOf(
                            saving.stream().map(InstrumentActivity::stop).toArray(CompletableFuture<?>[]::new))
                    .thenRun(() -> views.background().show(close));
        }
    }

    /** Called on the service's thread. */
    private final class News implements InstrumentListener {
        @Override
        public void listChanged() {
            outdated.set(true);
        }

        @Override
        public void stateChanged(String instrument, InstrumentState state) {
            outdated.set(true);
        }

        @Override
        public void traffic(String instrument, Traffic traffic) {
            session(instrument).heard(traffic);
        }

        @Override
        public void missed(long calls) {
            outdated.set(true);
            sessions.values().stream()
                    .filter(InstrumentActivity::isReading)
                    .forEach(session -> session.note("(some traffic came too fast to be listed)"));
        }
    }
}
