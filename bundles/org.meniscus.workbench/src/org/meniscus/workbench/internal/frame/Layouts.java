package org.meniscus.workbench.internal.frame;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Remembers the window's place and size and where its dividers stand, and puts them back. */
public final class Layouts {
    private static final String PREFIX = "layout.";
    private static final String WINDOW = PREFIX + "window";
    private static final String MAXIMISED = PREFIX + "maximised";
    /** In widths of a digit, so that the window grows with the desktop's font. */
    private static final int USUAL_WIDTH = 171;

    private static final int LEAST_WIDTH = 900;
    private static final int LEAST_HEIGHT = 540;

    private final WindowPreferences memory;
    private final Map<SashForm, int[]> dividers = new HashMap<>();

    public Layouts(WindowPreferences memory) {
        this.memory = memory;
    }

    /** Gives a sash form, whose children have been made, the weights that it had last time or else the usual ones. */
    public void remember(SashForm sash, String id, int... usual) {
        int[] kept = numbers(PREFIX + id);
        Widgets.named(sash, id).setSashWidth(6);
        sash.setWeights(
                kept.length == usual.length && Arrays.stream(kept).allMatch(weight -> weight > 0) ? kept : usual);
        dividers.put(sash, usual);
        Widgets.until(sash, () -> dividers.remove(sash));
    }

    /** Call this before the window is made. A place that is no longer on any screen is not used. */
    public void place(MWindow window, Display display) {
        int[] kept = numbers(WINDOW);
        Rectangle bounds = usual(display);
        if (kept.length == 4 && kept[2] >= LEAST_WIDTH && kept[3] >= LEAST_HEIGHT) {
            Rectangle old = new Rectangle(kept[0], kept[1], kept[2], kept[3]);
            bounds = Arrays.stream(display.getMonitors())
                    .map(monitor -> monitor.getClientArea().intersection(old))
                    .filter(part -> part.width >= LEAST_WIDTH && part.height >= LEAST_HEIGHT)
                    .findFirst()
                    .orElse(bounds);
        }
        window.setX(bounds.x);
        window.setY(bounds.y);
        window.setWidth(bounds.width);
        window.setHeight(bounds.height);
    }

    public void opened(Shell shell) {
        shell.setMinimumSize(LEAST_WIDTH, LEAST_HEIGHT);
        if (memory.get(MAXIMISED).equals("true")) {
            shell.setMaximized(true);
        }
    }

    public void save(Shell shell) {
        memory.put(MAXIMISED, Boolean.toString(shell.getMaximized()));
        if (!shell.getMaximized()) {
            Rectangle bounds = shell.getBounds();
            memory.put(WINDOW, text(bounds.x, bounds.y, bounds.width, bounds.height));
        }
        dividers.keySet().forEach(sash -> memory.put(PREFIX + Widgets.id(sash), text(sash.getWeights())));
    }

    public void reset(Shell shell) {
        memory.forget(PREFIX);
        dividers.forEach(SashForm::setWeights);
        shell.setMaximized(false);
        shell.setBounds(usual(shell.getDisplay()));
    }

    private static Rectangle usual(Display display) {
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        int wanted = Math.max(1366, Widgets.width(display.getSystemFont(), USUAL_WIDTH));
        int width = Math.min(wanted, screen.width);
        int height = Math.min(wanted * 5 / 8, screen.height);
        return new Rectangle(
                screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }

    private int[] numbers(String key) {
        String text = memory.get(key);
        return text.matches("-?\\d{1,6}( -?\\d{1,6}){0,9}")
                ? Arrays.stream(text.split(" ")).mapToInt(Integer::parseInt).toArray()
                : new int[0];
    }

    private static String text(int... numbers) {
        return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
