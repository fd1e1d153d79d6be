package org.meniscus.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.meniscus.records.TestLab.refused;
import static org.meniscus.records.TestLab.result;
import static org.meniscus.records.TestLab.u;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meniscus.api.Condition;
import org.meniscus.api.Measurand;
import org.meniscus.api.Plugin;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.DataFile;
import org.meniscus.calc.density.internal.HydrostaticDensity;
import org.meniscus.calc.density.internal.PycnometerDensity;
import org.meniscus.calc.hydrometer.internal.CuckowCalibration;
import org.meniscus.calc.mass.internal.MassComparison;
import org.meniscus.calc.material.internal.ReferenceMaterial;
import org.meniscus.calc.ph.internal.harned.HarnedPh;
import org.meniscus.calc.ph.internal.harned.StandardPotential;
import org.meniscus.calc.salinity.internal.SalinityCalculator;
import org.meniscus.calc.seawater.internal.SeawaterProperties;
import org.meniscus.calc.statistics.internal.CompatibilityCalculator;
import org.meniscus.calc.volume.internal.GravimetricVolume;
import org.meniscus.calc.water.internal.WaterProperties;
import org.meniscus.engine.EvaluatedResult;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.SavedMeasurands;
import org.meniscus.files.YamlNode;
import org.meniscus.job.Job;
import org.meniscus.report.dcc.internal.DccImporter;
import org.meniscus.report.dcc.internal.DccReport;

/** Real calculators feed each other. Expected values are closed forms, or those that the readings were made for. */
class ChainOfKindsTest {
    private static final String AIR = "air-temperature: 26 °C, pressure: 972 hPa, humidity: 60 %";
    private static final String VOLUME = "calculator: gravimetric-volume\ntable: fillings.csv\ninputs: {" + AIR
            + ", water-temperature: 24.6 °C, reference-temperature: 27 °C, expansion: 33e-6 /K}";
    private static final String LIQUID = """
            calculator: hydrostatic-density
            inputs:
              sinker-mass: 1000.0412 g
              sinker-volume: {value: 429.3705 cm3, u: 0.0004 cm3}
              sinker-expansion: 7.67e-6 /K
              weights-mass: 691.8 g
              weights-density: 7950 kg/m3
              difference: 0.14305 g
              temperature: 20.0031 °C
              air-density: 1.1825 kg/m3
              liquid-expansion: 1.09e-3 /K
              density-temperature: 20 °C
            """;
    private static final String CUCKOW = """
            calculator: hydrometer-cuckow
            inputs:
              scale-point: 800 kg/m3
              liquid-density: {record: 2026-0001, result: density}
              air-weighing: {value: 48.13543 g, u: 0.1 mg}
              liquid-weighing: {value: 5.04908 g, u: 0.1 mg}
              air-density: {value: 1.183 kg/m3, u: 0.001 kg/m3}
              temperature: {value: 22 °C, u: 0.02 K}
              glass-expansion: {value: 25e-6 /K, half-width: 2e-6 /K}
              stem-diameter: {value: 4.00 mm, u: 0.01 mm}
              surface-tension: {value: 22.9 mN/m, u: 0.2 mN/m}
              service-surface-tension: 25 mN/m
              gravity: 9.8136 m/s2
              mark-setting: {value: 0 kg/m3, half-width: 0.01 kg/m3}
            """;
    private static final String ELECTRODES = """
            calculator: harned-standard-potential
            table: solutions.csv
            inputs: {temperature: 25 °C, pressure: 1008 hPa, liquid-height: 50 mm, chloride-molality: 0.569095 mol/kg}
            """;
    private static final String PH = """
            calculator: harned-ph
            inputs:
              potential: 0.7433861 V
              temperature: 15 °C
              standard-potential: {record: 2026-0001, result: standard-potential}
              chloride-molality: {value: 0.569095 mol/kg, u: 1.78e-4 mol/kg}
              water-fraction: 0.965233
              liquid-height: 50 mm
            """;
    private static final String WEIGHT = """
            calculator: mass-comparison
            table: against-sphere.csv
            inputs:
              reference-mass: {standard: S}
              reference-density: {value: 2329.0783 kg/m3, u: 0.0006 kg/m3}
              test-density: {value: 8000 kg/m3, u: 1 kg/m3}
              air-temperature: {value: 20.4 °C, u: 0.05 K}
              pressure: {value: 1002 hPa, u: 8 Pa}
              humidity: {value: 45 %, u: 0.75 %}
              resolution: 0.001 mg
            """;
    private static final String SPHERE = """
            <d:digitalCalibrationCertificate xmlns:d="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" schemaVersion="3.0.0">
            <d:administrativeData><d:coreData><d:uniqueIdentifier>S</d:uniqueIdentifier>
            <d:endPerformanceDate>2026-01-05</d:endPerformanceDate></d:coreData></d:administrativeData>
            <d:measurementResults><d:measurementResult><d:results><d:result><d:data><d:quantity>
            <d:name><d:content>mass</d:content></d:name>
            <si:real><si:value>0.999997191</si:value><si:unit>\\kilogram</si:unit><si:expandedUnc>
            <si:uncertainty>3e-8</si:uncertainty><si:coverageFactor>2</si:coverageFactor></si:expandedUnc></si:real>
            </d:quantity></d:data></d:result></d:results></d:measurementResult></d:measurementResults>
            </d:digitalCalibrationCertificate>
            """;
    private static final Map<String, String> TABLES = Map.of(
            "densities.csv",
            "density (kg/m3),temperature (degC)\n1024.7,20\n1023.3,25\n",
            "fillings.csv",
            "weight (g)\n17.7621\n17.7640\n",
            "solutions.csv",
            "hcl-molality (mol/kg),potential (V)\n0.01,0.378574\n0.02,0.360873\n0.03,0.350537\n0.05,0.337591\n",
            "against-sphere.csv",
            "A1 (mg),B1 (mg),B2 (mg),A2 (mg)\n0.00,363.441,363.441,0.00\n0.00,363.433,363.433,0.00\n");

    @TempDir
    Path folder;

    private TestLab lab;

    @BeforeEach
    void open() {
        lab = new TestLab(folder, "2026-03-02");
        Stream.of(
                        new GravimetricVolume(),
                        new PycnometerDensity(),
                        new HydrostaticDensity(),
                        new CuckowCalibration(),
                        new StandardPotential(),
                        new HarnedPh(),
                        new MassComparison(),
                        new SalinityCalculator(),
                        new SeawaterProperties(),
                        new WaterProperties(),
                        new ReferenceMaterial(),
                        new CompatibilityCalculator(),
                        new DccImporter())
                .forEach(plugin -> lab.installed.put(
                        plugin.getClass().getAnnotation(Plugin.class).value(), plugin));
    }

    @AfterEach
    void close() {
        lab.close();
    }

    private FinishedCalculation run(String job) {
        return lab.archive
                .engine()
                .run(Job.parse(TestLab.file("job.yaml", job), name -> TestLab.file(name, TABLES.get(name))));
    }

    private FinishedCalculation issue(String job) {
        String id = lab.records.save(run(job), "Ann").record().orElseThrow().id();
        lab.records.approve(id, 1, "Ben");
        return lab.records.open(id);
    }

    private Standard imported(DataFile certificate) {
        return lab.standards.add(lab.standards.read(certificate), List.of(), "", "Ann");
    }

    private static String pycnometer(String volume) {
        return "calculator: pycnometer-density\ntable: fillings.csv\ninputs: {" + AIR
                + ", water-temperature: 24.6 °C, expansion: 33e-6 /K, volume: " + volume + "}";
    }

    private static void assertWarnsOnce(Calculation calculation, String part) {
        assertEquals(
                1,
                calculation.warnings().stream()
                        .filter(text -> text.contains(part))
                        .count(),
                calculation.warnings()::toString);
    }

    /** The same fillings give back the density of water at 24.6 °C, which is 997.1488 kg/m³ by Tanaka. */
    private void assertGivesWater(String volume) {
        assertEquals(997.1488, result(run(pycnometer(volume)), "density").value(), 2e-4);
    }

    @Test
    void aVolumeBringsItsTemperatureThroughARecordTheRegisterAndADcc() throws IOException {
        FinishedCalculation saved = issue(VOLUME);
        assertEquals(
                "volume, temperature 27 °C", result(saved, "volume").measurand().text());
        assertGivesWater("{record: 2026-0001}");
        lab.register("id: P, certificate: C, date: 2026-01-01, values: {volume: {record: 2026-0001}}", "");
        assertGivesWater("{standard: P}");
        refused(
                () -> run(pycnometer("{standard: P}, reference-temperature: 20 °C")),
                "standard P gives a value that holds at temperature 27 °C, but it is needed at temperature 20 °C");
        refused(() -> run(pycnometer("{standard: P, conditions: {temperature: 20 °C}}")), "cannot be declared as");
        refused(() -> run(pycnometer("{value: 18 mL, conditions: {temperatur: 20 °C}}")), "Did you mean temperature");

        ByteArrayOutputStream dcc = new ByteArrayOutputStream();
        new DccReport().write(saved, dcc);
        Standard read = imported(DataFile.of("c.xml", dcc.toByteArray()));
        assertEquals(
                "volume, temperature 27 °C", read.values().get(0).measurand().text());
        assertWarnsOnce(run(pycnometer("{standard: '" + read.id() + "'}")), "In the certificate 2026-0001");
    }

    @Test
    void aDensityIsReferredToTheBathWithItsExpansionOrRefused() {
        issue(LIQUID);
        refused(() -> run(CUCKOW), "temperature 20 °C, but it is needed at temperature 22 °C. Give liquid-expansion");
        Result correction = result(run(CUCKOW + "  liquid-expansion: 1.09e-3 /K"), "correction");
        assertEquals(0.060, correction.value(), 1e-3);
        assertEquals(0.038, correction.expandedUncertainty(), 6e-4);
        assertWarnsOnce(run(CUCKOW.replace("22 °C", "20.02 °C")), "It is used at temperature 20.02 °C");
    }

    @Test
    void aSinkersVolumeIsReferredTo20Celsius() {
        double at20 = result(run(LIQUID), "density").value();
        String at25 = "value: " + 429.3705 * (1 + 5 * 7.67e-6) + " cm3, conditions: {temperature: 25 °C}";
        assertEquals(
                at20,
                result(run(LIQUID.replace("value: 429.3705 cm3", at25)), "density")
                        .value(),
                1e-9);
        double conventional = (1000.0412 - 1.2e-3 * 429.3705) / (1 - 1.2 / 8000);
        String other = LIQUID.replace("1000.0412 g", "{value: " + conventional + " g, kind: conventional-mass}");
        assertEquals(at20, result(run(other), "density").value(), 1e-9);
    }

    @Test
    void aStandardPotentialHoldsForOneTemperatureAndOneMedium() {
        issue(ELECTRODES);
        refused(() -> run(PH), "temperature 25 °C, but it is needed at temperature 15 °C");
        String at25 = PH.replace("15 °C", "25 °C");
        assertEquals(
                "ph-total, temperature 25 °C",
                result(run(at25), "pH").measurand().text());
        refused(() -> run(at25.replace("value: 0.569095", "value: 0.32")), "needed at chloride-molality 0.32 mol/kg");
        refused(
                () -> run(at25.replace("  standard-potential:", "  standard-potential-hcl:")),
                "standard-potential-in-seawater, but standard-potential-in-hcl is needed");
    }

    @Test
    void aTrueMassFromADccIsConverted() {
        imported(TestLab.file("sphere.xml", SPHERE));
        assertEquals(1, result(run(WEIGHT), "conventional-mass").value(), 1e-8);
        // The buoyancy of the sphere in all of the air now depends on its density: m·ρa·u(ρ)/ρ².
        String vague = WEIGHT.replace("u: 0.0006 kg/m3", "u: 10 kg/m3");
        assertEquals(1.184 * 10 / (2329.08 * 2329.08), u(run(vague), "conventional-mass"), 1e-8);
    }

    @Test
    void aDccThatTheFirstReleaseImportedIsAskedAgain() {
        lab.standards.add(
                YamlNode.typed(
                                "standard",
                                "{id: S, certificate: S, date: 2026-01-05, values: {mass: 999.997191(15) g}}")
                        .asFields("standard"),
                List.of(TestLab.file("sphere.xml", SPHERE)),
                "",
                "Ann");
        assertEquals(1, result(run(WEIGHT), "conventional-mass").value(), 1e-8);
    }

    @Test
    void aRecalibrationThatForgetsTheKindIsNamed() {
        imported(TestLab.file("sphere.xml", SPHERE));
        lab.register("id: S, certificate: S2, date: 2026-02-01, values: {mass: 999.997190(15) g}", "Recalibrated");
        assertWarnsOnce(run(WEIGHT), "An earlier revision said: mass.");
    }

    @Test
    void theConditionsOfAColumnAreHeldAgainstEachRow() {
        String job =
                "calculator: salinity\ntable: densities.csv\ninputs: {density: {u: 0.01 kg/m3, conditions: {temperature: 20 °C}}}";
        refused(() -> run(job), "needed at temperature 25 °C");
    }

    @Test
    void thePtbsSphereGivesAKilogram() throws IOException {
        String outside = System.getenv("MENISCUS_OUTSIDE");
        Assumptions.assumeTrue(outside != null, "MENISCUS_OUTSIDE is not set");
        Standard sphere = imported(
                DataFile.of("c.xml", Files.readAllBytes(Path.of(outside, "dcc/examples/mass-1kg-ptb-3.0.0.xml"))));
        String job = WEIGHT.replace("standard: S", "standard: '" + sphere.id() + "'");
        assertEquals(1, result(run(job), "conventional-mass").value(), 1e-8);
    }

    @Test
    void salinitiesAreConvertedBetweenScalesWhereThereIsAWay() {
        issue("calculator: salinity\ninputs: {density: 1024.7654(10) kg/m3, temperature: 20 °C}");
        issue("calculator: salinity\ninputs: {density: 1024.7654(10) kg/m3, temperature: 20 °C, scale: nacl}");
        String speed = "calculator: seawater-properties\ninputs: {temperature: 20 °C, equation: unesco, salinity: %s}";
        double absolute = result(lab.records.open("2026-0001"), "salinity").value();
        assertEquals(
                result(run(speed.formatted(absolute * 35 / 35.16504e-3)), "sound-speed")
                        .value(),
                result(run(speed.formatted("{record: 2026-0001}")), "sound-speed")
                        .value(),
                1e-9);
        refused(() -> run(speed.formatted("{record: 2026-0002}")), "nacl-salinity, but practical-salinity is needed");
        String density = "calculator: seawater-properties\ninputs: {temperature: 20 °C, salinity: %s}";
        assertEquals(
                result(run(density.formatted("35.16504 g/kg")), "density").value(),
                result(run(density.formatted("{value: 35, kind: practical-salinity}")), "density")
                        .value(),
                1e-9);
    }

    @Test
    void anErrorIsNotAddedAsACorrection() {
        String job = "calculator: salinity\ninputs: {density: 1024 kg/m3, temperature: 20 °C, density-correction: %s}";
        assertEquals(
                result(run(job.formatted("-0.1 kg/m3")), "salinity").value(),
                result(run(job.formatted("{value: 0.1 kg/m3, kind: error}")), "salinity")
                        .value(),
                1e-12);
    }

    @Test
    void onlyLikeResultsAreCompared() {
        issue("calculator: water-properties\ninputs: {temperature: 20.00(1) °C}");
        issue("calculator: water-properties\ninputs: {temperature: 22.00(1) °C}");
        refused(
                () -> run(
                        "calculator: compatibility\ninputs: {a: {record: 2026-0001, result: density}, b: {record: 2026-0002, result: density}}"),
                "holds at temperature 22 °C, but it is needed at temperature 20 °C");
    }

    @Test
    void aResultThatSaysNothingIsNamedUntilTheJobVouchesForIt() {
        lab.issue("17 mL", "0.8(1) mL");
        assertWarnsOnce(run(pycnometer("{record: 2026-0001, result: sum}")), "taken as: volume, temperature 20 °C");
        String vouched = "{record: 2026-0001, result: sum, kind: volume, conditions: {temperature: 20 °C}}";
        assertTrue(run(pycnometer(vouched)).warnings().stream().noneMatch(text -> text.contains("taken as:")));
    }

    @Test
    void aResultOfFormatVersionOneGetsWhatItsJobShows() {
        FinishedCalculation saved = issue(VOLUME);
        List<Result> bare = saved.results().stream()
                .<Result>map(each -> ((EvaluatedResult) each).withMeasurand(Measurand.UNSTATED))
                .toList();
        List<Result> described = SavedMeasurands.of(
                new GravimetricVolume().declaration(),
                saved.origin().job(),
                saved.origin().files(),
                bare,
                (link, input) -> Measurand.UNSTATED);
        assertEquals(
                300.15,
                described
                        .get(0)
                        .measurand()
                        .condition(Condition.TEMPERATURE)
                        .orElseThrow()
                        .value(),
                1e-9);
    }

    @Test
    void everyWarningReachesACertifiedValueWhichKeepsItsConditions() {
        FinishedCalculation ph = issue(PH.replace("{record: 2026-0001, result: standard-potential}", "0.24611 V"));
        FinishedCalculation material = run("""
                calculator: reference-material
                inputs:
                  characterisation: {record: 2026-0001, result: pH}
                  inhomogeneity: {value: 0, u: 1.28e-4}
                  slope: {value: -4.7e-4 /month, u: 1.7e-4 /month}
                  shelf-life: 6 month
                """);
        assertTrue(ph.warnings().size() >= 3, ph.warnings()::toString);
        ph.warnings().forEach(warning -> assertWarnsOnce(material, "In the record 2026-0001: " + warning));
        assertEquals(
                "ph-total, temperature 15 °C",
                result(material, "certified-value").measurand().text());
    }
}
