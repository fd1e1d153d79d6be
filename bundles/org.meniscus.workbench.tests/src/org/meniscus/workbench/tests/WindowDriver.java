package org.meniscus.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** Runs the real application on a thread of its own, and works its widgets by their ids. Every step waits for them. */
final class WindowDriver {
    private static final long PATIENCE_SECONDS = Long.getLong("patience", 60);

    private final FutureTask<Object> run;
    private final Display display;

    WindowDriver() throws CoreException {
        IConfigurationElement product = extension("org.meniscus.workbench.product");
        IApplication application =
                (IApplication) extension(product.getAttribute("application")).createExecutableExtension("run");
        run = new FutureTask<>(() -> application.start(context(product)));
        Thread ui = new Thread(run, "workbench");
        ui.setDaemon(true);
        ui.start();
        display = await("a display", () -> Optional.ofNullable(Display.findDisplay(ui)), Optional::isPresent)
                .get();
    }

    static <T> T await(String what, Supplier<T> look, Predicate<T> wanted) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            T seen = look.get();
            if (wanted.test(seen)) {
                return seen;
            }
            assertTrue(System.nanoTime() < deadline, () -> "Waited for " + what + ", but saw: " + seen);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    void area(String id) {
        click("area." + id);
    }

    void openExample(String name) {
        area("welcome");
        openingJob(() -> click("example." + name));
    }

    void openCalculator(String id) {
        area("calculators");
        type("search", "");
        with("calculator." + id, TreeItem.class, item -> {
            item.getParent().setSelection(item);
            item.getParent().notifyListeners(SWT.Selection, new Event());
        });
        openingJob(() -> click("open"));
    }

    /** Waits until the action has put a new job in the place of the old one. */
    void openingJob(Runnable action) {
        Optional<Widget> old = ask(() -> find("detail.number"));
        action.run();
        await("a new form", () -> ask(() -> find("detail.number")), field -> field.isPresent() && !field.equals(old));
    }

    void tab(String title) {
        with("tab." + title, TabItem.class, item -> item.getParent().setSelection(item));
    }

    /** Chooses an item of any menu, which has to show its shortcut if it has one. */
    void menu(String label, String shortcut) {
        act(
                "the menu item " + label,
                () -> Arrays.stream(display.getShells())
                        .flatMap(shell -> Stream.ofNullable(shell.getMenuBar()))
                        .flatMap(WindowDriver::items)
                        .filter(item -> item.isEnabled()
                                && item.getText().replace("&", "").equals((label + "\t" + shortcut).strip()))
                        .findFirst(),
                item -> display.asyncExec(() -> item.notifyListeners(SWT.Selection, new Event())));
    }

    /** A button, a link, a check box or an area's button. */
    void click(String id) {
        with(id, Widget.class, widget -> {
            if (widget instanceof Button box && (box.getStyle() & SWT.CHECK) != 0) {
                box.setSelection(!box.getSelection());
            }
            widget.notifyListeners(SWT.Selection, new Event());
        });
    }

    void type(String id, String text) {
        with(id, Control.class, control -> {
            if (control instanceof Combo combo) {
                combo.setText(text);
            } else if (control instanceof StyledText editor) {
                editor.setText(text);
            } else {
                ((Text) control).setText(text);
            }
        });
    }

    /** Sends a widget an event that has been filled in. */
    void send(String id, int type, Consumer<Event> fill) {
        with(id, Widget.class, widget -> {
            Event event = new Event();
            fill.accept(event);
            widget.notifyListeners(type, event);
        });
    }

    void copyToClipboard(String text) {
        ask(() -> {
            Clipboard clipboard = new Clipboard(display);
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
            return text;
        });
    }

    /** Drops a file on a control, or on the nearest around it that takes files. */
    void drop(String id, Path file) {
        with(id, Control.class, control -> {
            Control taker = control;
            while (taker.getData(DND.DROP_TARGET_KEY) == null) {
                taker = taker.getParent();
            }
            for (Listener listener : ((Widget) taker.getData(DND.DROP_TARGET_KEY)).getListeners(DND.Drop)) {
                Event event = new Event();
                event.data = new String[] {file.toString()};
                listener.handleEvent(event);
            }
        });
    }

    void choose(String id, String item) {
        with(id, Combo.class, combo -> {
            assertTrue(combo.indexOf(item) >= 0, item);
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    void select(String id, int row) {
        with(id, Table.class, table -> {
            table.setSelection(row);
            table.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Waits for a row that holds a text, and selects it. */
    void select(String id, String part) {
        select(id, (int)
                shows(id, part).lines().takeWhile(line -> !line.contains(part)).count());
    }

    /** Waits until a widget shows a text, and returns all that it shows. */
    String shows(String id, String part) {
        return await("'" + part + "' in " + id, () -> text(id), text -> text.contains(part));
    }

    /** What a widget shows now, with a table's cells between bars; empty if the widget is absent or hidden. */
    String text(String id) {
        return ask(() -> find(id).map(WindowDriver::text).orElse(""));
    }

    /** Waits until a widget shows nothing, or has gone. */
    void showsNothing(String id) {
        await("nothing in " + id, () -> text(id), String::isEmpty);
    }

    boolean isEnabled(String id) {
        return ask(() -> ((Control) find(id).orElseThrow()).isEnabled());
    }

    /** Asks to close the window, as its title bar does. */
    void close() {
        with("status", Control.class, line -> line.getShell().close());
    }

    Object exitCode() throws Exception {
        return run.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    }

    /** Waits until a widget is there and enabled, and then acts on it on the UI thread. */
    <T extends Widget> void with(String id, Class<T> type, Consumer<T> action) {
        act(
                id,
                () -> find(id).filter(widget -> !(widget instanceof Control control) || control.isEnabled()),
                widget -> action.accept(type.cast(widget)));
    }

    /** Finds and acts in one turn of the UI thread, so the widget cannot go in between. */
    private <T> void act(String what, Supplier<Optional<T>> finder, Consumer<T> action) {
        await(
                what,
                () -> ask(() -> {
                    Optional<T> found = finder.get();
                    found.ifPresent(action);
                    return found.isPresent();
                }),
                Boolean::booleanValue);
    }

    /** Asks something on the UI thread. */
    <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, display::asyncExec)
                .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    Optional<Widget> find(String id) {
        return widgets()
                .filter(widget -> id.equals(widget.getData("org.eclipse.e4.ui.css.id")))
                .filter(widget -> !(widget instanceof Control control) || control.getVisible())
                .findFirst();
    }

    Stream<Widget> widgets() {
        return Arrays.stream(display.getShells()).flatMap(WindowDriver::family);
    }

    private static Stream<MenuItem> items(Menu menu) {
        if ((menu.getStyle() & SWT.BAR) == 0) {
            menu.notifyListeners(SWT.Show, new Event());
            menu.notifyListeners(SWT.Hide, new Event());
        }
        return Arrays.stream(menu.getItems())
                .flatMap(item -> item.getMenu() == null ? Stream.of(item) : items(item.getMenu()));
    }

    private static Stream<Widget> family(Widget widget) {
        List<Widget> children = new ArrayList<>();
        if (widget instanceof Composite composite) {
            Collections.addAll(children, composite.getChildren());
        }
        if (widget instanceof Button button && button.getMenu() != null) {
            Collections.addAll(children, button.getMenu().getItems());
        }
        if (widget instanceof TabFolder folder) {
            Collections.addAll(children, folder.getItems());
        } else if (widget instanceof ToolBar bar) {
            Collections.addAll(children, bar.getItems());
        } else if (widget instanceof Tree tree) {
            Collections.addAll(children, tree.getItems());
        } else if (widget instanceof TreeItem item) {
            Collections.addAll(children, item.getItems());
        }
        return Stream.concat(Stream.of(widget), children.stream().flatMap(WindowDriver::family));
    }

    private static String text(Widget widget) {
        if (widget instanceof Table table) {
            return Arrays.stream(table.getItems())
                    .map(item -> IntStream.range(0, table.getColumnCount())
                            .mapToObj(item::getText)
                            .collect(Collectors.joining("|")))
                    .collect(Collectors.joining("\n"));
        }
        try {
            return widget.getClass()
                    .getMethod("getText")
                    .invoke(widget)
                    .toString()
                    .replace('\u00a0', ' ');
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(widget + " shows no text", e);
        }
    }

    private static IConfigurationElement extension(String id) {
        return RegistryFactory.getRegistry().getExtension(id).getConfigurationElements()[0];
    }

    /** What the launcher would pass: no arguments, and the product's properties. */
    private static IApplicationContext context(IConfigurationElement product) {
        Map<String, String> properties = new HashMap<>();
        for (IConfigurationElement property : product.getChildren("property")) {
            properties.put(property.getAttribute("name"), property.getAttribute("value"));
        }
        return (IApplicationContext) Proxy.newProxyInstance(
                WindowDriver.class.getClassLoader(),
                new Class<?>[] {IApplicationContext.class},
                (proxy, method, args) -> switch (method.getName()) {
                    case "getArguments" -> Map.of(IApplicationContext.APPLICATION_ARGS, new String[0]);
                    case "getBrandingProperty" -> properties.get(args[0]);
                    case "hashCode" -> System.identityHashCode(proxy);
                    case "equals" -> proxy == args[0];
                    default -> null;
                });
    }
}
