package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each bundle's sources and its message catalogue to each other. */
class MessageCatalogueTest {
    private static final Path BUNDLES = Product.CHECKOUT.resolve("bundles");

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(BUNDLES)) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("src")))
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> !name.endsWith(".tests"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void wordsItsProblemsFromItsCatalogue(String bundle) throws IOException {
        assertEquals("", String.join("\n", CatalogueCheck.faults(BUNDLES.resolve(bundle + "/src"))));
    }

    @Test
    void findsEachKindOfFault(@TempDir Path sources) throws IOException {
        Files.createDirectory(sources.resolve("messages"));
        Files.writeString(sources.resolve("messages/bath.properties"), """
                # A comment.
                cold = {0} is below {1}.
                gap = {0} and {2}
                idle = Nothing uses this.
                cold = {0} is under {1}.
                """);
        Files.writeString(sources.resolve("Bath.java"), """
                class Bath {
                    static final MessageCatalogue MESSAGES = MessageCatalogue.of(Bath.class, "bath");
                    void run() {
                        outputs.warn(MESSAGES.get("cold", name, limit).at(place));
                        MESSAGES.later("cold", name);
                        MESSAGES.code("warm");
                        MESSAGES.get(key);
                        MESSAGES.get("gap", a, b, hot ? "too hot" : c);
                        outputs.warn(row, "The bath is " + state + ".");
                        throw new InputException("bath", place + e.getMessage());
                    }
                    void fail() {
                        throw new IllegalStateException("A fault of the program is no message.");
                    }
                }
                """);
        List<String> faults = new ArrayList<>(CatalogueCheck.faults(sources));
        faults.sort(null);
        assertEquals(
                List.of(
                        "Bath.java:10: pass the problem on with Message.of",
                        "Bath.java:5: cold takes 2 arguments, not 1",
                        "Bath.java:6: the catalogue lacks warm",
                        "Bath.java:7: the key must be a literal",
                        "Bath.java:8: move \"too hot\" into the catalogue",
                        "Bath.java:9: move \"The bath is \" into the catalogue",
                        "bath.properties: cold stands twice",
                        "bath.properties: gap skips an argument",
                        "bath.properties: idle is not used"),
                faults);
    }
}
