package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unpacks each archive, and tells what is a third party's by the jars' contents rather than by their names. */
class ThirdPartyListTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "products, meniscus-SYSTEM, true",
        "products, meniscus-minimal-SYSTEM, false",
        "., meniscus-site.zip, true"
    })
    void everyLibraryAndFontInTheArchiveIsListedWithItsLicence(String place, String name, boolean hasPdf)
            throws Exception {
        Path list = unpack(place, name.replace("SYSTEM", Product.SYSTEM));
        Map<String, String> sections = new HashMap<>();
        Stream.of(Files.readString(list).split("\n\n"))
                .filter(section -> section.matches("(?s)\\S+\\.jar\n.*"))
                .forEach(section -> sections.put(section.lines().findFirst().orElseThrow(), section));

        Set<String> foreign = new TreeSet<>();
        List<String> missing = new ArrayList<>();
        for (Path jar : find(folder, ".*\\.jar")) {
            String path = list.getParent().relativize(jar).toString();
            for (String line : neededLines(jar)) {
                foreign.add(path);
                if (sections.getOrDefault(path, "")
                        .lines()
                        .noneMatch(each -> each.strip().matches(line))) {
                    missing.add(path + ": " + line);
                }
            }
        }
        assertEquals(List.of(), missing);
        assertTrue(foreign.size() > 50, foreign.toString());
        for (String path : sections.keySet()) {
            assertTrue(Files.exists(list.resolveSibling(path)), path + " is listed, but not shipped");
        }

        // These are the licences on the projects' own pages.
        String text = Files.readString(list);
        assertFalse(text.contains("${"), text);
        assertTrue(text.matches("(?s).*:org.eclipse.osgi\\)\n[^\n]*\n  Licence: +EPL-2.0.*"), text);
        assertEquals(hasPdf, text.matches("(?s).*:pdfbox\\)\n[^\n]*\n  Licence: +Apache-2.0.*"));
        assertEquals(hasPdf, text.matches("(?s).*Font: +Liberation Sans, [^\n]*SIL Open Font License.*"));
    }

    /** Patterns for the lines that the list has to have for a jar. */
    private static Set<String> neededLines(Path jar) throws IOException {
        Set<String> lines = new TreeSet<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (String entry : zip.stream().map(ZipEntry::getName).toList()) {
                String file = entry.substring(entry.lastIndexOf('/') + 1);
                if (entry.matches("(?!org/meniscus/).*\\.class|.*\\.(so|dll|dylib|jnilib)")) {
                    lines.addAll(List.of("Library: +\\S.*", "Version: +\\d.*", "Licence: +\\S.*"));
                } else if (entry.matches(".*\\.([ot]tf|ttc|woff2?)")) {
                    // DejaVuSansMono-Bold.ttf is of the family DejaVu Sans Mono.
                    String family = String.join(" ?", file.split("[-.]")[0].split(""));
                    lines.add("Font: +" + family + ", Version \\d[\\d.]* \\S.*");
                } else if (entry.endsWith(".min.js")) {
                    lines.add("(?i)Script: +" + file.split("[-.]")[0] + ".*v\\d.*licen.*");
                } else if (entry.endsWith(".jar")) {
                    lines.add(".*" + file + ".*");
                }
            }
        }
        return lines;
    }

    /** Returns the archive's list. */
    private Path unpack(String place, String name) throws Exception {
        Path archive;
        try (Stream<Path> files =
                Files.list(Product.CHECKOUT.resolve("product/target").resolve(place))) {
            archive = files.filter(file -> file.getFileName().toString().startsWith(name))
                    .findFirst()
                    .orElseThrow();
        }
        String[] command = name.endsWith(".zip")
                ? new String[] {
                    Path.of(System.getProperty("java.home"), "bin", "jar").toString(), "-xf", archive.toString()
                }
                : new String[] {"tar", "-xzf", archive.toString()};
        new Product(folder)
                .await(new ProcessBuilder(command).directory(folder.toFile()))
                .succeeded();
        List<Path> lists = find(folder, "THIRD-PARTY");
        assertEquals(1, lists.size(), lists.toString());
        return lists.get(0);
    }

    private static List<Path> find(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .toList();
        }
    }
}
