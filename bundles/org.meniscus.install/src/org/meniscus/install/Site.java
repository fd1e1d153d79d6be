package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.meniscus.api.InputException;
import org.meniscus.files.DataFiles;
import org.meniscus.files.Names;

/** A p2 update site in a folder or a zip file. Only its features/ and plugins/ are read, so p2 need not run. */
final class Site implements AutoCloseable {
    private final Path place;
    private final Optional<Path> unpacked;
    private final Path root;

    Site(Path place) {
        this.place = place;
        if (Files.notExists(place)) {
            throw new InputException(MESSAGES.get("no-site").at(place));
        }
        unpacked = Files.isDirectory(place) ? Optional.empty() : Optional.of(unpack(place));
        root = unpacked.orElse(place);
    }

    /** The newest first. */
    List<Feature> features() {
        List<Feature> features = new ArrayList<>();
        for (Path jar : Folders.list(root.resolve("features"), ".jar")) {
            Feature feature = feature(jar);
            // Refuses a malformed one, which the sort would not look at in a list of one.
            Jar.version(feature.id(), feature.version());
            features.add(feature);
        }
        if (features.isEmpty()) {
            throw new InputException(MESSAGES.get("not-a-site").at(place));
        }
        features.sort(Comparator.comparing((Feature each) -> Jar.version(each.id(), each.version()))
                .reversed());
        return features;
    }

    Feature feature(String name) {
        List<Feature> features = features();
        return features.stream()
                .filter(feature -> feature.isCalled(name))
                .findFirst()
                .orElseThrow(() -> new InputException(MESSAGES.get(
                        "site-lacks-feature",
                        place,
                        name,
                        Names.suggestion(
                                name,
                                features.stream()
                                        .map(Feature::name)
                                        .distinct()
                                        .sorted()
                                        .toList()))));
    }

    List<Jar> jars() {
        return Folders.list(root.resolve("plugins"), ".jar").stream()
                .map(Jar::read)
                .toList();
    }

    @Override
    public void close() {
        unpacked.ifPresent(Folders::delete);
    }

    private Feature feature(Path jar) {
        String name = place + ", " + jar.getFileName();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry("feature.xml");
            if (entry == null) {
                throw new InputException(MESSAGES.get("no-feature-xml").at(name));
            }
            try (InputStream in = zip.getInputStream(entry)) {
                return Feature.parse(name, in.readAllBytes());
            }
        } catch (IOException e) {
            throw new InputException(
                    MESSAGES.get("unreadable-file", DataFiles.reason(e)).at(name));
        }
    }

    /** The framework needs each jar as a file of its own. */
    private static Path unpack(Path archive) {
        Path folder = Folders.temporary();
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            for (String part : List.of("features", "plugins")) {
                Path target = Files.createDirectory(folder.resolve(part));
                for (Path jar : Folders.list(zip.getPath(part), ".jar")) {
                    Files.copy(
                            jar,
                            target.resolve(String.valueOf(jar.getFileName()).replaceAll("[^\\w.-]", "_")));
                }
            }
            return folder;
        } catch (IOException | ProviderNotFoundException e) {
            Folders.delete(folder);
            throw new InputException(MESSAGES.get("not-a-whole-zip").at(archive));
        }
    }
}
