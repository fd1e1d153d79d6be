package org.meniscus.lab.internal;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.meniscus.engine.LabSettings;
import org.meniscus.plugins.Checksums;
import org.osgi.framework.Bundle;

/** What a maintainer needs to find a fault. Only the files that are named here go in, so no record does. */
public record FaultReport(OpenLab lab) {
    private static final List<String> PROPERTIES =
            List.of("os.name", "os.version", "os.arch", "java.version", "java.vendor", "file.encoding");

    /** The content of each file, by its name. */
    public Map<String, byte[]> parts() {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        parts.put("software.txt", software().getBytes(StandardCharsets.UTF_8));
        add(parts, "lab.yaml", LabSettings.file(lab.folder()));
        addAll(parts, lab.folder().folder().resolve("instruments"), ".*\\.yaml");
        addAll(parts, LabLog.folder(lab.folder()), "meniscus-\\d+\\.log(\\.\\d+)?");
        String frameworkLog = lab.hasFramework() ? lab.framework().context().getProperty("osgi.logfile") : null;
        if (frameworkLog != null) {
            add(parts, "log/framework.log", Path.of(frameworkLog));
        }
        return parts;
    }

    public static byte[] zip(Map<String, byte[]> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private String software() {
        List<String> lines = new ArrayList<>(List.of("Meniscus fault report of " + Instant.now(), ""));
        PROPERTIES.forEach(name -> lines.add(name + ": " + System.getProperty(name)));
        lines.add("processors: " + Runtime.getRuntime().availableProcessors());
        lines.add("most memory: " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB");
        lines.add("locale and time zone: " + Locale.getDefault() + ", " + ZoneId.systemDefault());
        File folder = lab.folder().folder().toFile();
        lines.add("lab folder: " + (folder.canWrite() ? "writable" : "not writable") + ", "
                + (folder.getUsableSpace() >> 20) + " MiB free");
        lines.addAll(List.of("", "Plug-ins"));
        lab.plugins()
                .installed()
                .forEach(each -> lines.add("  " + each.kind() + " " + each.id() + ", from " + each.bundle()));
        lines.addAll(List.of("", "Problems"));
        lab.plugins().problems().forEach(problem -> lines.add("  " + problem));
        if (lab.hasFramework()) {
            lab.framework().problems().forEach(problem -> lines.add("  " + problem));
            lines.addAll(List.of("", "Bundles, with the SHA-256 of each"));
            for (Bundle bundle : lab.framework().context().getBundles()) {
                lines.add("  " + Checksums.of(bundle).orElse("unknown") + "  " + bundle.getSymbolicName() + " "
                        + bundle.getVersion() + (bundle.getState() == Bundle.INSTALLED ? ", unresolved" : ""));
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private static void addAll(Map<String, byte[]> parts, Path folder, String pattern) {
        String[] names = folder.toFile().list((parent, name) -> name.matches(pattern));
        if (names != null) {
            Arrays.sort(names);
            for (String name : names) {
                add(parts, folder.getFileName() + "/" + name, folder.resolve(name));
            }
        }
    }

    /** A file that cannot be read may be the fault, so the report says so and goes on. */
    private static void add(Map<String, byte[]> parts, String name, Path file) {
        try {
            if (Files.exists(file)) {
                parts.put(name, Files.readAllBytes(file));
            }
        } catch (IOException e) {
            parts.put(name + ".unreadable.txt", e.toString().getBytes(StandardCharsets.UTF_8));
        }
    }
}
