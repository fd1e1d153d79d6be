package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The formats' own tests check what they print. Here their libraries and fonts have to work in the product. */
class ReportFormatsTest {
    private static final String JOB = Product.WEIGHT_JOB.toString();

    @TempDir
    Path folder;

    @Test
    void writesEveryFormat() throws Exception {
        Product product = new Product(folder);
        Files.createDirectories(product.lab());
        Files.writeString(product.lab().resolve("lab.yaml"), "name: Лаборатория\ncountry: AQ\nlogo: logo.png\n");
        ImageIO.write(
                new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB),
                "png",
                product.lab().resolve("logo.png").toFile());
        Product.Run run = product.launch(
                        "calc",
                        JOB,
                        "--json",
                        "--report=c.pdf",
                        "--report=c.xml",
                        "--report=c.xlsx",
                        "--report=c.csv",
                        "--report=c.json")
                .succeeded();
        assertEquals("", run.err());
        assertEquals(
                run.out().strip(), Files.readString(folder.resolve("c.json")).strip());
        String pdf = Files.readString(folder.resolve("c.pdf"), StandardCharsets.ISO_8859_1);
        assertTrue(
                pdf.startsWith("%PDF-") && pdf.contains("/Image") && pdf.strip().endsWith("%%EOF"));
        String xml = Files.readString(folder.resolve("c.xml"));
        assertTrue(xml.contains(">200.002063<") && xml.contains(">Лаборатория<") && xml.contains(">AQ<"));
        assertTrue(Files.readString(folder.resolve("c.csv")).contains(",200.00206"));
        try (ZipFile book = new ZipFile(folder.resolve("c.xlsx").toFile())) {
            byte[] results = book.getInputStream(book.getEntry("xl/worksheets/sheet2.xml"))
                    .readAllBytes();
            assertTrue(new String(results, StandardCharsets.UTF_8).contains("<v>200.00206"));
        }
    }

    /** No format has the id xml, so every one is asked for its extension. */
    @Test
    void loadsNoLibraryOfAFormatThatIsNotUsed() throws Exception {
        Product product = new Product(folder);
        product.environment.put("MENISCUS_JAVA_OPTIONS", "-Xlog:class+load:file=classes.txt");
        product.run("calc", JOB, "--report", "c.xml").succeeded();
        String classes = Files.readString(folder.resolve("classes.txt"));
        assertTrue(classes.contains("org.meniscus.report.dcc.internal.Xml"));
        assertFalse(classes.contains("org.apache.pdfbox") || classes.contains("org.dhatim"));
    }
}
