package org.meniscus.install;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meniscus.files.LabFolder;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.Plugins;
import org.osgi.framework.BundleContext;

/** Changes which plug-ins a lab has. It writes only in the lab's folder, and each change is in effect when it returns. */
public final class Installer {
    /**
     * A feature that the lab has or could have.
     *
     * @param installed its version, if it is in use
     * @param available the version that {@link #install} would give
     */
    public record Offer(String name, String label, Optional<String> installed, Optional<String> available) {}

    private final BundleContext context;
    private final Plugins plugins;
    private final PluginFolder mirror;
    private final Path folder;
    private final Inventory inventory;

    public Installer(BundleContext context, Plugins plugins, PluginFolder mirror, LabFolder lab) {
        this.context = context;
        this.plugins = plugins;
        this.mirror = mirror;
        folder = lab.plugins();
        inventory = new Inventory(context, mirror, folder);
    }

    /** By name, without the platform and the workbench. */
    public List<Offer> catalogue(Optional<Path> site) {
        List<Feature> offered = site.map(Installer::features).orElse(List.of());
        List<Feature> shipped = inventory.productFeatures();
        List<Feature> inUse = inventory.featuresInUse();
        Map<String, Offer> offers = new TreeMap<>();
        for (List<Feature> features : List.of(offered, inUse, shipped)) {
            for (Feature feature : features) {
                if (!feature.isFixed()) {
                    Optional<String> available = version(offered, feature).or(() -> version(shipped, feature));
                    offers.putIfAbsent(
                            feature.name(),
                            new Offer(feature.name(), feature.label(), version(inUse, feature), available));
                }
            }
        }
        return List.copyOf(offers.values());
    }

    /**
     * Installs or updates all of them with their libraries, or changes nothing.
     *
     * @param names features of the site or of the product, or paths of jars
     * @throws org.meniscus.plugins.PluginException if one does not work
     */
    public void install(List<String> names, Optional<Path> site) {
        change(() -> {
            if (site.isEmpty()) {
                new InstallRequest(inventory, folder, Optional.empty()).run(names, context, plugins);
                return;
            }
            try (Site opened = new Site(site.get())) {
                new InstallRequest(inventory, folder, Optional.of(opened)).run(names, context, plugins);
            }
        });
    }

    /** @param names features, symbolic names of bundles, or names of jars in the lab's folder */
    public void remove(List<String> names) {
        change(() -> new RemoveRequest(inventory, folder).run(names));
    }

    private void change(Runnable change) {
        FolderLock.hold(folder, () -> {
            mirror.refresh(folder);
            change.run();
            mirror.refresh(folder);
            inventory.unusedLibraries().forEach(Folders::delete);
            mirror.refresh(folder);
        });
    }

    private static List<Feature> features(Path site) {
        try (Site opened = new Site(site)) {
            return opened.features();
        }
    }

    private static Optional<String> version(List<Feature> among, Feature feature) {
        return among.stream()
                .filter(each -> each.id().equals(feature.id()))
                .map(Feature::version)
                .findFirst();
    }
}
