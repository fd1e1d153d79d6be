package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meniscus.api.InputException;
import org.meniscus.files.Names;
import org.meniscus.plugins.Checksums;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.Plugins;
import org.meniscus.plugins.RemovedBundles;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;

/** One request to install: it is planned, tried, and only then written to the lab's folder. */
final class InstallRequest {
    private final Inventory inventory;
    private final Path folder;
    private final Optional<Site> site;
    private final List<Jar> offered;

    private final Map<String, Feature> features = new LinkedHashMap<>();
    private final Map<String, Jar> wanted = new LinkedHashMap<>();
    /** The product has these, so they only have to be started again. */
    private final Set<String> restored = new HashSet<>();

    InstallRequest(Inventory inventory, Path folder, Optional<Site> site) {
        this.inventory = inventory;
        this.folder = folder;
        this.site = site;
        offered = site.map(Site::jars).orElse(List.of());
    }

    void run(List<String> names, BundleContext context, Plugins plugins) {
        names.forEach(this::plan);
        List<Jar> libraries;
        try (TrialStart trial = new TrialStart(context, plugins)) {
            libraries = trial.run(List.copyOf(wanted.values()), offered);
        }
        write(libraries);
    }

    private void plan(String name) {
        if (name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
            plan(Jar.read(Path.of(name)));
        } else if (site.isPresent()) {
            plan(site.get().feature(name), site.get());
        } else {
            restore(name);
        }
    }

    private void plan(Feature feature, Site from) {
        if (feature.isFixed()) {
            throw new InputException(MESSAGES.get("fixed", feature.name()));
        }
        if (features.containsKey(feature.id())) {
            return;
        }
        features.put(feature.id(), feature);
        feature.included().keySet().forEach(id -> plan(from.feature(id), from));
        feature.bundles().forEach((name, version) -> {
            if (!inventory.isFixed(name)) {
                plan(offered(feature, name, Jar.version(feature.id(), version)));
            }
        });
    }

    private Jar offered(Feature feature, String name, Version version) {
        return offered.stream()
                .filter(jar -> jar.symbolicName().equals(name))
                .filter(jar -> version.equals(Version.emptyVersion) || version.equals(jar.version()))
                .max(Comparator.comparing(Jar::version))
                .orElseThrow(() -> new InputException(MESSAGES.get("site-lacks", name, version, feature.name())));
    }

    private void plan(Jar jar) {
        String name = jar.symbolicName();
        if (inventory.isFixed(name)) {
            throw new InputException(MESSAGES.get("fixed", name));
        }
        Optional<Bundle> shipped = inventory.productBundle(name);
        if (shipped.isPresent() && jar.isSameAs(shipped.get())) {
            if (BundleDependencies.hasComponents(shipped.get())
                    && !Checksums.of(shipped.get()).equals(Optional.of(Checksums.of(jar.file())))) {
                throw new InputException(MESSAGES.get("same-version", jar.file(), name, jar.version()));
            }
            restored.add(name);
        } else if (shipped.filter(BundleDependencies::hasComponents)
                        .filter(own -> own.getVersion().compareTo(jar.version()) > 0)
                        .isPresent()
                && !RemovedBundles.read(folder).contains(name)) {
            throw new InputException(MESSAGES.get("older", name, jar.version()));
        } else {
            wanted.put(name, jar);
        }
    }

    private void restore(String name) {
        List<Feature> shipped = inventory.productFeatures();
        Optional<Feature> feature =
                shipped.stream().filter(each -> each.isCalled(name)).findFirst();
        if (feature.isPresent()) {
            restored.addAll(feature.get().bundles().keySet());
        } else if (inventory.productBundle(name).isPresent()) {
            restored.add(name);
        } else {
            Message hint = Names.guess(name, shipped.stream().map(Feature::name).toList());
            throw new InputException(
                    hint.equals(Message.EMPTY)
                            ? MESSAGES.get("not-shipped", name)
                            : MESSAGES.get("misspelt-feature", name, hint));
        }
    }

    /** What is new goes in before what it replaces goes out, so that a crash leaves a working version. */
    private void write(List<Jar> libraries) {
        List<Path> replaced = new ArrayList<>();
        wanted.keySet().forEach(name -> replaced.addAll(inventory.labJars(name)));
        for (Feature old : inventory.labFeatures()) {
            if (features.containsKey(old.id())) {
                RemoveRequest.ownBundles(old, inventory.labFeatures())
                        .forEach(name -> replaced.addAll(inventory.labJars(name)));
            }
        }
        libraries.forEach(jar -> copy(jar, folder.resolve(PluginFolder.LIBRARIES)));
        wanted.values().forEach(jar -> replaced.removeAll(List.of(copy(jar, folder))));
        Set<String> removed = RemovedBundles.read(folder);
        removed.removeAll(restored);
        RemovedBundles.write(folder, removed);
        replaced.forEach(Folders::delete);
        features.values().forEach(feature -> Folders.write(inventory.file(feature), feature.xml()));
    }

    private static Path copy(Jar jar, Path target) {
        Path file = target.resolve(jar.fileName());
        Folders.write(file, Folders.read(jar.file()));
        return file;
    }
}
