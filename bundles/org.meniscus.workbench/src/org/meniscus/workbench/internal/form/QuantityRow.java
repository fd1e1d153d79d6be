package org.meniscus.workbench.internal.form;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.meniscus.files.Names;
import org.meniscus.job.InputLink;
import org.meniscus.workbench.internal.job.Components;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.DraftOutcome;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.job.FieldText.Uncertainty;
import org.meniscus.workbench.internal.widgets.Widgets;

/** A row for a value and its uncertainty. Only the fields that count are shown. */
final class QuantityRow extends FormRow {
    private static final List<Uncertainty> KINDS = List.of(
            Uncertainty.NONE, Uncertainty.STANDARD, Uncertainty.EXPANDED, Uncertainty.HALF_WIDTH, Uncertainty.EXACT);

    private final Text value;
    private final Combo kind;
    private final Text size;
    private final Label kLabel;
    private final Text k;
    private final Link summary;
    private final Button more;
    private final Menu menu;
    private boolean inColumn;

    QuantityRow(FormPage page, Field field) {
        super(page, field, caption(page.body(), field));
        String key = field.key();
        value = text(key, 14);
        value.setMessage(hint());
        kind = Widgets.combo(
                editors,
                key + ".uncertainty",
                KINDS.stream().map(Uncertainty::label).toList());
        GridDataFactory.swtDefaults().applyTo(kind);
        kind.addListener(SWT.Selection, event -> read());
        size = text(key + ".size", 5);
        Widgets.wrap(size, 1);
        ((GridData) size.getLayoutData()).widthHint = 0;
        kLabel = new Label(editors, SWT.NONE);
        kLabel.setText("k");
        GridDataFactory.swtDefaults().applyTo(kLabel);
        k = text(key + ".k", 3);
        summary = Widgets.link(editors, key + ".summary", "", this::openDialog);
        more = Widgets.button(editors, key + ".more", "…", this::showMenu);
        menu = new Menu(more);
        more.setMenu(menu);
        item("components", "Components and repeated readings…", this::openDialog);
        item("pick", "Take from a standard or record…", () -> page.picker().open(editors, field(), this::replace));
        item("clear", "Clear", () -> replace(FieldText.BLANK));
        GridDataFactory.swtDefaults().applyTo(more);
        if (field.section() == Field.Section.OTHER) {
            Widgets.removeButton(
                    editors,
                    key + ".remove",
                    "Remove this input",
                    () -> page.job().edit(draft -> draft.without(key)));
            caption.addListener(SWT.Modify, event -> edited(field().named(((Text) caption).getText())));
        }
        explained(value, help());
        explained(
                kind,
                "How the uncertainty is stated: as a standard uncertainty, as an expanded one with its "
                        + "coverage factor, or as the limits of a rectangular distribution. "
                        + "Exact puts on record that it needs none.");
        explained(size, "The size of the uncertainty, with its unit. It may be relative, as in 0.05 %.");
        explained(k, "The coverage factor that the expanded uncertainty is stated with.");
        explained(
                more,
                "Take it from a standard or a record, or give repeated readings, several components or degrees of freedom.");
    }

    @Override
    void load(Field changed) {
        FieldText stated = changed.stated();
        if (caption instanceof Text name) {
            set(name, changed.name());
        }
        set(value, stated.value());
        kind.select(Math.max(0, KINDS.indexOf(stated.uncertainty())));
        set(size, stated.isDetailed() ? "" : stated.size());
        set(k, stated.k());
        summary.setText(stated.isDetailed() ? Widgets.linkText("", Components.summary(stated.mapping())) : "");
        arrange(stated);
    }

    @Override
    boolean follow(Draft draft, DraftOutcome outcome) {
        boolean found = draft.tablesGiven().stream()
                .flatMap(table -> page.job().readings(table).stream())
                .flatMap(read -> read.file().table().columns().stream())
                .anyMatch(column -> Names.key(column.name()).equals(Names.key(field().name())));
        if (found != inColumn) {
            inColumn = found;
            value.setMessage(found ? "in the readings" : hint());
        }
        return false;
    }

    private void read() {
        FieldText old = field().stated();
        FieldText stated = old.isDetailed()
                ? new FieldText(value.getText(), old.uncertainty(), old.size(), old.k())
                : new FieldText(
                        value.getText(), KINDS.get(Math.max(0, kind.getSelectionIndex())), size.getText(), k.getText());
        arrange(stated);
        edited(field().with(stated));
    }

    private void arrange(FieldText stated) {
        boolean uncertain = field().takesUncertainty();
        boolean expanded = stated.hasSize() && stated.uncertainty() == Uncertainty.EXPANDED;
        boolean fromElsewhere =
                stated.isDetailed() && (stated.mapping().has("readings") || InputLink.isLink(stated.mapping()));
        Widgets.show(value, !fromElsewhere || !stated.value().isBlank());
        Widgets.show(kind, uncertain && !stated.isWhole() && !stated.isDetailed());
        Widgets.show(size, stated.hasSize());
        Widgets.show(kLabel, expanded);
        Widgets.show(k, expanded);
        Widgets.show(summary, stated.isDetailed());
        Widgets.show(more, uncertain);
        // Values line up down the form, and what comes last in a row takes the room that is left.
        stretch(value, !kind.getVisible() && !stated.isDetailed());
        stretch(kind, !stated.hasSize());
        lineUp();
    }

    private static void stretch(Control control, boolean stretched) {
        GridData data = (GridData) control.getLayoutData();
        data.grabExcessHorizontalSpace = stretched;
        data.horizontalAlignment = SWT.FILL;
    }

    private void openDialog() {
        UncertaintyDialog.open(editors, field(), this::replace);
    }

    private void replace(FieldText stated) {
        String key = field().key();
        page.job()
                .edit(draft -> draft.field(key)
                        .map(now -> draft.with(now.with(stated)))
                        .orElse(draft));
    }

    private void showMenu() {
        menu.setLocation(more.toDisplay(0, more.getSize().y));
        menu.setVisible(true);
    }

    private void item(String id, String text, Runnable action) {
        MenuItem item = Widgets.named(new MenuItem(menu, SWT.PUSH), field().key() + "." + id);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
    }

    private Text text(String id, int characters) {
        Text text = Widgets.takesDecimalComma(Widgets.named(new Text(editors, SWT.BORDER), id));
        GridDataFactory.swtDefaults()
                .hint(Widgets.width(text, characters), SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> read());
        return text;
    }

    private static Control caption(Composite form, Field field) {
        if (field.section() != Field.Section.OTHER) {
            return label(form, field);
        }
        Text name = Widgets.named(new Text(form, SWT.BORDER), field.key() + ".name");
        name.setMessage("name");
        return name;
    }
}
