package org.meniscus.workbench.internal.catalogue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.meniscus.install.Installer.Offer;
import org.meniscus.lab.LabPlugins;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;
import org.osgi.framework.Version;

/** The features that the lab has or could have, with a tick at those that it wants. */
final class FeaturesPage {
    private static final List<String> HEADINGS = List.of("Feature", "Installed", "Available", "Will be");

    private enum Change {
        NONE(""),
        INSTALL("installed"),
        UPDATE("updated"),
        REMOVE("removed");

        final String word;

        Change(String word) {
            this.word = word;
        }
    }

    private final ViewServices views;
    private final Background background;
    private final Dialogs dialogs;
    private final VirtualTable grid;
    private final Button apply;
    /** The boxes that the user has clicked, by the feature's name. */
    private final Map<String, Boolean> ticks = new HashMap<>();

    private Optional<Path> site = Optional.empty();
    private List<Offer> offers = List.of();

    /** @param change is given the work, and what to say when it is done */
    FeaturesPage(Composite parent, ViewServices views, BiConsumer<Runnable, String> change) {
        this.views = views;
        background = views.background();
        dialogs = views.dialogs();
        Widgets.hint(
                parent,
                1,
                "Tick the fields, makers and formats that your lab uses. What you remove can be installed again, "
                        + "and records stay readable.");
        Composite buttons = Widgets.strip(parent, 2);
        apply = Widgets.button(buttons, "features.apply", "Apply", () -> apply(change));
        Widgets.button(
                buttons,
                "features.site",
                "Open update site…",
                () -> dialogs.open("Open update site", List.of(new Dialogs.FileType("Update sites", "*.zip")))
                        .ifPresent(this::open));
        grid = new VirtualTable(parent, "features", 2, SWT.SINGLE | SWT.CHECK);
        grid.decorate((item, row) -> item.setChecked(isWanted(offers.get(row))));
        grid.table().addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                ticks.put(offers.get(grid.table().indexOf(item)).name(), item.getChecked());
                show();
            }
        });
        show();
    }

    /** The site counts at once, or a refresh that is already on its way would list the old one after it. */
    private void open(Path file) {
        site = Optional.of(file);
        refresh();
    }

    void refresh() {
        Optional<Path> from = site;
        background.write(
                () -> views.lab().plugins().features(from),
                found -> {
                    if (!grid.table().isDisposed()) {
                        offers = found.stream()
                                .sorted(Comparator.comparing(Offer::label, String.CASE_INSENSITIVE_ORDER))
                                .toList();
                        offers.forEach(offer ->
                                ticks.remove(offer.name(), offer.installed().isPresent()));
                        show();
                    }
                },
                problem -> {
                    site = Optional.empty();
                    dialogs.complain(problem);
                });
    }

    private void show() {
        List<Offer> shown = offers;
        grid.show(HEADINGS, column -> false, shown.size(), row -> {
            Offer offer = shown.get(row);
            return List.of(
                    offer.label(),
                    offer.installed().orElse("no"),
                    offer.available().orElse(""),
                    change(offer).word);
        });
        apply.setEnabled(!toBe(Change.INSTALL, Change.UPDATE, Change.REMOVE).isEmpty());
    }

    private void apply(BiConsumer<Runnable, String> change) {
        List<String> coming =
                toBe(Change.INSTALL, Change.UPDATE).stream().map(Offer::name).toList();
        List<Offer> going = toBe(Change.REMOVE);
        String labels = going.stream().map(Offer::label).collect(Collectors.joining(", "));
        if (going.isEmpty() || dialogs.confirm("Remove " + labels + " from this lab?", "Remove")) {
            Optional<Path> from = site;
            LabPlugins plugins = views.lab().plugins();
            change.accept(
                    () -> {
                        // What can fail goes first, so that nothing is removed in vain.
                        if (!coming.isEmpty()) {
                            plugins.install(coming, from);
                        }
                        if (!going.isEmpty()) {
                            plugins.remove(going.stream().map(Offer::name).toList());
                        }
                    },
                    "Features installed or updated: " + coming.size() + ". Removed: " + going.size() + ".");
        }
    }

    private List<Offer> toBe(Change... changes) {
        return offers.stream()
                .filter(offer -> List.of(changes).contains(change(offer)))
                .toList();
    }

    private boolean isWanted(Offer offer) {
        return ticks.getOrDefault(offer.name(), offer.installed().isPresent());
    }

    private Change change(Offer offer) {
        if (offer.installed().isEmpty()) {
            return isWanted(offer) ? Change.INSTALL : Change.NONE;
        }
        if (!isWanted(offer)) {
            return Change.REMOVE;
        }
        Version installed = Version.parseVersion(offer.installed().get());
        return offer.available()
                        .map(Version::parseVersion)
                        .filter(newer -> newer.compareTo(installed) > 0)
                        .isPresent()
                ? Change.UPDATE
                : Change.NONE;
    }
}
