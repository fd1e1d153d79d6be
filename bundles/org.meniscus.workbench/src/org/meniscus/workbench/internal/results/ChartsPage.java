package org.meniscus.workbench.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.layout.chart.Chart;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.widgets.ChartCanvas;
import org.meniscus.workbench.internal.widgets.ChartTools;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The contributions to the selected result, and the calculator's own plots. */
public final class ChartsPage {
    private static final int MOST_PLOTS = 200;

    private final OpenJob job;
    private final Combo chooser;
    private final ChartCanvas canvas;
    private final List<Runnable> charts = new ArrayList<>();
    private Optional<Result> shown = Optional.empty();
    private int opened;
    private String chosen = "";

    public ChartsPage(Composite parent, OpenJob job, ViewServices views) {
        this.job = job;
        chooser = Widgets.combo(parent, "charts.chooser", List.of());
        Widgets.wrap(chooser, 1);
        ChartTools tools = new ChartTools(parent, views);
        canvas = new ChartCanvas(parent, "chart", 2, views.background());
        tools.serve(canvas, "chart");
        chooser.addListener(SWT.Selection, event -> {
            chosen = chooser.getText();
            charts.get(chooser.getSelectionIndex()).run();
        });
        fill();
        Widgets.until(parent, job.follow(() -> {
            if (!shown.equals(job.selectedResult())) {
                shown = job.selectedResult();
                fill();
            }
        }));
    }

    public void choose(String title) {
        chosen = title;
        fill();
    }

    private void fill() {
        if (opened != job.opened()) {
            opened = job.opened();
            chosen = "";
            canvas.clear("");
        }
        List<String> titles = new ArrayList<>();
        charts.clear();
        shown.filter(result -> result.budget().standardUncertainty() > 0).ifPresent(result -> {
            titles.add("Contributions: " + result.heading());
            charts.add(() -> canvas.show((width, height) -> Chart.ofBudget(result, width, height)));
        });
        job.shown().calculation().map(Calculation::plots).orElse(List.of()).stream()
                .limit(MOST_PLOTS)
                .forEach(plot -> {
                    titles.add(plot.title());
                    charts.add(() -> canvas.show(plot));
                });
        int index = Math.max(0, titles.indexOf(chosen));
        chooser.setItems(titles.toArray(String[]::new));
        chooser.select(index);
        chooser.setEnabled(!titles.isEmpty());
        if (charts.isEmpty()) {
            canvas.clear(shown.isEmpty() ? "No result yet" : "This result is exact, so there is nothing to draw.");
        } else {
            charts.get(index).run();
        }
    }
}
