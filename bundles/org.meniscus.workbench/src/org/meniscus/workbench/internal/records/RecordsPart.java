package org.meniscus.workbench.internal.records;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.meniscus.lab.LabService;
import org.meniscus.records.Query;
import org.meniscus.records.RecordSummary;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.frame.Areas;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Split;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The list of records with its search, and the chosen one beside it. */
public final class RecordsPart {
    private static final int PAGE = 200;
    private static final List<String> HEADINGS = List.of("Record", "Status", "Saved", "Item", "Customer", "Result");
    /** In the order of {@link Query.Only}. */
    private static final List<String> KINDS = List.of("All records", "Drafts", "Approved", "Readings");

    private final LabService lab;
    private final Split split;
    private final Text search;
    private final Combo only;
    private final VirtualTable grid;
    private final Link count;
    private final LatestRequest listing;
    private final RecordPanel calculation;
    private final RunPanel run;
    private List<RecordSummary> rows = List.of();
    private Optional<Query> next = Optional.empty();
    private String chosen = "";

    @Inject
    public RecordsPart(Composite area, LabService lab, ViewServices views, JobActions jobs, RecordLinks links) {

        this.lab = lab;
        split = new Split(area, views.layouts(), "records", 42);
        Composite list = split.list();
        Widgets.title(list, 2, "Records");
        search = Widgets.named(new Text(list, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "records.search");
        search.setMessage("Number, item, customer or standard");
        Widgets.wrap(search, 1);
        only = Widgets.combo(list, "records.only", KINDS);
        only.select(0);
        grid = new VirtualTable(list, "records", 2);
        grid.widest(34);
        count = Widgets.link(list, "records.count", "", () -> next.ifPresent(query -> load(query, rows)));
        Widgets.wrap(count, 2);
        new AuditActions(list, lab, views);
        listing = new LatestRequest(list, views.background());
        calculation = new RecordPanel(split, lab, views, links, new RecordActions(lab, views, jobs, this::refresh));
        run = new RunPanel(split, lab, views, jobs);
    }

    @PostConstruct
    void follow(Areas areas, RecordLinks links) {
        grid.decorate((item, row) -> item.setForeground(1, RecordLabels.colour(rows.get(row), search)));
        grid.table().addListener(SWT.Selection, event -> {
            if (grid.table().getSelectionIndex() >= 0) {
                open(rows.get(grid.table().getSelectionIndex()));
            }
        });
        search.addListener(SWT.Modify, event -> refresh());
        only.addListener(SWT.Selection, event -> refresh());
        split.say("Reading the records…");
        Widgets.until(search, areas.follow(() -> {
            if (areas.current().equals(RecordLinks.AREA)) {
                links.take().ifPresent(id -> {
                    chosen = id;
                    only.select(0);
                    search.setText("");
                });
                refresh();
            }
        }));
    }

    @Focus
    void focus() {
        search.setFocus();
    }

    private void refresh() {
        Query.Only kind = Query.Only.values()[only.getSelectionIndex()];
        load(new Query(search.getText(), "", kind, Optional.empty(), Optional.empty(), "", PAGE), List.of());
    }

    private void load(Query query, List<RecordSummary> before) {
        boolean everything = query.text().isBlank() && query.only() == Query.Only.ALL;
        String kept = chosen;
        listing.run(
                () -> {
                    Query.Page page = lab.records().search(query);
                    // A record that a link leads to may lie beyond the first page.
                    boolean known = !kept.isEmpty() && (everything || !before.isEmpty());
                    return Map.entry(page, known ? List.of(lab.records().summary(kept)) : List.<RecordSummary>of());
                },
                found -> {
                    rows = Stream.concat(before.stream(), found.getKey().records().stream())
                            .toList();
                    next = found.getKey().next();
                    show(found.getValue(), everything);
                },
                split::say);
    }

    private void show(List<RecordSummary> unlisted, boolean everything) {
        List<RecordSummary> shown = rows;
        grid.show(HEADINGS, column -> false, shown.size(), row -> cells(shown.get(row)));
        Widgets.say(
                count,
                shown.size() + (shown.size() == 1 ? " record" : " records") + "  ",
                next.isPresent() ? "Show older ones" : "");
        grid.table().deselectAll();
        Stream.concat(shown.stream(), unlisted.stream())
                .filter(each -> each.id().equals(chosen))
                .findFirst()
                .or(() -> shown.stream().findFirst())
                .ifPresentOrElse(this::open, () -> {
                    calculation.forget();
                    run.forget();
                    split.say(
                            everything
                                    ? "The lab has no records yet.\n\nOpen a job and choose Save as record, or run a procedure."
                                    : "No record matches the search.");
                });
    }

    private void open(RecordSummary record) {
        chosen = record.id();
        grid.table().select(rows.indexOf(record));
        if (record.isRun()) {
            calculation.forget();
            run.show(record);
        } else {
            run.forget();
            calculation.show(record.id(), record.revision());
        }
    }

    private static List<String> cells(RecordSummary record) {
        return List.of(
                record.id(),
                RecordLabels.status(record),
                record.saved().atZone(ZoneId.systemDefault()).toLocalDate().toString(),
                RecordLabels.subject(record),
                RecordLabels.line(record.customer()),
                record.result() + (record.simulated() ? " (simulated)" : ""));
    }
}
