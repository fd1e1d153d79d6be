package org.meniscus.plugins;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.osgi.framework.Bundle;

/** The SHA-256 of a bundle's jar, which anyone can check with sha256sum. */
public final class Checksums {
    private Checksums() {}

    /** Empty for a bundle that is a folder, as in a development environment. */
    public static Optional<String> of(Bundle bundle) {
        File file = bundle.adapt(File.class);
        return file == null || !file.isFile() ? Optional.empty() : Optional.of(of(file.toPath()));
    }

    public static String of(Path jar) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
