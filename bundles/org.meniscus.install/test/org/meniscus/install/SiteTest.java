package org.meniscus.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meniscus.api.InputException;

/** What is read from an update site before anything is installed. */
class SiteTest {
    @TempDir
    Path folder;

    @Test
    void theNewestVersionOfAFeatureIsFoundByItsShortName() throws IOException {
        feature("a.jar", "<feature id='org.meniscus.mass.feature' version='1.9.0'/>");
        feature(
                "b.jar",
                "<feature id='org.meniscus.mass.feature' version='1.10.0'><plugin id='p' version='2.0.0'/></feature>");
        try (Site site = new Site(folder)) {
            assertEquals("1.10.0", site.feature("mass").version());
            assertEquals(Map.of("p", "2.0.0"), site.feature("mass").bundles());
            assertTrue(refusal(() -> site.feature("mas")).contains("Did you mean mass?"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "<feature id='../lab' version='1.0.0'/>|is not the id of a feature",
                "<feature id='a' version='one'/>|is not a version",
                "<!DOCTYPE feature []><feature id='a' version='1.0.0'/>|does not describe a feature"
            })
    void aFeatureThatCannotBeTrustedIsRefused(String xml, String cause) throws IOException {
        feature("a.jar", xml);
        try (Site site = new Site(folder)) {
            assertTrue(refusal(site::features).contains(cause));
        }
    }

    @Test
    void aJarIsNamedByItsManifestAndNotByItsFile() throws IOException {
        Path jar = zip(
                "plugins/download.jar",
                "META-INF/MANIFEST.MF",
                "Bundle-SymbolicName: org.example.bath;singleton:=true\nBundle-Version: 1.2\n");
        assertEquals("org.example.bath_1.2.0.jar", Jar.read(jar).fileName());
        Path plain = zip("plugins/plain.jar", "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n");
        assertTrue(refusal(() -> Jar.read(plain)).contains("not an OSGi bundle"));
        Path half = Files.write(folder.resolve("half.jar"), Arrays.copyOf(Files.readAllBytes(jar), 40));
        assertTrue(refusal(() -> Jar.read(half)).contains("not a whole jar"));
        assertTrue(refusal(() -> new Site(half).close()).contains("not a whole zip"));
    }

    private void feature(String jar, String xml) throws IOException {
        zip("features/" + jar, "feature.xml", xml);
    }

    private Path zip(String name, String entry, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(text.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    private static String refusal(Executable action) {
        return assertThrows(InputException.class, action).getMessage();
    }
}
