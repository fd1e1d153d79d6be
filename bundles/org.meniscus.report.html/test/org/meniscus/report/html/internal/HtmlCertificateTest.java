package org.meniscus.report.html.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.testkit.Bench;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

class HtmlCertificateTest {
    /** u = 5 mg, so U = 10 mg. */
    private static final Bench PLAIN = Bench.sample("");

    private static final String ANNEX = "//section[3]";
    private static final String COVER = "//div[@class='content']";
    private static final String MASTHEAD = "//header/div/* | //div[@class='title']/*";
    private static final String RESULTS = "//h2[.='Results']/following-sibling::table[1]";

    @Test
    void statesTheResultSoThatItCanBeSearchedFor() throws Exception {
        Document page = parse(PLAIN);
        assertEquals(List.of("Net mass", "(1200.000 ± 0.010) g", "2.00", "95.45 %"), texts(page, RESULTS + "//td"));
        assertTrue(html(PLAIN.run()).contains("(1200.000 ± 0.010) g"));
        assertTrue(texts(page, RESULTS + "/following-sibling::p").get(0).contains("coverage factor k"));
        assertEquals(
                List.of("Half", "(600.0000 ± 0.0050) g", "2.00", "95.45 %"),
                texts(page, "//h2[.='Intermediate results']/following-sibling::table[1]//td"));
        assertEquals(
                List.of("Net mass", "(1200.000 ± 0.013) g", "2.58", "99 %"),
                texts(parse(PLAIN.setting("coverage", "0.99")), RESULTS + "//td"));
    }

    @Test
    void annexesTheBudgetOfTheMainResultOnly() throws Exception {
        Document page = parse(PLAIN);
        assertEquals(List.of("Net mass: (1200.000 ± 0.010) g", "Steps"), texts(page, ANNEX + "/h3"));
        assertEquals(List.of("64.0 %", "36.0 %"), texts(page, ANNEX + "/table[1]//td[8]"));
        assertEquals(List.of("5.00 mg"), texts(page, "//div[dt='Combined standard uncertainty']/dd"));
        assertEquals(List.of("gross", "64.0 %", "tare", "36.0 %"), texts(page, "//figure[1]//text"));
        assertEquals(2, texts(page, "//figure[1]//rect").size());
    }

    @Test
    void inventsNothing() throws Exception {
        Document page = parse(PLAIN);
        assertEquals(List.of("Calibration certificate", "Weighing"), texts(page, MASTHEAD));
        assertEquals(List.of("Calculated"), texts(page, COVER + "/dl[1]//dt"));
        String words = texts(page, "//body").get(0).toLowerCase(Locale.ROOT);
        for (String claim : List.of("accredit", "traceab", "17025", "simulated", "warning", "failed", "left out")) {
            assertFalse(words.contains(claim), claim);
        }
    }

    @Test
    void printsEachDetailThatTheJobGives() throws Exception {
        Document page = parse(PLAIN.setting(
                        "certificate",
                        "{title: Test report, place: P, number: N-1, laboratory: \"Lab\\nStreet\", customer: C, item: I, date: D, operator: O,"
                                + " traceability: T, remarks: R}")
                .input("note", "a = b\nc = d"));
        assertEquals(List.of("Lab", "Street", "Test report", "Weighing", "No. N-1"), texts(page, MASTHEAD));
        assertEquals(
                List.of("C", "I", "D", "P"), texts(page, COVER + "/dl[1]//dd").subList(0, 4));
        assertEquals(List.of("T", "R"), texts(page, "//h2[.='Traceability']/following-sibling::p"));
        assertEquals(List.of("a = b\nc = d"), texts(page, "//div[dt='Note']/dd"));
    }

    @Test
    void anApprovedRecordSaysWhoIssuedItAndWhatItRestsOn() throws Exception {
        Calculation calculation = PLAIN.setting("certificate", "{number: Order 7, laboratory: Mass section}")
                .run();
        Document page = parse(Bench.asRecord(calculation, true));
        assertFalse(texts(page, "/html").get(0).contains("DRAFT"));
        assertEquals(
                List.of(
                        "Sample Laboratory",
                        "1 Sample Street\nSample Town",
                        "Sample accreditation no. 000",
                        "Calibration certificate",
                        "Weighing",
                        "No. 2026-0042, revision 2"),
                texts(page, MASTHEAD));
        assertTrue(texts(page, "//header/img/@src").get(0).startsWith("data:image/png;base64,iVBOR"));
        assertEquals(List.of("2026-03-04", "Operator", "Head of laboratory"), texts(page, "//footer//dd"));
        assertEquals(
                List.of("Order 7", "Mass section"), texts(page, COVER + "//dd").subList(0, 2));
        assertEquals(
                List.of("Certificate 2026-0042, revision 1\nReason: The customer's name was misspelt."),
                texts(page, "//div[dt='Replaces']/dd"));
        assertTrue(texts(page, "//div[dt='Standard']/dd").get(0).contains("M-0001 of 2025-06-02 by Sample Institute"));
        assertTrue(texts(page, "//div[dt='balance']/dd").get(0).contains("serial number B0001"));

        Document unapproved = parse(Bench.asRecord(calculation, false));
        assertEquals(List.of("DRAFT"), texts(unapproved, COVER + "/*[1]/strong"));
        assertEquals(List.of("", "Operator", ""), texts(unapproved, "//footer//dd"));
    }

    @Test
    void aSupersededRevisionSaysSo() throws Exception {
        Calculation saved = Bench.asRecord(PLAIN.run(), true);
        RecordIdentity is = saved.record().orElseThrow();
        RecordIdentity old = new RecordIdentity(
                is.id(), 2, "", is.created(), is.saved(), is.approval(), is.replaces(), OptionalInt.of(5));
        Document page = parse((Calculation) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Calculation.class},
                (self, method, none) -> method.getName().equals("record") ? Optional.of(old) : method.invoke(saved)));
        assertEquals(List.of("SUPERSEDED", "Revision 5 takes the place of this one."), texts(page, COVER + "/*[1]/*"));
    }

    @Test
    void statesNoUncertaintyBelowTheCapability() throws Exception {
        Document page = parse(PLAIN.capability("{calculator: weighing, result: net, U: 25 mg}"));
        assertEquals(List.of("(1200.000 ± 0.025) g"), texts(page, RESULTS + "//td[2]"));
        assertTrue(texts(page, RESULTS + "/following-sibling::p").get(0).contains("declared capability"));
    }

    @Test
    void aRuleForManyRowsIsStatedOnce() throws Exception {
        String csv = IntStream.rangeClosed(51, 70)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining("\n", "gross (g)\n", ""));
        Document page =
                parse(PLAIN.without("gross").table(csv).setting("conformity", "{net: {upper: 19.5 g, guard-band: U}}"));
        String after = "//h3[.='Conformity of net']/following-sibling::";
        assertEquals(
                List.of("For every row: The limit is at most 19.5 g. Decision rule: guarded acceptance with a guard"
                        + " band of 0.0060 g (U) (ILAC G8)."),
                texts(page, after + "p[1]"));
        assertEquals(20, texts(page, after + "table[1]/tbody/tr").size());
        assertEquals(
                List.of("20", "FAILED", "The probability of conformity is below 0.001 %."),
                texts(page, after + "table[1]//tr[@class='failed']/td"));
    }

    @Test
    void cautionsComeBeforeEverythingElse() throws Exception {
        Document page = parse(PLAIN.input("tare", "1300 g").setting("simulated", "true"));
        assertEquals(List.of("DRAFT", "SIMULATED DATA"), texts(page, COVER + "/*[position() < 3]/strong"));
        assertEquals(List.of("Warning", "The vessel is empty"), texts(page, COVER + "/*[3]/*"));
        assertEquals(List.of("The check failed"), texts(page, COVER + "/*[4]/strong"));
        assertEquals(List.of("Not empty", "FAILED", "Must exceed zero"), texts(page, "//tr[@class='failed']/td"));
        assertTrue(texts(page, "//style").get(0).contains("@top-center { content: \"DRAFT\\2c  SIMULATED DATA\""));
    }

    @Test
    void anExactResultClaimsNoCoverage() throws Exception {
        Document page = parse(PLAIN.input("gross", "3 g").input("tare", "1 g"));
        assertEquals(List.of("Net mass", "2 g", "–", "–"), texts(page, RESULTS + "//td"));
        assertFalse(texts(page, "//main").get(0).contains("expanded uncertainty"));
    }

    @Test
    void ignoresTheLocaleAndGivesTheLabsTime() throws Exception {
        Calculation calculation = PLAIN.run();
        String expected = html(calculation);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertEquals(expected, html(calculation));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            Instant local = calculation.time().plus(Duration.ofMinutes(5 * 60 + 45));
            assertTrue(html(calculation)
                    .contains(local.toString().replace("T", " ").replace("Z", " UTC+05:45")));
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void thousandsOfRowsMakeOneTableAndSayWhatIsLeftOut() throws Exception {
        String csv = IntStream.rangeClosed(1, 2000)
                .mapToObj(row -> (50 + row) + "\n")
                .collect(Collectors.joining("", "gross (g)\n", ""));
        Document page = parse(PLAIN.without("gross").table(csv));
        assertEquals(2000, texts(page, RESULTS + "/tbody/tr").size());
        assertEquals(
                List.of("2000", "2050 g", "(2000.0000 ± 0.0060) g"), texts(page, RESULTS + "/tbody/tr[last()]/td"));
        assertEquals(10, texts(page, ANNEX + "/h3[starts-with(., 'Net mass')]").size());
        assertEquals(
                List.of(
                        "Only the first 10 of the 2000 budgets of results by row are printed, which leaves out 1990."
                                + " The XLSX and JSON reports hold every budget.",
                        "Only the first 20 of the 2000 plots are printed, which leaves out 1980.",
                        "Only the first 20 of the 2000 tables are printed, which leaves out 1980.",
                        "Only the first 20 of the 2000 rows are printed, which leaves out 1980."
                                + " The XLSX report holds every row."),
                texts(page, "//div[@class='notice omission']/p"));
    }

    @Test
    void aWideTableIsCutIntoPartsWithoutLosingACell() throws Exception {
        List<String> cells =
                IntStream.range(100, 140).mapToObj(i -> i + ".00000").toList();
        String names = IntStream.range(1, 40).mapToObj(i -> ",c" + i).collect(Collectors.joining());
        Document page = parse(PLAIN.without("gross").table("gross (g)" + names + "\n" + String.join(",", cells)));
        String parts = "//h3[.='readings.csv']/following-sibling::table";
        assertEquals(cells, texts(page, parts + "//td[position() > 1]"));
        assertTrue(texts(page, parts).size() > 3);
        assertEquals(List.of(), texts(page, parts + "[not(.//th[1]='Row') or contains(@class, 'tight')]"));
    }

    @Test
    void aRowsSampleIsNamedOnItsLineAndNotInAHeading() throws Exception {
        Document page = parse(Bench.sample(" – B1").without("gross").table("gross (g)\n60\n70"));
        assertEquals(
                List.of("1: B1", "(10.0000 ± 0.0060) g", "2: B1", "(20.0000 ± 0.0060) g"),
                texts(page, RESULTS + "//td"));
        assertEquals(
                "Net mass ±\u00a0U (k\u00a0=\u00a02.00, 95.45\u00a0%)",
                texts(page, RESULTS + "//th").get(1));
    }

    /** With 4 degrees of freedom, k is 2.87 (GUM table G.2). In the second row, the other input hides them. */
    @Test
    void aRowShowsTheInputsThatDifferAndItsOwnCoverageFactor() throws Exception {
        Document page = parse(PLAIN.without("gross")
                .input("tare", "{value: 50 g, u: 1 mg, dof: 4}")
                .table("Gross (g),u gross (g)\n60,0\n70,1"));
        assertEquals(List.of("Row", "Gross", "Net mass ±\u00a0U", "k for 95.45\u00a0%"), texts(page, RESULTS + "//th"));
        assertEquals(
                List.of("1", "60 g", "(10.0000 ± 0.0029) g", "2.87", "2", "70.0 g", "(20.0 ± 2.0) g", "2.00"),
                texts(page, RESULTS + "//td"));
    }

    @Test
    void rowsAreNumberedOnce() throws Exception {
        String heads = "//h3[.='readings.csv']/following-sibling::table//th";
        Bench bench = PLAIN.without("gross");
        assertEquals(List.of("n", "gross (g)"), texts(parse(bench.table("n,gross (g)\n1,60\n2,70")), heads));
        assertEquals(List.of("Row", "n", "gross (g)"), texts(parse(bench.table("n,gross (g)\n1,60\n3,70")), heads));
    }

    @Test
    void hostileTextStaysText() throws Exception {
        List<String> harmless = structure(parse(everywhere("x")));
        for (String hostile : List.of("<script>", "</style><b>", "\"/><a b=\"", "&lt;]]>&", "<!--", "\"}*{a:url(b)}")) {
            Document page = parse(everywhere(hostile));
            assertEquals(harmless, structure(page), hostile);
            List<String> texts = texts(page, "//body//*[not(*)]");
            for (String start :
                    "Weighing,Handbook,Net mass,Gross,Must exceed zero,Load,term,cell,customer,laboratory,remarks"
                            .split(",")) {
                assertTrue(texts.stream().anyMatch(text -> text.startsWith(start + hostile)), start + hostile);
            }
            for (String start : List.of("x", "y", "s", "l", "m")) {
                assertTrue(texts(page, "//svg/text").contains(start + hostile), start + hostile);
            }
            String style = texts(page, "//style").get(0);
            assertFalse(style.contains(hostile) || style.contains("url(") || style.contains("@import"));
            assertEquals(List.of(), texts(page, "//script | //link | //@src | //@href | //@style"));
        }
    }

    @Test
    void charactersThatWouldBreakOrReverseThePageAreMarked() throws Exception {
        Document page = parse(Bench.sample("\0\u001b\ud800\uffff\u202e µρ³Ж𝜌")
                .input("gross", "2 g")
                .input("tare", "1 g"));
        assertEquals(List.of("Weighing" + "\ufffd".repeat(5) + " µρ³Ж𝜌"), texts(page, "//p[@class='subject']"));
    }

    private static Bench everywhere(String text) {
        String details = Stream.of(
                        "number", "laboratory", "customer", "item", "date", "operator", "traceability", "remarks")
                .map(key -> key + ": '" + key + text + "'")
                .collect(Collectors.joining(", ", "{", "}"));
        return Bench.sample(text)
                .without("gross")
                .input("tare", "{value: 50 g, components: [{name: 'term" + text + "', u: 1 mg}, {name: b, u: 1 mg}]}")
                .input("note", text)
                .table("gross (g),head" + text + "\n40,cell" + text)
                .setting("certificate", details);
    }

    /** The names of all elements and attributes, in order. */
    private static List<String> structure(Document page) throws Exception {
        return nodes(page, "//* | //@*[name() != 'class']")
                .map(Node::getNodeName)
                .toList();
    }

    private static String html(Calculation calculation) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new HtmlCertificate().write(calculation, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static Document parse(Bench bench) throws Exception {
        return parse(bench.run());
    }

    private static Document parse(Calculation calculation) throws Exception {
        byte[] bytes = html(calculation).getBytes(StandardCharsets.UTF_8);
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(bytes));
    }

    private static List<String> texts(Document page, String path) throws Exception {
        return nodes(page, path).map(Node::getTextContent).toList();
    }

    private static Stream<Node> nodes(Document page, String path) throws Exception {
        NodeList found = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, page, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength()).mapToObj(found::item);
    }
}
