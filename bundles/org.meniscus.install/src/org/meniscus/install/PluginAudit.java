package org.meniscus.install;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.meniscus.files.LabFolder;
import org.meniscus.plugins.PluginFolder;
import org.meniscus.plugins.RemovedBundles;
import org.meniscus.records.AuditTrail;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * Notes each change of a lab's plug-ins in the audit trail, also one made by hand in the folder. What was last noted
 * is kept in a file there, so that a command with nothing to note neither opens the database nor sums a jar.
 */
public final class PluginAudit {
    public static final String KIND = "plug-in";

    /** Marks a bundle of the product, which is in the file while the lab does not use it. */
    private static final String UNUSED = "unused ";

    private final BundleContext context;
    private final PluginFolder mirror;
    private final Path folder;
    private final Path noted;
    private final Supplier<AuditTrail> trail;

    public PluginAudit(BundleContext context, PluginFolder mirror, LabFolder lab, Supplier<AuditTrail> trail) {
        this.context = context;
        this.mirror = mirror;
        this.trail = trail;
        folder = lab.plugins();
        noted = folder.resolve(".audited");
    }

    /** @param by if empty, the user's account */
    public void noteChanges(String by) {
        if (!present().keySet().equals(noted().keySet())) {
            FolderLock.hold(folder, () -> note(by));
        }
    }

    private void note(String by) {
        Map<String, String> before = noted();
        Map<String, String> now = new LinkedHashMap<>();
        present()
                .forEach((stamp, bundle) -> now.put(
                        stamp,
                        before.containsKey(stamp)
                                ? before.get(stamp)
                                : bundle.getSymbolicName() + " "
                                        + JarIdentity.of(bundle).field()));
        // A jar that was only touched or renamed is no change.
        Set<String> was = states(before);
        Set<String> is = states(now);
        was.stream().filter(state -> !is.contains(state)).forEach(state -> append(state, false, by));
        is.stream().filter(state -> !was.contains(state)).forEach(state -> append(state, true, by));
        List<String> lines = new ArrayList<>();
        now.forEach((stamp, bundle) -> lines.add(stamp + "\t" + bundle + "\n"));
        Folders.write(noted, String.join("", lines).getBytes(StandardCharsets.UTF_8));
    }

    private static Set<String> states(Map<String, String> bundles) {
        Set<String> states = new TreeSet<>();
        bundles.forEach((stamp, bundle) -> states.add(stamp.startsWith(UNUSED) ? UNUSED + bundle : bundle));
        return states;
    }

    private void append(String state, boolean began, String by) {
        boolean unused = state.startsWith(UNUSED);
        String[] parts = state.substring(unused ? UNUSED.length() : 0).split(" ", 2);
        JarIdentity jar = JarIdentity.ofField(parts[parts.length - 1]);
        trail.get().append(KIND, parts[0], began == unused ? jar.removed() : jar.installed(), by);
    }

    /** By a stamp that changes with the file. */
    private Map<String, Bundle> present() {
        Map<String, Bundle> present = new LinkedHashMap<>();
        mirror.bundles().forEach((jar, bundle) -> {
            File file = jar.toFile();
            present.put(file.length() + " " + file.lastModified() + " " + bundle.getSymbolicName(), bundle);
        });
        Inventory inventory = new Inventory(context, mirror, folder);
        for (String name : RemovedBundles.read(folder)) {
            inventory.productBundle(name).ifPresent(bundle -> present.put(UNUSED + name, bundle));
        }
        return present;
    }

    private Map<String, String> noted() {
        Map<String, String> bundles = new LinkedHashMap<>();
        if (Files.exists(noted)) {
            new String(Folders.read(noted), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", 2))
                    .filter(parts -> parts.length == 2)
                    .forEach(parts -> bundles.put(parts[0], parts[1]));
        }
        return bundles;
    }
}
