package org.meniscus.report.dcc.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures.Feature;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.meniscus.api.InputException;
import org.meniscus.api.Measurand;
import org.meniscus.api.report.Calculation;
import org.meniscus.calc.density.internal.PycnometerDensity;
import org.meniscus.testkit.Bench;
import org.meniscus.uncertainty.Unit;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

class DccReportTest {
    private static final Bench SAMPLE = Bench.sample("");
    private static final String MARKUP = "</dcc:content><a b=\"]]>&lt;<!-- Ж";
    private static final Bench FULL = SAMPLE.setting(
                    "certificate", "{customer: \"C\\nStreet\", item: Flask, date: 2026-03-01/2026-03-02, place: Site}")
            .setting("conformity", "{net: {lower: 1199.9 g, upper: 1200.005 g, guard-band: U}}");

    private static final Bench WITH_CONDITIONS =
            Bench.ofJob(new PycnometerDensity(), """
            calculator: pycnometer-density
            inputs: {volume: 17.82(1) mL, expansion: 33e-6 /K, water-temperature: 25.00(5) °C, air-temperature: 25 °C, pressure: 1 bar, humidity: 50 %}
            conformity: {density: {upper: 900 kg/m3}}
            """).table("weight (g)\n17.7621\n17.7640");

    @Test
    void aResultsKindAndConditionsAndAFailedCheckAreReadBack() throws Exception {
        Calculation calculation = WITH_CONDITIONS.run();
        Measurand written = calculation.results().get(0).measurand();
        Dcc read = Dcc.read(Dcc.write(calculation));
        Measurand back = read.measurands.get(0);
        assertEquals("density", back.kind());
        assertEquals(298.15, back.conditions().get(0).value(), 1e-9);
        assertEquals(0.05, back.conditions().get(0).standardUncertainty(), 1e-12);
        assertEquals(written.text(), back.text());
        assertTrue(
                read.warnings.stream().anyMatch(warning -> warning.startsWith("The check '")), read.warnings::toString);
    }

    @Test
    void readsTheDaysInAnySpellingAndNeverTakesTodayForThem() throws Exception {
        String written = xmlText(SAMPLE.setting("certificate", "{date: 14.03.2026 to 16 March 2026}"));
        assertTrue(written.contains("beginPerformanceDate>2026-03-14<"));
        assertTrue(written.contains("endPerformanceDate>2026-03-16<"));
        InputException refusal =
                assertThrows(InputException.class, () -> xmlText(SAMPLE.setting("certificate", "{date: 03.04.2026}")));
        assertEquals("report.dcc.date-needed", refusal.problem().code());
    }

    private static String xmlText(Bench bench) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new DccReport().write(bench.run(), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void validatesAgainstTheSchema() throws Exception {
        Path schema = Dcc.outside("schema/v3.3.0/dcc.xsd");
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(
                Feature.FILES.getPropertyName(),
                Dcc.outside("catalog.xml").toUri().toString());
        factory.setProperty(Feature.RESOLVE.getPropertyName(), "continue");
        Validator validator = factory.newSchema(schema.toFile()).newValidator();
        validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        for (Bench bench : List.of(
                SAMPLE,
                FULL,
                WITH_CONDITIONS,
                SAMPLE.setting("coverage", "0.5").setting("simulated", "true"),
                SAMPLE.setting("coverage", "0.999999").setting("units", "{net: fg, half: lb}"),
                SAMPLE.input("gross", "1 g").input("tare", "2 g"),
                SAMPLE.without("gross").table("gross (g)\n60\n70").setting("conformity", "{net: {upper: 15 g}}"),
                Bench.sample(MARKUP + "\0 \n"))) {
            for (Calculation calculation : List.of(bench.run(), Bench.asRecord(bench.run(), true))) {
                validator.validate(new StreamSource(new StringReader(Dcc.write(calculation))));
            }
        }
        String broken = Dcc.write(SAMPLE.run()).replace(">1200.000<", ">1200,000<");
        assertThrows(SAXException.class, () -> validator.validate(new StreamSource(new StringReader(broken))));
    }

    @Test
    void anApprovedRecordStatesItsResultAndItsParticulars() throws Exception {
        String xml = Dcc.write(Bench.asRecord(FULL.run(), true));
        Map.ofEntries(
                        Map.entry("uniqueIdentifier", "2026-0042, revision 2"),
                        Map.entry("replacedUniqueIdentifier", "2026-0042"),
                        Map.entry("countryCodeISO3166_1", "AQ"),
                        Map.entry("beginPerformanceDate", "2026-03-01"),
                        Map.entry("endPerformanceDate", "2026-03-02"),
                        Map.entry("issueDate", "2026-03-04"),
                        Map.entry("respPerson", "Head of laboratory Approved by true"),
                        Map.entry("customer", "C Street"),
                        Map.entry("real", "(1200.000 ± 0.010) g 1200.000 \\gram 0.010 2.00 0.9545 normal"),
                        Map.entry("conformity", "fail"))
                .forEach((element, text) -> assertEquals(text, find(xml, "//*[local-name()='" + element + "']")));
        assertEquals("Upper acceptance limit 1199.995 \\gram", find(xml, "//*[@refType='basic_acceptanceLimitUpper']"));
        assertTrue(find(xml, "//*[local-name()='measuringEquipments']").contains("certificate M-0001"));
        assertFalse(xml.contains("DRAFT") || xml.contains("Performance dates"));
    }

    @Test
    void whatIsWrittenIsReadBack() throws Exception {
        Dcc read = Dcc.read(Dcc.write(Bench.asRecord(
                FULL.capability("{calculator: weighing, result: net, U: 25 mg}").run(), true)));
        assertEquals(
                Map.of(
                        "name",
                        "Flask",
                        "number",
                        "2026-0042, revision 2",
                        "issuer",
                        "Sample Laboratory",
                        "date",
                        "2026-03-02"),
                read.facts);
        assertEquals(Map.of("Net mass", Map.of("value", "1200.000 g", "U", "0.025 g", "k", "2.00")), read.values);
    }

    @Test
    void aDraftAndSimulatedDataAreNoticedOnImport() throws Exception {
        Dcc read = Dcc.read(Dcc.write(SAMPLE.setting("simulated", "true").run()));
        assertEquals("DRAFT", read.facts.get("number"));
        assertFalse(read.facts.containsKey("issuer") || read.facts.containsKey("name"));
        assertTrue(
                read.warnings.get(0).contains("DRAFT") && read.warnings.get(1).contains("SIMULATED DATA"));
    }

    @Test
    void aUnitOutsideDsiIsConvertedAndPowersOfTenAreKept() throws Exception {
        assertEquals(
                Map.of("value", "1.200000 kg", "U", "0.000010 kg", "k", "2.00"),
                Dcc.read(Dcc.write(SAMPLE.setting("units", "{net: lb}").run()))
                        .values
                        .get("Net mass"));
        assertEquals(
                Map.of("value", "1.200000E15 pg", "U", "1.0E10 pg", "k", "2.00"),
                Dcc.read(Dcc.write(SAMPLE.setting("units", "{net: pg}").run()))
                        .values
                        .get("Net mass"));
    }

    @Test
    void textStaysText() throws Exception {
        Dcc read = Dcc.read(Dcc.write(Bench.sample(MARKUP + "\0").run()));
        assertEquals(List.of("Net mass" + MARKUP + "\ufffd"), List.copyOf(read.values.keySet()));
    }

    @Test
    void unitsAreWrittenInWordsThatReadBackAsTheSameSize() {
        Map.ofEntries(
                        Map.entry("kg/m3", "\\kilogram\\metre\\tothe{-3}"),
                        Map.entry("ug", "\\micro\\gram"),
                        Map.entry("1", "\\one"),
                        Map.entry("°C", "\\degreecelsius"),
                        Map.entry("Δ°C", "\\kelvin"),
                        Map.entry("1/°C", "\\kelvin\\tothe{-1}"),
                        Map.entry("mPa s", "\\milli\\pascal\\second"),
                        Map.entry("J/(mol K)", "\\joule\\mole\\tothe{-1}\\kelvin\\tothe{-1}"),
                        Map.entry("m/(s/ml)/min", "\\metre\\second\\tothe{-1}\\milli\\litre\\minute\\tothe{-1}"),
                        Map.entry("V/Hz^0.5", "\\volt\\hertz\\tothe{-0.5}"),
                        Map.entry("kohm cm^-12", "\\kilo\\ohm\\centi\\metre\\tothe{-12}"))
                .forEach((symbol, words) -> {
                    Unit unit = Unit.of(symbol);
                    assertEquals(Optional.of(words), DsiUnits.write(unit));
                    Unit back = Unit.of(DsiUnits.read(words).orElseThrow());
                    assertTrue(back.hasDimensionOf(unit), symbol);
                    assertEquals(1, back.toSi(3) / unit.toSi(3), 1e-14, symbol);
                });
        for (String symbol :
                List.of("lb", "ct", "ft", "cP", "°F", "%", "ppm/K", "mbar", "(m/s)2", "(m/s)^-1", "mmHg")) {
            assertEquals(Optional.empty(), DsiUnits.write(Unit.of(symbol)), symbol);
            assertTrue(DsiUnits.write(Unit.of(symbol).coherent()).isPresent(), symbol);
        }
    }

    private static String find(String xml, String path) {
        try {
            return XPathFactory.newInstance()
                    .newXPath()
                    .evaluate("normalize-space(" + path + ")", new InputSource(new StringReader(xml)));
        } catch (XPathExpressionException e) {
            throw new AssertionError(e);
        }
    }
}
