package org.meniscus.workbench.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.Field.Section;
import org.meniscus.workbench.internal.job.ListSetting;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.widgets.ScrolledPage;
import org.meniscus.workbench.internal.widgets.Widgets;

/** One section of the open job as a form, with help for the field that has the focus. */
public final class FormPage {
    private static final int COLUMNS = 2;
    private static final int NARROWEST_CAPTION = 11;
    private static final int WIDEST_CAPTION = 19;

    private final OpenJob job;
    private final LinkDialog picker;
    private final Section section;
    private final String hint;
    private final ScrolledPage page;
    private final Label help;
    private final List<FormRow> rows = new ArrayList<>();
    /** What the widgets were made for. Typing does not change it, so they stay. */
    private List<Object> shape = List.of();

    private int opened;
    private int captionWidth;

    /** @param hint what the help says until a field is entered */
    public FormPage(Composite parent, OpenJob job, LinkDialog picker, Section section, String hint) {
        this.picker = picker;
        this.job = job;
        this.section = section;
        this.hint = hint;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        page = new ScrolledPage(parent, COLUMNS, 10);
        GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
        Composite strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(10, 4).applyTo(strip);
        GridDataFactory.fillDefaults().applyTo(strip);
        help = Widgets.named(
                Widgets.hint(strip, 1, "\n\n"), "help." + section.name().toLowerCase(Locale.ROOT));
        // A steady height keeps the form from moving under the pointer.
        ((GridData) help.getLayoutData()).heightHint = help.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        Widgets.until(parent, job.follow(() -> job.draft().ifPresent(this::update)));
    }

    public boolean has(String key) {
        return rows.stream().anyMatch(row -> row.field().key().equals(key));
    }

    /** Puts the caret into a row. */
    public void reveal(String key) {
        rows.stream().filter(row -> row.field().key().equals(key)).forEach(row -> {
            (row.caption instanceof Text && row.field().name().isEmpty() ? row.caption : row.editors).setFocus();
            page.control().showControl(row.editors);
        });
    }

    Composite body() {
        return page.body();
    }

    OpenJob job() {
        return job;
    }

    LinkDialog picker() {
        return picker;
    }

    /** How many characters wide the captions are. Short ones leave more room for the fields. */
    int captionWidth() {
        return captionWidth;
    }

    void arrange() {
        page.arrange();
    }

    void explain(String text) {
        Widgets.say(help, text);
    }

    void addInputs(List<String> names) {
        job.edit(draft -> {
            Draft longer = draft;
            for (String name : names) {
                longer = longer.withOther();
                longer = longer.with(
                        longer.fields().get(longer.fields().size() - 1).named(name));
            }
            return longer;
        });
        List<Field> others = job.draft().orElseThrow().fields(Section.OTHER);
        if (!names.isEmpty()) {
            reveal(others.get(others.size() - names.size()).key());
        }
    }

    private void update(Draft draft) {
        List<Field> fields = Stream.concat(
                        draft.fields(section).stream(),
                        section == Section.INPUT ? draft.fields(Section.OTHER).stream() : Stream.empty())
                .filter(field -> isShown(draft, field))
                .toList();
        List<Object> needed = List.of(
                job.opened(),
                draft.declaration(),
                fields.stream().map(Field::key).toList());
        boolean rebuilt = !needed.equals(shape);
        Point origin = opened == job.opened() ? page.control().getOrigin() : new Point(0, 0);
        if (rebuilt) {
            shape = needed;
            opened = job.opened();
            build(draft, fields);
        }
        boolean moved = rebuilt;
        for (FormRow row : rows) {
            moved |= row.show(draft, job.shown());
        }
        if (moved) {
            page.arrange();
            page.control().setOrigin(origin);
        }
    }

    /** Monte Carlo has a page of its own, and only inputs of the user's own are commonly read together. */
    private static boolean isShown(Draft draft, Field field) {
        return field.section() != Section.SETTING
                || !field.name().equals(Draft.MONTE_CARLO)
                        && (!field.name().equals("simultaneous")
                                || draft.declaration().takesOtherInputs()
                                || draft.origin().fields().stream()
                                        .anyMatch(old -> old.key().equals(field.key())
                                                && !old.stated().isBlank())
                                || !field.stated().isBlank());
    }

    private void build(Draft draft, List<Field> fields) {
        rows.clear();
        page.clear();
        explain(hint);
        int longest =
                fields.stream().mapToInt(field -> field.label().length()).max().orElse(0);
        captionWidth = Math.max(NARROWEST_CAPTION, Math.min(longest, WIDEST_CAPTION));
        for (Field field : fields) {
            FormRow row = row(draft, field);
            row.start();
            rows.add(row);
        }
        if (section == Section.INPUT && draft.declaration().takesOtherInputs()) {
            GridDataFactory.swtDefaults()
                    .span(COLUMNS, 1)
                    .applyTo(Widgets.button(
                            body(),
                            "add-input",
                            "Add input",
                            () -> body().getDisplay().asyncExec(() -> addInputs(List.of("")))));
        } else if (fields.isEmpty()) {
            Widgets.hint(body(), COLUMNS, "This calculator needs only its readings.");
        }
    }

    private FormRow row(Draft draft, Field field) {
        Optional<ListSetting> list = ListSetting.of(field)
                .filter(setting -> setting.rows(field.stated().value()).isPresent());
        if (list.isPresent()) {
            return new ListRow(this, field, list.get());
        }
        return switch (field.parameter().kind()) {
            case QUANTITY -> new QuantityRow(this, field);
            case CHOICE -> FlagRow.suits(field) ? new FlagRow(this, field) : new ChoiceRow(this, field);
            case LINES ->
                section == Section.INPUT && draft.declaration().takesOtherInputs()
                        ? new EquationRow(this, field)
                        : new TextRow(this, field);
            default -> new TextRow(this, field);
        };
    }
}
