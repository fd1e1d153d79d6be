package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** A bundle's file, with what its manifest calls it. */
record Jar(Path file, String symbolicName, Version version) {
    static Jar read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(MESSAGES.get("no-such-file").at(file));
        }
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
            String header = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
            String name = header == null ? "" : header.split(";", 2)[0].strip();
            if (!name.matches(Feature.SYMBOLIC_NAME)) {
                throw new InputException(MESSAGES.get("not-a-bundle").at(file));
            }
            return new Jar(
                    file,
                    name,
                    version(
                            file,
                            String.valueOf(headers.getOrDefault(new Attributes.Name(Constants.BUNDLE_VERSION), ""))));
        } catch (ZipException e) {
            throw new InputException(MESSAGES.get("not-a-whole-jar").at(file));
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("unreadable-file", DataFiles.reason(e)).at(file));
        }
    }

    static Version version(Object place, String text) {
        try {
            return Version.parseVersion(text);
        } catch (IllegalArgumentException e) {
            throw new InputException(MESSAGES.get("bad-version", text).at(place.toString()));
        }
    }

    boolean isSameAs(Bundle bundle) {
        return symbolicName.equals(bundle.getSymbolicName()) && version.equals(bundle.getVersion());
    }

    /** Its name in the lab's folder. */
    String fileName() {
        return symbolicName + "_" + version + ".jar";
    }
}
