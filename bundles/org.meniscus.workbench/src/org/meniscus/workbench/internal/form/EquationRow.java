package org.meniscus.workbench.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Link;
import org.meniscus.files.Names;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.job.Complaints;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.DraftOutcome;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The editor of a calculator that takes equations over inputs of the user's own. */
final class EquationRow extends FormRow {
    private static final int LINES = 7;
    private static final int MOST_OFFERED = 12;

    private final StyledText text;
    private final Link offer;
    private int[] fault = {};
    private List<String> missing = List.of();

    EquationRow(FormPage page, Field field) {
        super(page, field, label(page.body(), field));
        spread();
        text = Widgets.named(new StyledText(editors, SWT.BORDER | SWT.WRAP | SWT.V_SCROLL), field.key());
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 4, 6, 4);
        text.setWrapIndent(Widgets.width(text, 4));
        text.setAlwaysShowScrollBars(false);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(0, LINES * text.getLineHeight())
                .applyTo(text);
        Widgets.leftByTab(text);
        text.addLineStyleListener(this::colour);
        text.addListener(
                SWT.Modify,
                event -> edited(field().with(FieldText.of(text.getText().replace("\r\n", "\n")))));
        text.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
                text.selectAll();
            }
        });
        explained(text, help());
        offer = Widgets.link(editors, field.key() + ".add-inputs", "", this::addMissing);
        ((GridLayout) editors.getLayout()).numColumns = 2;
        Link what = Widgets.link(
                editors, field.key() + ".help", Widgets.linkText("", "What can be written?"), this::showHelp);
        GridDataFactory.swtDefaults().applyTo(what);
    }

    @Override
    void load(Field changed) {
        int caret = text.getCaretOffset();
        text.setText(changed.stated().value());
        text.setCaretOffset(Math.min(caret, text.getCharCount()));
    }

    @Override
    boolean follow(Draft draft, DraftOutcome outcome) {
        int[] place = Complaints.lineAndColumn(outcome.faults(field().key()) ? outcome.complaint() : Message.EMPTY);
        if (!Arrays.equals(place, fault)) {
            fault = place;
            text.redrawRange(0, text.getCharCount(), true);
        }
        List<String> lacking = outcome.calculation().isPresent()
                ? List.of()
                : Equations.inputs(field().stated().value()).stream()
                        .filter(name -> draft.fields(Field.Section.OTHER).stream()
                                .noneMatch(row -> row.name().equals(name)))
                        .filter(name -> !isColumn(draft, name))
                        .limit(MOST_OFFERED)
                        .toList();
        if (lacking.equals(missing)) {
            return false;
        }
        missing = lacking;
        offer.setText(
                missing.isEmpty() ? "" : Widgets.linkText("", "Add " + String.join(", ", missing) + " to the inputs"));
        return true;
    }

    private boolean isColumn(Draft draft, String name) {
        return draft.tablesGiven().stream()
                .flatMap(table -> page.job().readings(table).stream())
                .flatMap(read -> read.cells().headings().stream())
                .anyMatch(heading -> Names.key(heading.name()).equals(Names.key(name)));
    }

    private void addMissing() {
        List<String> names = missing;
        text.getDisplay().asyncExec(() -> page.addInputs(names));
    }

    private void showHelp() {
        FormDialog dialog = new FormDialog(text, field().label(), 1, 76);
        Widgets.paragraph(dialog.body(), 1, field().parameter().help());
        page.job()
                .draft()
                .orElseThrow()
                .declaration()
                .ranges()
                .forEach(range -> Widgets.paragraph(dialog.body(), 1, range));
        dialog.openToRead();
    }

    private void colour(LineStyleEvent line) {
        boolean faulty = fault.length > 0 && text.getLineAtOffset(line.lineOffset) == fault[0];
        int at = faulty ? Math.min(fault[1], line.lineText.stripTrailing().length() - 1) : -1;
        List<StyleRange> styles = new ArrayList<>();
        boolean marked = at < 0;
        for (Equations.Token token : Equations.tokens(line.lineText)) {
            StyleRange style = style(token, line.lineOffset);
            if (!marked && at < token.start() + token.text().length()) {
                marked = true;
                if (at >= token.start()) {
                    underline(style);
                } else {
                    styles.add(underline(new StyleRange(line.lineOffset + at, 1, null, null)));
                }
            }
            styles.add(style);
        }
        if (!marked) {
            styles.add(underline(new StyleRange(line.lineOffset + at, 1, null, null)));
        }
        line.styles = styles.toArray(StyleRange[]::new);
    }

    private StyleRange style(Equations.Token token, int offset) {
        Color colour = switch (token.part()) {
            case COMMENT -> Colours.grey(text);
            case UNIT -> Colours.green(text);
            case NUMBER -> Colours.amber(text);
            case FUNCTION -> Colours.blue(text);
            case RESULT, NAME -> text.getForeground();
        };
        int weight = token.part() == Equations.Part.RESULT ? SWT.BOLD : SWT.NORMAL;
        return new StyleRange(offset + token.start(), token.text().length(), colour, null, weight);
    }

    private StyleRange underline(StyleRange style) {
        style.underline = true;
        style.underlineStyle = SWT.UNDERLINE_ERROR;
        style.underlineColor = Colours.red(text);
        return style;
    }
}
