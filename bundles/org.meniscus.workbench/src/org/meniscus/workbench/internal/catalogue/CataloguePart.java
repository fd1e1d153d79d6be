package org.meniscus.workbench.internal.catalogue;

import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.engine.Examples;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.frame.Layouts;
import org.meniscus.workbench.internal.widgets.ScrolledPage;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The calculators by field, with a search, and what the chosen one does. */
public final class CataloguePart {
    private final CatalogueWatcher installation;
    private final JobActions actions;
    private final Text search;
    private final Tree tree;
    private final ScrolledPage page;

    @Inject
    public CataloguePart(Composite parent, CatalogueWatcher installation, JobActions actions, Layouts layouts) {
        this.installation = installation;
        this.actions = actions;
        GridLayoutFactory.swtDefaults().margins(10, 10).applyTo(parent);
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Widgets.fill(sash, 1);
        Composite list = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(list);
        Widgets.title(list, 1, "What do you want to calculate?");
        search = Widgets.named(new Text(list, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), "search");
        search.setMessage("Search the calculators");
        Widgets.wrap(search, 1);
        tree = Widgets.named(new Tree(list, SWT.BORDER | SWT.SINGLE), "calculators");
        Widgets.fill(tree, 1);
        page = new ScrolledPage(sash, 1, 20);
        layouts.remember(sash, "calculators.columns", 36, 64);
    }

    @PostConstruct
    void follow() {
        tree.addListener(SWT.Selection, event -> describe());
        tree.addListener(SWT.DefaultSelection, event -> selected().ifPresent(actions::openCalculator));
        search.addListener(SWT.Modify, event -> fill());
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                tree.setFocus();
            }
        });
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail == SWT.NONE) {
                selected().ifPresent(actions::openCalculator);
            }
        });
        Widgets.until(tree, installation.follow(this::fill));
    }

    @Focus
    void focus() {
        search.setFocus();
    }

    private void fill() {
        Catalogue catalogue = installation.catalogue();
        String wanted = catalogue.byTitle(search.getText()).or(this::selected).orElse("");
        tree.removeAll();
        catalogue.byField(search.getText()).forEach((field, ids) -> {
            TreeItem heading = new TreeItem(tree, SWT.NONE);
            heading.setText(field);
            heading.setFont(Widgets.bold());
            for (String id : ids) {
                TreeItem item = Widgets.named(new TreeItem(heading, SWT.NONE), "calculator." + id);
                item.setText(catalogue.calculators().get(id).title());
                item.setData(id);
                if (id.equals(wanted) || tree.getSelectionCount() == 0) {
                    tree.setSelection(item);
                }
            }
            heading.setExpanded(true);
        });
        describe();
    }

    /** The first calculator of a field, if the field is selected. */
    private Optional<String> selected() {
        return Arrays.stream(tree.getSelection())
                .map(item -> item.getItemCount() > 0 ? item.getItem(0) : item)
                .map(item -> (String) item.getData())
                .findFirst();
    }

    private void describe() {
        Composite body = page.clear();
        selected()
                .ifPresentOrElse(
                        id -> describe(body, id),
                        () -> Widgets.named(
                                Widgets.hint(
                                        body,
                                        1,
                                        search.getText().isBlank()
                                                ? "No calculator is installed. Add one under Plug-ins."
                                                : "No calculator matches. Try fewer words."),
                                "calculator.none"));
        page.arrange();
    }

    private void describe(Composite body, String id) {
        Declaration declaration = installation.catalogue().calculators().get(id);
        Widgets.named(Widgets.title(body, 1, declaration.title()), "calculator.title");
        Widgets.paragraph(body, 1, declaration.method());
        GridDataFactory.swtDefaults()
                .indent(0, 8)
                .applyTo(Widgets.button(body, "open", "Start a new job", () -> actions.openCalculator(id)));
        if (!declaration.examples().isEmpty()) {
            Widgets.heading(body, 1, "Or start from an example");
            for (Examples.Listed listed : installation.catalogue().examples(id)) {
                Widgets.link(
                        body,
                        "start." + listed.example().name(),
                        Widgets.linkText("", listed.example().title()),
                        () -> actions.openExample(listed));
            }
        }
        section(
                body,
                "It needs",
                Stream.concat(
                                declaration.tables().stream()
                                        .filter(TableDeclaration::isRequired)
                                        .map(table -> table.label() + " (a table)"),
                                declaration.inputs().stream()
                                        .filter(Parameter::isRequired)
                                        .map(Parameter::label))
                        .toList());
        section(
                body,
                "It gives",
                declaration.results().stream()
                        .filter(result -> !result.isIntermediate())
                        .map(Parameter::label)
                        .toList());
        section(body, "Where it holds", declaration.ranges());
        section(body, "Sources", declaration.sources());
    }

    private static void section(Composite body, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            Widgets.heading(body, 1, heading);
            Widgets.paragraph(body, 1, lines.stream().map(line -> "•  " + line).collect(Collectors.joining("\n")));
        }
    }
}
