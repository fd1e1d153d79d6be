package org.meniscus.workbench.internal.widgets;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.meniscus.api.InputException;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;
import org.meniscus.files.CsvCells;
import org.meniscus.lab.LabOutputs;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.StatusMessages;
import org.meniscus.workbench.internal.frame.ViewServices;

/** The buttons that zoom a chart and export it. */
public final class ChartTools {
    private static final Dialogs.FileType PICTURE = new Dialogs.FileType("Picture (PNG)", "*.png");
    private static final Dialogs.FileType POINTS = new Dialogs.FileType("The points (CSV)", "*.csv");

    private final Composite bar;
    private final LabOutputs outputs;
    private final Dialogs dialogs;
    private final Background background;
    private final StatusMessages notices;

    /** Takes one cell of a grid layout. Make the canvas after it, and then call {@link #serve}. */
    public ChartTools(Composite parent, ViewServices views) {
        outputs = views.lab().outputs();
        dialogs = views.dialogs();
        background = views.background();
        notices = views.notices();
        bar = Widgets.strip(parent, 3);
    }

    public void serve(ChartCanvas canvas, String id) {
        Button zoom = Widgets.button(bar, id + ".zoom", "Zoom in", canvas::zoomIn);
        zoom.setToolTipText("You can also drag a box in the plot, or turn the wheel.");
        Button all = Widgets.button(bar, id + ".all", "Show all", canvas::showAll);
        Button export = Widgets.button(bar, id + ".export", "Export…", () -> export(canvas));
        Widgets.until(bar, canvas.follow(() -> {
            zoom.setEnabled(canvas.plot().isPresent());
            all.setEnabled(canvas.isZoomed());
            export.setEnabled(canvas.hasChart());
        }));
    }

    private void export(ChartCanvas canvas) {
        Optional<Plot> plot = canvas.plot();
        ImageData picture = canvas.picture();
        dialogs.save("Export chart", "chart.png", plot.isPresent() ? List.of(PICTURE, POINTS) : List.of(PICTURE))
                .ifPresent(file -> background.write(
                        () -> outputs.write(file, content(file, picture, plot)),
                        saved -> notices.say("Saved " + saved + ".", "Open", () -> dialogs.show(saved)),
                        dialogs::complain));
    }

    private static byte[] content(Path file, ImageData picture, Optional<Plot> plot) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".csv") && plot.isPresent()) {
            return points(plot.get()).getBytes(StandardCharsets.UTF_8);
        }
        if (!name.endsWith(".png")) {
            throw new InputException(
                    plot.isPresent()
                            ? MESSAGES.get("png-or-csv").at(file)
                            : MESSAGES.get("png-only").at(file));
        }
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {picture};
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }

    private static String points(Plot plot) {
        StringBuilder csv = new StringBuilder(
                "Series," + CsvCells.inert(plot.xLabel()) + "," + CsvCells.inert(plot.yLabel()) + ",Error bar\n");
        for (Series series : plot.series()) {
            String name = CsvCells.inert(series.name());
            for (int i = 0; i < series.size(); i++) {
                csv.append(name + "," + number(series.x(i)) + "," + number(series.y(i)) + ",");
                csv.append(series.error(i) == 0 ? "" : number(series.error(i))).append('\n');
            }
        }
        return csv.toString();
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Double.toString(value) : "";
    }
}
