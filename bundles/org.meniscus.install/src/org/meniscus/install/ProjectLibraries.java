package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.meniscus.plugins.PluginException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The product's jars that a plug-in's project needs in its {@code lib/} folder, to compile and to run its tests. */
final class ProjectLibraries {
    private static final List<String> PUBLIC =
            List.of("org.meniscus.api", "org.meniscus.uncertainty", "org.meniscus.equations", "org.meniscus.testkit");
    /** A test opens no database, and its library is many times as large as all the rest. */
    private static final String STORE = "org.meniscus.store";

    private ProjectLibraries() {}

    /** The content of each file, by its path within that folder. */
    static Map<String, byte[]> of(BundleContext context) {
        Map<String, Bundle> needed = new TreeMap<>();
        for (String name : PUBLIC) {
            addWithImports(
                    Stream.of(context.getBundles())
                            .filter(bundle -> name.equals(bundle.getSymbolicName()))
                            .findFirst()
                            .orElseThrow(() -> new PluginException(MESSAGES.get("installation-lacks", name))),
                    needed);
        }
        Map<String, byte[]> files = new TreeMap<>();
        needed.forEach((name, bundle) -> files.put(
                (PUBLIC.contains(name) ? "" : "runtime/") + name + ".jar",
                Folders.read(bundle.adapt(File.class).toPath())));
        files.put(
                "org.meniscus.testkit-runtime.jar",
                pointerTo(files.keySet().stream()
                        .filter(file -> file.startsWith("runtime/"))
                        .toList()));
        for (Path sources : Folders.list(Product.home(context).resolve("sdk"), "-sources.jar")) {
            files.put(String.valueOf(sources.getFileName()), Folders.read(sources));
        }
        return files;
    }

    private static void addWithImports(Bundle bundle, Map<String, Bundle> needed) {
        String name = bundle.getSymbolicName();
        if (bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID || name.equals(STORE) || needed.containsKey(name)) {
            return;
        }
        needed.put(name, bundle);
        for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(BundleRevision.PACKAGE_NAMESPACE)) {
            addWithImports(wire.getProvider().getBundle(), needed);
        }
    }

    /** A jar that only puts others on the class path, so that no project's POM names the platform's inner parts. */
    private static byte[] pointerTo(List<String> jars) {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", jars));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
