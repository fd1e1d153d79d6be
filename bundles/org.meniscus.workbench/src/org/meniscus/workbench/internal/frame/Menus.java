package org.meniscus.workbench.internal.frame;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.e4.ui.model.application.ui.menu.MDirectMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.meniscus.files.Names;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Adds commands to the model, each with its handler, its menu item and its shortcut. Use it before the window opens. */
public final class Menus {
    private final MApplication application;
    private final EModelService models;

    /** What e4 calls for a command. */
    public record Handler(BooleanSupplier enabled, Runnable action) {
        @CanExecute
        public boolean canExecute() {
            return !FormDialog.isAnyOpen() && enabled.getAsBoolean();
        }

        @Execute
        public void execute() {
            Widgets.finishTyping();
            action.run();
        }
    }

    public Menus(MApplication application, EModelService models) {
        this.application = application;
        this.models = models;
    }

    public void add(String menu, String label, String keys, Runnable action) {
        add(menu, label, keys, () -> true, action);
    }

    /**
     * @param menu file, edit, view or help
     * @param label with an ampersand before its mnemonic
     * @param keys such as M1+S, where M1 is Ctrl or Command and M2 is Shift; empty for none
     */
    public void add(String menu, String label, String keys, BooleanSupplier enabled, Runnable action) {
        String name = label.replaceAll("[&…]", "");
        MCommand command = models.createModelElement(MCommand.class);
        command.setElementId("org.meniscus." + menu + "." + Names.key(name));
        command.setCommandName(name);
        application.getCommands().add(command);
        MHandler handler = models.createModelElement(MHandler.class);
        handler.setCommand(command);
        handler.setObject(new Handler(enabled, action));
        application.getHandlers().add(handler);
        if (!keys.isEmpty()) {
            MKeyBinding binding = models.createModelElement(MKeyBinding.class);
            binding.setCommand(command);
            binding.setKeySequence(keys);
            application.getBindingTables().get(0).getBindings().add(binding);
        }
        MHandledMenuItem item = models.createModelElement(MHandledMenuItem.class);
        item.setLabel(label);
        item.setCommand(command);
        find(menu).getChildren().add(item);
    }

    public void separate(String menu) {
        find(menu).getChildren().add(models.createModelElement(MMenuSeparator.class));
    }

    /** Adds a submenu. The result fills it, at any time, with labels and what they do. */
    public Consumer<Map<String, Runnable>> addList(String menu, String label) {
        MMenu list = models.createModelElement(MMenu.class);
        list.setLabel(label);
        find(menu).getChildren().add(list);
        return entries -> {
            List.copyOf(list.getChildren()).forEach(old -> {
                old.setToBeRendered(false);
                list.getChildren().remove(old);
            });
            Map<String, Runnable> shown = entries.isEmpty() ? Map.of("None yet", () -> {}) : entries;
            shown.forEach((text, action) -> {
                MDirectMenuItem item = models.createModelElement(MDirectMenuItem.class);
                item.setLabel(Widgets.literal(text));
                item.setObject(new Handler(() -> !entries.isEmpty(), action));
                list.getChildren().add(item);
            });
        };
    }

    private MMenu find(String id) {
        return (MMenu) application.getChildren().get(0).getMainMenu().getChildren().stream()
                .filter(menu -> id.equals(menu.getElementId()))
                .findFirst()
                .orElseThrow();
    }
}
