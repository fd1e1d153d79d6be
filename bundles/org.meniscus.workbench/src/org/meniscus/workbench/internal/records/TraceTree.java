package org.meniscus.workbench.internal.records;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.meniscus.api.report.Reference;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.TraceabilityChain;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.Icons;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The traceability chain, from a record down to outside certificates. */
final class TraceTree {
    private final Tree tree;
    private final Label whole;

    TraceTree(Composite page, RecordLinks links) {
        Widgets.hint(page, 1, "Each line rests on those beneath it. Double-click a record to open it.");
        tree = Widgets.named(new Tree(page, SWT.BORDER | SWT.SINGLE), "records.trace");
        Widgets.fill(tree, 1);
        whole = Widgets.paragraph(page, 1, "");
        tree.addListener(
                SWT.Selection, event -> Widgets.say(whole, event.item instanceof TreeItem item ? item.getText() : ""));
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item != null && event.item.getData() instanceof String id) {
                links.show(id);
            }
        });
    }

    void show(TraceabilityChain trace) {
        tree.removeAll();
        Widgets.say(whole, "");
        fill(new TreeItem(tree, SWT.NONE), trace);
        expand(tree.getItem(0));
    }

    private void fill(TreeItem item, TraceabilityChain trace) {
        Reference link = trace.reference();
        boolean isRecord = link.kind() == Reference.Kind.RECORD;
        String use = link.inputs().isEmpty() ? "" : ", for " + String.join(", ", link.inputs());
        Widgets.named(item, "trace." + link.id());
        item.setText(
                RecordLabels.line((isRecord ? "Record " + link.certificate() : link.id()) + ": " + link.name() + use));
        item.setImage(Icons.of(isRecord ? "certificate" : "standards", Icons.SMALL));
        item.setData(isRecord ? link.id() : null);
        if (!isRecord) {
            line(
                    item,
                    "Certificate " + link.certificate() + " of " + link.date()
                            + (link.issuer().isEmpty() ? "" : " by " + link.issuer())
                            + link.due().map(day -> ", due " + day).orElse(""));
        }
        trace.notes().forEach(note -> line(item, note).setForeground(Colours.amber(tree)));
        trace.sources().forEach(source -> fill(new TreeItem(item, SWT.NONE), source));
        for (RecordSummary run : trace.runs()) {
            TreeItem readings =
                    line(item, "Readings " + run.id() + " (" + run.status().text() + "): " + run.item());
            Widgets.named(readings, "trace." + run.id()).setData(run.id());
            readings.setImage(Icons.of("instruments", Icons.SMALL));
        }
        if (!trace.stated().isEmpty()) {
            TreeItem stated = line(item, "From the job or the method, not from the register");
            stated.setForeground(Colours.grey(tree));
            trace.stated().forEach(input -> line(stated, input).setForeground(Colours.grey(tree)));
        }
    }

    /** From the top down, since GTK opens no line under a closed one. What is not traceable stays closed. */
    private static void expand(TreeItem item) {
        if (item.getImage() != null) {
            item.setExpanded(true);
            Arrays.stream(item.getItems()).forEach(TraceTree::expand);
        }
    }

    private static TreeItem line(TreeItem parent, String text) {
        TreeItem item = new TreeItem(parent, SWT.NONE);
        item.setText(RecordLabels.line(text));
        return item;
    }
}
