package org.meniscus.workbench.internal.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.meniscus.uncertainty.Unit;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.ChartCanvas;
import org.meniscus.workbench.internal.widgets.ChartTools;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Plots one channel, or all that have the same unit, and keeps up with their readings while it can be seen. */
public final class ChannelPlot {
    private static final List<String> SPANS = List.of("All", "Last hour", "Last 10 min", "Last minute");
    private static final double[] SECONDS = {Double.POSITIVE_INFINITY, 3600, 600, 60};

    private final Combo choice;
    private final Combo span;
    private final ChartCanvas canvas;
    private final LatestRequest plotting;
    private Channels channels = new Channels();
    private Map<String, List<String>> groups = Map.of();
    private long plotted = -1;
    private boolean busy;

    /** Fills a grid of one column. */
    public ChannelPlot(Composite parent, String id, ViewServices views) {
        Composite bar = Widgets.strip(parent, 3);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        choice = Widgets.combo(bar, id + ".channels", List.of());
        Widgets.wrap(choice, 1);
        span = Widgets.combo(bar, id + ".span", SPANS);
        span.select(0);
        ChartTools tools = new ChartTools(bar, views);
        canvas = new ChartCanvas(parent, id, 1, views.background());
        tools.serve(canvas, id);
        plotting = new LatestRequest(bar, views.background());
        choice.addListener(SWT.Selection, event -> plotted = -1);
        span.addListener(SWT.Selection, event -> plotted = -1);
        Ticker.whileVisible(choice, this::update);
    }

    public void show(Channels next) {
        channels = next;
        plotting.forget();
        busy = false;
        plotted = -1;
        canvas.clear("No readings yet");
        update();
    }

    private void update() {
        if (busy || plotted == channels.version()) {
            return;
        }
        plotted = channels.version();
        offer(channels.latest());
        if (!groups.isEmpty()) {
            Channels source = channels;
            List<String> names = groups.get(choice.getText());
            String title = choice.getText() + ", " + span.getText();
            double seconds = SECONDS[span.getSelectionIndex()];
            busy = true;
            plotting.run(
                    () -> source.plot(title, names, seconds),
                    plot -> {
                        busy = false;
                        canvas.show(plot);
                    },
                    problem -> {
                        busy = false;
                        canvas.clear(problem);
                    });
        }
    }

    private void offer(List<Channels.Recent> latest) {
        Map<Unit, List<String>> byUnit = new LinkedHashMap<>();
        latest.forEach(each -> byUnit.computeIfAbsent(each.last().unit(), unit -> new ArrayList<>())
                .add(each.name()));
        Map<String, List<String>> now = new LinkedHashMap<>();
        byUnit.forEach((unit, names) -> {
            if (names.size() > 1) {
                now.put("All " + names.size() + " channels in " + unit.symbol(), names);
            }
            names.forEach(name -> now.put(name, List.of(name)));
        });
        if (!now.equals(groups)) {
            String kept = choice.getText();
            groups = now;
            choice.setItems(now.keySet().toArray(String[]::new));
            choice.select(Math.max(0, choice.indexOf(kept)));
        }
        choice.setEnabled(!now.isEmpty());
    }
}
