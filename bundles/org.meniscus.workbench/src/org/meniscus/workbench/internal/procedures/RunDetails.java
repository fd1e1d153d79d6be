package org.meniscus.workbench.internal.procedures;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.live.ChannelPlot;
import org.meniscus.workbench.internal.live.Channels;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** What a run has gathered: the newest reading of each channel, its rows, a plot and a log of its steps. */
final class RunDetails {
    private final VirtualTable latest;
    private final Combo table;
    private final VirtualTable rows;
    private final Label noRows;
    private final ChannelPlot plot;
    private final Text log;
    private Optional<RunProgress> shown = Optional.empty();
    private long version;
    private String listed = "";

    RunDetails(Composite page, ViewServices views) {
        SashForm sash = new SashForm(page, SWT.HORIZONTAL);
        Widgets.fill(sash, 1);
        latest = new VirtualTable(sash, "run.readings", 1);
        latest.roomForBold(1);
        latest.decorate((item, row) -> item.setFont(1, Widgets.bold()));
        TabFolder tabs = new TabFolder(sash, SWT.NONE);
        views.layouts().remember(sash, "run.split", 28, 72);
        plot = new ChannelPlot(Widgets.tab(tabs, "Readings plotted", 1, 6), "run.plot", views);
        Composite second = Widgets.tab(tabs, "Rows so far", 1, 6);
        table = Widgets.combo(second, "run.table", List.of());
        GridDataFactory.swtDefaults().applyTo(table);
        noRows = Widgets.hint(second, 1, "No row is complete yet.");
        rows = new VirtualTable(second, "run.rows", 1);
        log = Widgets.named(
                new Text(Widgets.tab(tabs, "Steps taken", 1, 6), SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL),
                "run.log");
        Widgets.fill(log, 1);
    }

    void show(RunProgress progress) {
        if (!shown.equals(Optional.of(progress))) {
            shown = Optional.of(progress);
            version = -1;
            listed = "";
            table.removeAll();
            rows.show(List.of(""), column -> false, 0, row -> List.of());
            plot.show(progress.channels);
        }
        if (version != progress.channels.version()) {
            version = progress.channels.version();
            List<Channels.Recent> recent = progress.channels.latest();
            latest.show(
                    List.of("Channel", "Last reading"),
                    column -> column == 1,
                    recent.size(),
                    row -> List.of(recent.get(row).name(), recent.get(row).text()));
        }
        showRows(progress);
        String lines = progress.log();
        if (log.isVisible() && !lines.equals(log.getData())) {
            log.setData(lines);
            log.setText("");
            log.append(lines);
        }
    }

    private void showRows(RunProgress progress) {
        List<String> names = progress.tables();
        names.stream().skip(table.getItemCount()).forEach(name -> table.add(name.isEmpty() ? "readings" : name));
        Widgets.show(table, names.size() > 1);
        Widgets.show(noRows, names.isEmpty());
        if (!names.isEmpty()) {
            table.select(Math.max(0, table.getSelectionIndex()));
            String name = names.get(table.getSelectionIndex());
            String now = name + " " + progress.count(name);
            if (!now.equals(listed)) {
                listed = now;
                RunProgress.Rows all = progress.rows(name);
                rows.show(all.headings(), column -> true, all.cells().size(), all.cells()::get);
                rows.table().setTopIndex(all.cells().size() - 1);
            }
        }
    }
}
