package org.meniscus.workbench.internal.procedures;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.procedure.Prompt;
import org.meniscus.uncertainty.Unit;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Says in large type what is to be done now. The Enter key goes on. */
final class PromptCard {
    private final Composite card;
    private final Label text;
    private final Label detail;
    private final Composite answering;
    private final Text answer;
    private final Label unit;
    private final Button proceed;
    private Optional<RunProgress.Asked> asked = Optional.empty();

    PromptCard(Composite parent) {
        card = new Canvas(parent, SWT.BORDER);
        GridLayoutFactory.swtDefaults().margins(18, 12).spacing(0, 6).applyTo(card);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(card);
        card.setBackground(card.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        card.setBackgroundMode(SWT.INHERIT_DEFAULT);
        // Only a control that listens for keys can hold the focus.
        card.addListener(SWT.KeyDown, event -> {});
        Widgets.leftByTab(card);
        FontData usual = card.getDisplay().getSystemFont().getFontData()[0];
        Font large = Widgets.font(usual.getName(), usual.getHeight() * 2, SWT.NORMAL);
        Font medium = Widgets.font(usual.getName(), usual.getHeight() * 7 / 5, SWT.NORMAL);
        text = Widgets.named(Widgets.paragraph(card, 1, ""), "run.prompt");
        text.setFont(large);
        detail = Widgets.named(Widgets.paragraph(card, 1, ""), "run.detail");
        answering = Widgets.strip(card, 3);
        answer = Widgets.named(new Text(answering, SWT.BORDER), "run.answer");
        answer.setFont(medium);
        GridDataFactory.swtDefaults()
                .hint(Widgets.width(medium, 20), SWT.DEFAULT)
                .applyTo(answer);
        answer.addListener(SWT.DefaultSelection, event -> proceed());
        unit = new Label(answering, SWT.NONE);
        unit.setFont(medium);
        GridDataFactory.swtDefaults().applyTo(unit);
        proceed = Widgets.button(answering, "run.continue", "Continue (Enter)", this::proceed);
        proceed.setFont(medium);
        GridDataFactory.swtDefaults()
                .hint(Widgets.width(medium, 20), Widgets.width(medium, 4))
                .applyTo(proceed);
        proceed.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                proceed();
            }
        });
        enable(false);
    }

    void ask(RunProgress.Asked now) {
        Prompt prompt = now.prompt();
        if (!asked.equals(Optional.of(now))) {
            asked = Optional.of(now);
            Widgets.say(text, prompt.text());
            text.setForeground(null);
            Widgets.say(detail, prompt.complaint());
            detail.setForeground(Colours.red(card));
            Widgets.say(
                    unit,
                    prompt.unit()
                            .filter(known -> !known.equals(Unit.ONE))
                            .map(known -> known.symbol() + "  ")
                            .orElse(""));
            answer.setText(prompt.complaint().isEmpty() ? "" : answer.getText());
            answer.selectAll();
            Widgets.show(answering, true);
            enable(true);
            focus();
        }
    }

    /** @param ended whether no prompt will follow */
    void tell(String words, String more, Color colour, boolean ended) {
        if (asked.isPresent()) {
            withdraw();
        }
        Widgets.say(text, words);
        text.setForeground(colour);
        Widgets.say(detail, more);
        detail.setForeground(null);
        Widgets.show(answering, !ended);
    }

    void focus() {
        if (!card.isVisible()) {
            return;
        }
        if (asked.isEmpty()) {
            card.forceFocus();
        } else {
            (answer.getVisible() ? answer : proceed).setFocus();
        }
    }

    private void proceed() {
        asked.ifPresent(open -> {
            String typed = answer.getText().strip();
            withdraw();
            open.answer().complete(open.prompt().unit().isPresent() ? typed.replaceAll("(?<=\\d),", ".") : typed);
        });
    }

    /** The card takes the focus, or it would move on to Pause or Stop, which the next Enter would then press. */
    private void withdraw() {
        asked = Optional.empty();
        focus();
        enable(false);
    }

    private void enable(boolean waiting) {
        boolean typing = asked.filter(open -> !open.prompt().asks().isEmpty()).isPresent();
        Widgets.show(answer, typing);
        Widgets.show(unit, typing);
        proceed.setEnabled(waiting);
    }
}
