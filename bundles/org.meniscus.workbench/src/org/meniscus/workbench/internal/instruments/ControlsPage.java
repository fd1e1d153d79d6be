package org.meniscus.workbench.internal.instruments;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.lab.LabInstruments;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.records.RecordLabels;
import org.meniscus.workbench.internal.widgets.ParameterField;
import org.meniscus.workbench.internal.widgets.ScrolledPage;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The set-points and actions that an instrument's driver declares. */
final class ControlsPage {
    private final ScrolledPage page;

    private final ViewServices views;
    private List<Object> built = List.of();

    ControlsPage(Composite parent, ViewServices views) {
        page = new ScrolledPage(parent, 3, 10);

        this.views = views;
    }

    /** @param declaration absent while the instrument cannot be used */
    void show(String name, Optional<DriverDeclaration> declaration) {
        // A declaration is made anew at every look, and building again would wipe what is being typed.
        List<Object> wanted =
                List.of(name, declaration.map(known -> known.title() + known.setPoints() + known.actions()));
        if (!wanted.equals(built)) {
            built = wanted;
            Composite body = page.clear();
            declaration.ifPresent(known -> build(body, name, known));
            if (body.getChildren().length == 0) {
                Widgets.hint(
                        body,
                        3,
                        declaration.isPresent()
                                ? "This instrument is only read. It has nothing to set."
                                : "It cannot be used now.");
            }
            page.arrange();
        }
    }

    private void build(Composite body, String name, DriverDeclaration declaration) {
        for (Parameter setPoint : declaration.setPoints()) {
            Supplier<String> value = ParameterField.of(body, "control." + setPoint.name(), setPoint, "");
            Widgets.button(body, "control." + setPoint.name() + ".set", "Set", () -> {
                String typed = value.get();
                send(
                        name,
                        setPoint.label() + " is set to " + typed + ".",
                        instruments -> instruments.set(name, setPoint.name(), typed));
            });
        }
        declaration
                .actions()
                .forEach((action, description) -> command(
                        body,
                        action,
                        RecordLabels.capital(action.replace('-', ' ')),
                        description,
                        () -> send(name, "Done: " + action + ".", instruments -> instruments.perform(name, action))));
        if (!declaration.safeState().isEmpty()) {
            command(
                    body,
                    "safe",
                    "Make safe",
                    declaration.safeState() + " Disconnecting or closing the window leaves the outputs as they are.",
                    () -> send(name, declaration.safeState(), instruments -> instruments.makeSafe(name)));
        }
    }

    private static void command(Composite body, String id, String text, String description, Runnable action) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(Widgets.button(body, "control." + id, text, action));
        Widgets.hint(body, 2, description);
    }

    private void send(String name, String done, Consumer<LabInstruments> task) {
        LabInstruments instruments = views.lab().instruments();
        views.notices().say("Waiting for " + name + "…");
        views.background()
                .run(
                        () -> {
                            task.accept(instruments);
                            return name + ": " + done;
                        },
                        views.notices()::say,
                        problem -> {
                            views.notices().say("");
                            views.dialogs().complain(problem);
                        });
    }
}
