package org.meniscus.workbench.internal.instruments;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.Parameter;
import org.meniscus.job.TypedValues;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.workbench.internal.frame.WindowPreferences;
import org.meniscus.workbench.internal.live.ChannelStability;
import org.meniscus.workbench.internal.live.Channels;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Every channel with its stability, and the limit that the user sets for each. */
final class ChannelsPage {
    private final WindowPreferences memory;
    private final VirtualTable grid;
    private final Label caption;
    private final Text limit;
    private final Label problem;
    private String instrument = "";
    private List<Channels.Recent> rows = List.of();
    private String chosen = "";

    ChannelsPage(Composite page, WindowPreferences memory) {
        this.memory = memory;
        Widgets.hint(
                page,
                3,
                "s is the standard deviation of the last " + ChannelStability.READINGS
                        + " readings. A channel is stable while s is"
                        + " within its limit. Without a limit, you are told whether the readings rise or fall by more than they scatter.");
        grid = new VirtualTable(page, "instrument.channels", 3);
        caption = new Label(page, SWT.NONE);
        limit = Widgets.takesDecimalComma(Widgets.named(new Text(page, SWT.BORDER), "instrument.limit"));
        limit.setMessage("With its unit");
        GridDataFactory.swtDefaults().hint(Widgets.width(page, 16), SWT.DEFAULT).applyTo(limit);
        problem = Widgets.named(Widgets.paragraph(page, 1, ""), "instrument.limit.error");
        problem.setForeground(Colours.red(page));
        grid.decorate(
                (item, row) -> item.setForeground(2, stability(rows.get(row)).colour(page)));
        grid.table().addListener(SWT.Selection, event -> choose(grid.table().getSelectionIndex()));
        limit.addListener(SWT.Modify, event -> selected().ifPresent(this::typed));
        choose(-1);
    }

    void show(String name, List<Channels.Recent> latest) {
        boolean other = !name.equals(instrument);
        boolean changed = other || !latest.equals(rows);
        instrument = name;
        rows = latest;
        if (changed) {
            list();
        }
        if (other || selected().isEmpty()) {
            choose(0);
        }
    }

    ChannelStability stability(Channels.Recent recent) {
        try {
            return ChannelStability.of(recent, parsed(recent));
        } catch (InvalidValueException e) {
            return new ChannelStability(ChannelStability.Verdict.UNKNOWN, "Not judged", "Its limit cannot be read");
        }
    }

    private void list() {
        List<Channels.Recent> shown = rows;
        grid.show(
                List.of("Channel", "Reading", "Stability", "Limit", "Detail"),
                column -> column == 1,
                shown.size(),
                row -> {
                    Channels.Recent each = shown.get(row);
                    ChannelStability stability = stability(each);
                    return List.of(
                            each.name(), each.text(), stability.word(), memory.get(key(each)), stability.reason());
                });
    }

    private Optional<Channels.Recent> selected() {
        return rows.stream().filter(each -> each.name().equals(chosen)).findFirst();
    }

    private void choose(int row) {
        chosen = row >= 0 && row < rows.size() ? rows.get(row).name() : "";
        grid.table().select(row);
        Widgets.say(caption, chosen.isEmpty() ? "Limit" : "Limit for " + chosen);
        limit.setEnabled(!chosen.isEmpty());
        limit.setText(selected().map(this::key).map(memory::get).orElse(""));
    }

    private void typed(Channels.Recent recent) {
        memory.put(key(recent), limit.getText().strip());
        try {
            parsed(recent);
            Widgets.say(problem, "");
        } catch (InvalidValueException e) {
            Widgets.say(problem, String.valueOf(e.getMessage()));
        }
        list();
    }

    private OptionalDouble parsed(Channels.Recent recent) {
        String text = memory.get(key(recent));
        Parameter spread = Parameter.anyQuantity("limit", "Limit")
                .withUnit(recent.last().unit().difference())
                .positive();
        return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(TypedValues.quantity(spread, text));
    }

    private String key(Channels.Recent recent) {
        return "limit." + instrument + "." + recent.name();
    }
}
