package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.meniscus.api.InputException;
import org.meniscus.files.Names;
import org.meniscus.plugins.RemovedBundles;

/** One request to remove. The lab's jars are deleted, and the product's are only left unused. */
final class RemoveRequest {
    private final Inventory inventory;
    private final Path folder;
    private final List<Feature> staying;
    private final List<Feature> leaving = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Set<String> removed;

    RemoveRequest(Inventory inventory, Path folder) {
        this.inventory = inventory;
        this.folder = folder;
        staying = new ArrayList<>(inventory.featuresInUse());
        removed = RemovedBundles.read(folder);
    }

    /** The bundles of a feature that no feature of another id lists. */
    static Set<String> ownBundles(Feature feature, List<Feature> others) {
        Set<String> own = new HashSet<>(feature.bundles().keySet());
        others.stream()
                .filter(other -> !other.id().equals(feature.id()))
                .forEach(other -> own.removeAll(other.bundles().keySet()));
        return own;
    }

    void run(List<String> names) {
        names.forEach(this::plan);
        staying.removeAll(leaving);
        for (Feature feature : leaving) {
            files.add(inventory.file(feature));
            for (String bundle : ownBundles(feature, staying)) {
                files.addAll(inventory.labJars(bundle));
                leaveUnused(bundle);
            }
        }
        RemovedBundles.write(folder, removed);
        files.forEach(Folders::delete);
    }

    private void plan(String name) {
        List<Feature> named =
                staying.stream().filter(feature -> feature.isCalled(name)).toList();
        if (named.stream().anyMatch(Feature::isFixed) || inventory.isFixed(name)) {
            throw new InputException(MESSAGES.get("cannot-remove", name));
        }
        if (!named.isEmpty()) {
            leaving.addAll(named);
        } else if (!inventory.labJars(name).isEmpty()) {
            files.addAll(inventory.labJars(name));
        } else if (name.endsWith(".jar")) {
            files.addAll(jars(Path.of(name)));
        } else if (!leaveUnused(name)) {
            Set<String> known = new TreeSet<>();
            staying.stream().filter(feature -> !feature.isFixed()).forEach(feature -> known.add(feature.name()));
            throw new InputException(MESSAGES.get("not-installed", name, Names.suggestion(name, known)));
        }
    }

    /** A jar in the lab's folder by its name, even a broken one, or the lab's copy of a jar elsewhere. */
    private List<Path> jars(Path named) {
        Path inLab = folder.resolve(String.valueOf(named.getFileName()));
        if (Files.exists(inLab)) {
            return List.of(inLab);
        }
        List<Path> copies =
                Files.exists(named) ? inventory.labJars(Jar.read(named).symbolicName()) : List.of();
        if (copies.isEmpty()) {
            throw new InputException(MESSAGES.get("not-in-folder", named, folder));
        }
        return copies;
    }

    private boolean leaveUnused(String bundle) {
        return inventory
                        .productBundle(bundle)
                        .filter(BundleDependencies::hasComponents)
                        .isPresent()
                && removed.add(bundle);
    }
}
