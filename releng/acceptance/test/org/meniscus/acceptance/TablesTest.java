package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of readings, through the built product and all its importers. */
class TablesTest {
    @TempDir
    Path folder;

    private Product product;

    @BeforeEach
    void start() {
        product = new Product(folder);
    }

    /** Turkish has decimal commas and a dotless i, and Lord Howe Island sets its clocks on by half an hour that night. */
    @Test
    void neitherTheSpellingOfAFileNorTheMachinesLocaleChangesAResult() throws Exception {
        String job = Product.WEIGHT_JOB.toString();
        // The place of an equation's line in a budget depends on what the process has calculated before.
        JsonNode expected = product.launch("calc", job, "--json").json().get("results");
        String readings = Files.readString(Product.WEIGHT_JOB.resolveSibling("readings.csv"));
        String saved = "Tartım İ\n\n" + readings.replace(',', ';').replace('.', ',') + "MEDIAN;1;1;1;1\n";
        Files.writeString(folder.resolve("saved.csv"), saved.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        Files.writeString(folder.resolve("log.csv"), """
                Scan,Time,101 (VDC)
                1,06/10/2024 01:59:00:000,0.5
                2,06/10/2024 02:40:00:500,0.25
                """);
        product.environment.put(
                "MENISCUS_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR -Duser.timezone=Australia/Lord_Howe");

        JsonNode abroad =
                product.run("calc", job, "--table", "saved.csv", "--json").json();
        assertEquals(expected, abroad.get("results"));
        assertTrue(abroad.get("warnings").toString().contains("skipped as a summary"));
        assertEquals(
                List.of("time (s),101 (V)", "0.000,0.5", "2460.500,0.25"),
                product.run("table", "log.csv", "--csv")
                        .succeeded()
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void readsAWorkbookAndSaysHow() throws Exception {
        workbook("masses.xlsx", "");
        String shown = product.run("table", "masses.xlsx").succeeded().out();
        assertEquals(List.of("m (g)", "1.013"), shown.lines().limit(2).toList());
        assertTrue(shown.contains("importer xlsx") && shown.contains("The sheet is 'Masses'"), shown);
    }

    @Test
    void refusesWhatIsBeyondTheLimitsWithLittleMemory() throws Exception {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("large.csv").toFile(), "rw")) {
            sparse.setLength(257 << 20);
        }
        Files.writeString(folder.resolve("line.csv"), "1,".repeat(4_000_000));
        workbook("expands.xlsx", " ".repeat(80 << 20));
        StringBuilder aliases = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 12; i++) {
            aliases.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "x]\n");
        }
        Files.writeString(folder.resolve("aliases.yaml"), aliases);
        product.environment.put("MENISCUS_JAVA_OPTIONS", "-Xmx48m");
        product.run("table", "large.csv").failed(2, "at most 256 MiB");
        product.run("table", "line.csv").failed(2, "line 1", "at most 100000 characters");
        product.run("table", "expands.xlsx").failed(2, "can expand to at most");
        product.run("calc", "aliases.yaml").failed(2, "at most 1000 aliases");
    }

    /** The first row of each is copied from the file. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            benchlink-34972a-utf16-comma | time       | [0.0,19.592,null,19.506,19.555,19.397]
            cary50-scan-single           | wavelength | [899.9957886,0.03348613903]
            keysight-scope-2ch           | time       | [-1.0E-6,-4.0201005E-4,-2.0100502E-4]
            tektronix-tds2012b           | time       | [-0.025,-0.12]
            """)
    void recognisesRealExports(String name, String axis, String first) throws Exception {
        String outside = System.getenv("MENISCUS_OUTSIDE");
        assumeTrue(outside != null, "MENISCUS_OUTSIDE does not name a folder with real exports");
        JsonNode table = product.run(
                        "table", Path.of(outside, "exports", name + ".csv").toString(), "--json")
                .json();
        assertEquals(axis, table.at("/columns/0/name").asText());
        assertEquals(first, table.at("/rows/0").toString());
    }

    private void workbook(String name, String padding) throws IOException {
        String[][] parts = {
            {"[Content_Types].xml", "<Types/>"},
            {
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/"
                        + "relationships'><sheets><sheet name='Masses' r:id='a'/></sheets></workbook>"
            },
            {"xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='a.xml'/></Relationships>"},
            {
                "xl/a.xml",
                "<worksheet><sheetData><row><c t='str'><v>m (g)</v></c></row><row><c><v>1.013</v></c></row>" + padding
                        + "</sheetData></worksheet>"
            }
        };
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String[] part : parts) {
                zip.putNextEntry(new ZipEntry(part[0]));
                zip.write(part[1].getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
