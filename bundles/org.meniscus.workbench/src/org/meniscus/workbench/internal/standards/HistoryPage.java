package org.meniscus.workbench.internal.standards;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.records.Standard;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.records.RecordLabels;
import org.meniscus.workbench.internal.widgets.ChartCanvas;
import org.meniscus.workbench.internal.widgets.ChartTools;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A standard's value from one calibration to the next, and every revision of its entry. */
final class HistoryPage {
    private final Combo value;
    private final ChartCanvas canvas;
    private final VirtualTable grid;
    private List<Standard> revisions = List.of();
    private List<Standard.Value> values = List.of();

    HistoryPage(Composite page, ViewServices views) {
        value = Widgets.combo(page, "standards.history.value", List.of());
        Widgets.wrap(value, 1);
        ChartTools tools = new ChartTools(page, views);
        canvas = new ChartCanvas(page, "standards.chart", 2, views.background());
        tools.serve(canvas, "standards.chart");
        grid = new VirtualTable(page, "standards.history", 2);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(0, Widgets.width(page, 13))
                .applyTo(grid.table());
        value.addListener(SWT.Selection, event -> draw());
    }

    void show(Standard inForce, List<Standard> all) {
        String kept = value.getText();
        revisions = all;
        values = inForce.values();
        value.setItems(values.stream().map(Standard.Value::name).toArray(String[]::new));
        value.select(Math.max(0, value.indexOf(kept)));
        draw();
    }

    /** Against the value in force, since the changes are far down in the digits. A corrected entry is left out. */
    static Plot plot(List<Standard> revisions, Standard.Value inForce) {
        Input now = inForce.quantity();
        List<Standard> valid = revisions.stream()
                .filter(each -> revisions.stream().noneMatch(later -> later.corrects(each)))
                .filter(each -> each.value(inForce.name())
                        .filter(old -> old.quantity().hasDimensionOf(now.unit()))
                        .isPresent())
                .toList();
        List<Input> quantities = valid.stream()
                .map(each -> each.value(inForce.name()).orElseThrow().quantity())
                .toList();
        double[] years = valid.stream()
                .map(each -> each.reference().date())
                .mapToDouble(day -> day.getYear() + (day.getDayOfYear() - 1.0) / day.lengthOfYear())
                .toArray();
        double[] changes = quantities.stream()
                .mapToDouble(each -> each.value() - now.value())
                .toArray();
        double[] errors = quantities.stream()
                .mapToDouble(each -> 2 * each.standardUncertainty())
                .toArray();
        Unit unit = now.unit().fitting(Arrays.stream(errors).max().orElse(0));
        String level = now.unit()
                .append(Rounded.of(now.value(), now.standardUncertainty(), now.unit())
                        .value());
        return Plot.of(
                        revisions.get(0).id() + " " + inForce.name(),
                        "Year of calibration",
                        Plot.axis("Difference from today's value", unit))
                .with(Series.of(inForce.name() + " ± 2u", Series.Style.POINTS, years, unit.fromSi(changes))
                        .withErrors(unit.fromSi(errors)))
                .withLevel(level, 0);
    }

    private void draw() {
        Optional<Standard.Value> chosen =
                values.isEmpty() ? Optional.empty() : Optional.of(values.get(value.getSelectionIndex()));
        List<Standard> all = revisions;
        chosen.ifPresentOrElse(
                one -> canvas.show(plot(all, one)), () -> canvas.clear("Its certificate gives no value."));
        grid.show(
                List.of("Calibrated", "Certificate", "Value (u)", "Entered by", "Reason"),
                column -> false,
                all.size(),
                row -> {
                    Standard each = all.get(all.size() - 1 - row);
                    return List.of(
                            each.reference().date().toString(),
                            each.reference().certificate()
                                    + (all.stream().anyMatch(later -> later.corrects(each)) ? " (replaced)" : ""),
                            chosen.flatMap(one -> each.value(one.name()))
                                    .map(Standard.Value::quantity)
                                    .map(old -> Rounded.of(old.value(), old.standardUncertainty(), old.unit())
                                            .concise())
                                    .orElse(""),
                            each.operator(),
                            RecordLabels.line(each.reason()));
                });
    }
}
