package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/** Prints what {@code releng/benchmarks/workbench} measures in the window. Its name keeps it out of the tests. */
class WindowBenchmark extends InWindow {
    private static final int REPEATS = 30;

    @Test
    void aPlotOfAMillionPoints() throws IOException {
        Path jar = LAB.plugins().resolve("sum.jar");
        SumJar.put(jar);
        window.openCalculator("sum");
        window.type("input.first", "1 g");
        window.type("input.points", "1000000");
        window.shows("results", "1");
        window.tab("Charts");
        window.shows("charts.chooser", "Noise");
        WindowDriver.await("the plot", this::chart, Optional::isPresent);
        double[] whole = new double[REPEATS];
        double[] painting = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            Control canvas = (Control) window.ask(() -> window.find("chart").orElseThrow());
            Object old = chart().orElseThrow();
            long start = System.nanoTime();
            window.ask(() -> {
                canvas.notifyListeners(SWT.MouseDoubleClick, new Event());
                return canvas;
            });
            while (window.ask(() -> canvas.getData() == old)) {
                LockSupport.parkNanos(500_000);
            }
            paint(canvas);
            whole[i] = (System.nanoTime() - start) / 1e6;
            painting[i] = paint(canvas);
        }
        report("10^6 points, laid out and painted (limit 50 ms)", whole);
        report("10^6 points, painting alone, on the UI thread", painting);
        Files.delete(jar);
    }

    @Test
    void aTableOfAHundredThousandRows() throws IOException {
        window.openCalculator("mass-comparison");
        Path file = Files.writeString(
                folder.resolve("long.csv"),
                IntStream.range(0, 100_000)
                        .mapToObj(row -> row + ".1," + row + ".2," + row + ".3," + row + ".4\n")
                        .collect(Collectors.joining("", "A1 (mg),B1 (mg),B2 (mg),A2 (mg)\n", "")));
        Table table = (Table) window.ask(() -> window.find("readings").orElseThrow());
        long start = System.nanoTime();
        window.drop("readings", file);
        double stall = 0;
        for (int count = 0; count < 100_000; LockSupport.parkNanos(5_000_000)) {
            long asked = System.nanoTime();
            count = window.ask(table::getItemCount);
            stall = Math.max(stall, (System.nanoTime() - asked) / 1e6);
        }
        System.out.printf(
                Locale.ROOT,
                "benchmark: 100 000 rows, shown after %.0f ms, UI held for at most %.0f ms%n",
                (System.nanoTime() - start) / 1e6,
                stall);
        Random random = new Random(1);
        double[] jumps = new double[REPEATS];
        for (int i = 0; i < REPEATS; i++) {
            long asked = System.nanoTime();
            window.with("readings", Table.class, shown -> shown.setTopIndex(random.nextInt(100_000)));
            paint(table);
            jumps[i] = (System.nanoTime() - asked) / 1e6;
        }
        report("100 000 rows, a jump to any row, painted", jumps);
    }

    @Test
    void twoHundredJobs() {
        window.ask(() -> {
            Display.getCurrent().setTracking(true);
            return true;
        });
        List<String> before = List.of();
        for (int job = -2; job < 200; job++) {
            if (job == 0) {
                before = handles();
            }
            window.openExample(job % 2 == 0 ? "gum-h1" : WEIGHT);
            window.shows("results", "±");
            window.tab(job % 2 == 0 ? "Charts" : "Budget");
        }
        List<String> after = handles();
        System.out.println("benchmark: 200 jobs, before " + before + ", after " + after);
        assertEquals(before.subList(0, 2), after.subList(0, 2));
    }

    private List<String> handles() {
        System.gc();
        long heap = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20;
        return window.ask(() -> List.of(
                window.widgets().count() + " widgets",
                Arrays.stream(Display.getCurrent().getDeviceData().objects)
                                .filter(Objects::nonNull)
                                .count() + " graphics handles",
                heap + " MiB"));
    }

    private Optional<Object> chart() {
        return window.ask(
                () -> Optional.ofNullable(window.find("chart").orElseThrow().getData()));
    }

    /** Paints into a picture, since GTK would put off painting on the screen. Gives the milliseconds. */
    private double paint(Control control) {
        return window.ask(() -> {
            Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
            GC gc = new GC(image);
            long start = System.nanoTime();
            control.print(gc);
            gc.dispose();
            image.getImageData();
            image.dispose();
            return (System.nanoTime() - start) / 1e6;
        });
    }

    private static void report(String what, double[] milliseconds) {
        Arrays.sort(milliseconds);
        System.out.printf(
                Locale.ROOT,
                "benchmark: %s: median %.1f ms, longest %.1f ms%n",
                what,
                milliseconds[REPEATS / 2],
                milliseconds[REPEATS - 1]);
    }
}
