package org.meniscus.workbench.internal.form;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.lab.LabService;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.job.LinkableValue;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The dialog that takes an input from the lab's standards and records. */
public final class LinkDialog {
    private final LabService lab;
    private final Background background;
    private List<LinkableValue> offers = List.of();

    public LinkDialog(LabService lab, Background background) {
        this.lab = lab;
        this.background = background;
    }

    public void open(Control owner, Field field, Consumer<FieldText> accept) {
        FormDialog dialog = new FormDialog(
                owner, "Take " + (field.label().isEmpty() ? "the input" : field.label()) + " from…", 2, 108);
        Text search = Widgets.field(dialog.body(), "pick.search", "Search", "");
        VirtualTable grid = new VirtualTable(dialog.body(), "pick", 2);
        ((GridData) grid.table().getLayoutData()).heightHint = 14 * search.getLineHeight();
        Label hint = Widgets.named(Widgets.hint(dialog.body(), 2, "Looking…"), "pick.hint");
        grid.decorate((item, row) -> item.setForeground(offers.get(row).overdue() ? Colours.red(owner) : null));
        LatestRequest looking = new LatestRequest(hint, background);
        Runnable look = () -> look(looking, field.parameter(), search.getText(), grid, hint);
        search.addListener(SWT.Modify, event -> look.run());
        grid.table().addListener(SWT.DefaultSelection, event -> dialog.accept());
        look.run();
        dialog.open("Take", () -> {
            int row = grid.table().getSelectionIndex();
            if (row < 0) {
                throw new InputException(MESSAGES.get("no-line-selected"));
            }
            accept.accept(offers.get(row).replacing(field.stated()));
        });
    }

    private void look(LatestRequest looking, Parameter input, String search, VirtualTable grid, Label hint) {
        BiConsumer<List<LinkableValue>, String> show = (found, words) -> {
            if (!found.equals(offers)) {
                grid.table().deselectAll();
            }
            offers = found;
            grid.show(
                    LinkableValue.HEADINGS,
                    column -> false,
                    found.size(),
                    row -> found.get(row).cells());
            Widgets.say(hint, words);
        };
        looking.run(
                () -> LinkableValue.find(lab, input, search),
                found -> show.accept(
                        found,
                        found.isEmpty()
                                ? "No standard or recent record that matches has a value of this kind."
                                : "It brings its uncertainty and its traceability along. Search to find older records."),
                problem -> show.accept(List.of(), problem));
    }
}
