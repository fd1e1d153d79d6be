package org.meniscus.install;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.meniscus.plugins.BundleOrigin;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.RemovedBundles;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** The features and bundles that the product and the lab have at this moment. */
final class Inventory {
    private final BundleContext context;
    private final PluginFolder mirror;
    private final Path folder;

    Inventory(BundleContext context, PluginFolder mirror, Path folder) {
        this.context = context;
        this.mirror = mirror;
        this.folder = folder;
    }

    /** Where the lab keeps the description of a feature that it installed. */
    Path file(Feature feature) {
        return folder.resolve("features").resolve(feature.id() + ".xml");
    }

    List<Feature> labFeatures() {
        return read(Folders.list(folder.resolve("features"), ".xml").stream());
    }

    /** Those that came with the product, also if the lab has removed them. */
    List<Feature> productFeatures() {
        return read(Folders.list(Product.home(context).resolve("features"), "").stream()
                .map(feature -> feature.resolve("feature.xml")));
    }

    /** A feature of the lab comes before the product's of the same id. */
    List<Feature> featuresInUse() {
        Set<String> removed = RemovedBundles.read(folder);
        List<Feature> features = new ArrayList<>(labFeatures());
        productFeatures().stream()
                .filter(feature -> feature.bundles().keySet().stream().noneMatch(removed::contains))
                .forEach(features::add);
        return features;
    }

    Optional<Bundle> productBundle(String symbolicName) {
        return productBundles()
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst();
    }

    Stream<Bundle> productBundles() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> BundleOrigin.of(bundle) == BundleOrigin.INSTALLATION);
    }

    /** Whether only a new archive of the product can change it. */
    boolean isFixed(String symbolicName) {
        return productFeatures().stream()
                .anyMatch(feature -> feature.isFixed() && feature.bundles().containsKey(symbolicName));
    }

    /** The lab's jars of a bundle, in any version. */
    List<Path> labJars(String symbolicName) {
        return mirror.bundles().entrySet().stream()
                .filter(each -> symbolicName.equals(each.getValue().getSymbolicName()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** None while a plug-in is unresolved, since there is no telling what that one needs. */
    List<Path> unusedLibraries() {
        Map<Path, Bundle> jars = mirror.bundles();
        Path libraries = folder.resolve(PluginFolder.LIBRARIES);
        List<Bundle> users = jars.keySet().stream()
                .filter(jar -> !jar.startsWith(libraries))
                .map(jars::get)
                .toList();
        if (users.stream().anyMatch(bundle -> bundle.getState() == Bundle.INSTALLED)) {
            return List.of();
        }
        Set<Bundle> needed = BundleDependencies.of(users);
        return jars.keySet().stream()
                .filter(jar -> !needed.contains(jars.get(jar)))
                .toList();
    }

    private static List<Feature> read(Stream<Path> files) {
        return files.map(file -> Feature.parse(file.toString(), Folders.read(file)))
                .toList();
    }
}
