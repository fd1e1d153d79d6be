package org.meniscus.workbench.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The newest readings of the first few channels, in figures that can be read from across the room. */
public final class LiveReadout {
    private static final int MOST = 3;

    private record Tile(Composite box, Label name, Label value, Label stability) {}

    private final Composite row;
    private final List<Tile> tiles = new ArrayList<>();

    public LiveReadout(Composite parent, String id) {
        row = Widgets.strip(parent, MOST);
        Widgets.wrap(row, 1);
        for (int i = 1; i <= MOST; i++) {
            Composite box = new Composite(row, SWT.BORDER);
            GridLayoutFactory.swtDefaults().margins(10, 5).spacing(0, 0).applyTo(box);
            Widgets.wrap(box, 1);
            box.setBackground(box.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
            box.setBackgroundMode(SWT.INHERIT_DEFAULT);
            Tile tile = new Tile(
                    box,
                    line(box, id + "." + i + ".name", 1),
                    line(box, id + "." + i, 2.8),
                    line(box, id + "." + i + ".stability", 1));
            tile.name().setForeground(Colours.grey(box));
            tiles.add(tile);
        }
        show(List.of(), false, recent -> ChannelStability.of(recent, OptionalDouble.empty()));
    }

    /** @param live whether more readings are coming; the last one is greyed if not, so that it is not taken for fresh */
    public void show(List<Channels.Recent> latest, boolean live, Function<Channels.Recent, ChannelStability> judge) {
        for (int i = 0; i < MOST; i++) {
            Tile tile = tiles.get(i);
            Widgets.show(tile.box(), i == 0 || i < latest.size());
            if (i < latest.size()) {
                ChannelStability stability = judge.apply(latest.get(i));
                put(
                        tile.name(),
                        latest.get(i).name()
                                + (i == MOST - 1 && latest.size() > MOST
                                        ? "  (and " + (latest.size() - MOST) + " more)"
                                        : ""));
                figure(tile.value(), latest.get(i).text());
                put(tile.stability(), live ? "● " + stability.word() + ".  " + stability.reason() : "The last reading");
                tile.stability().setForeground(live ? stability.colour(row) : Colours.grey(row));
            } else {
                put(tile.name(), "Reading");
                put(tile.value(), "–");
                put(tile.stability(), "");
            }
            tile.value().setForeground(live ? null : Colours.grey(row));
        }
    }

    /** A clipped number would be a wrong one, so a long one gets smaller type. */
    private static void figure(Label label, String text) {
        double fits = label.getSize().x / (double) Widgets.width(label.getParent(), text.length() + 2);
        Font font = font(label, Math.max(1, Math.min(2.8, Math.floor(fits * 5) / 5)));
        if (!font.equals(label.getFont())) {
            label.setFont(font);
        }
        put(label, text);
    }

    /** Without a new layout, since the room is fixed. */
    private static void put(Label label, String text) {
        if (!label.getText().equals(Widgets.literal(text))) {
            label.setText(Widgets.literal(text));
        }
    }

    private static Label line(Composite box, String id, double size) {
        Label label = Widgets.named(new Label(box, SWT.NONE), id);
        label.setFont(font(label, size));
        label.setText("0");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(label);
        return label;
    }

    private static Font font(Control on, double size) {
        FontData usual = on.getDisplay().getSystemFont().getFontData()[0];
        return Widgets.font(usual.getName(), (int) (usual.getHeight() * size), SWT.NORMAL);
    }
}
