package org.meniscus.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.calc.air.internal.AirDensityCalculator;
import org.meniscus.calc.density.internal.HydrostaticDensity;
import org.meniscus.calc.density.internal.PycnometerDensity;
import org.meniscus.calc.densitymeter.internal.Adjustment;
import org.meniscus.calc.densitymeter.internal.DensityCalibration;
import org.meniscus.calc.densitymeter.internal.Thermometry;
import org.meniscus.calc.densitymeter.internal.ViscosityCorrection;
import org.meniscus.calc.densitymeter.internal.ViscosityDamping;
import org.meniscus.calc.hydrometer.internal.CuckowCalibration;
import org.meniscus.calc.hydrometer.internal.HydrometerComparison;
import org.meniscus.calc.kibble.internal.KibbleBalance;
import org.meniscus.calc.length.internal.InterferometerLength;
import org.meniscus.calc.length.internal.OpticalComparator;
import org.meniscus.calc.length.internal.OpticalFlat;
import org.meniscus.calc.mass.internal.MassComparison;
import org.meniscus.calc.material.internal.ReferenceMaterial;
import org.meniscus.calc.methane.internal.MethaneProperties;
import org.meniscus.calc.model.internal.ModelCalculator;
import org.meniscus.calc.ph.internal.buffer.BufferPreparation;
import org.meniscus.calc.ph.internal.dye.SpectrophotometricPh;
import org.meniscus.calc.ph.internal.harned.HarnedPh;
import org.meniscus.calc.ph.internal.harned.StandardPotential;
import org.meniscus.calc.pulseecho.internal.EchoDelay;
import org.meniscus.calc.pulseecho.internal.FlowmeterCheck;
import org.meniscus.calc.pulseecho.internal.PathCalibration;
import org.meniscus.calc.pulseecho.internal.PulseEcho;
import org.meniscus.calc.salinity.internal.SalinityCalculator;
import org.meniscus.calc.seawater.internal.SeawaterProperties;
import org.meniscus.calc.sound.internal.SoundSpeedCalibration;
import org.meniscus.calc.sound.internal.TimeOfFlight;
import org.meniscus.calc.statistics.internal.AnovaCalculator;
import org.meniscus.calc.statistics.internal.CompatibilityCalculator;
import org.meniscus.calc.statistics.internal.CurveFitCalculator;
import org.meniscus.calc.thermometer.internal.PlatinumThermometer;
import org.meniscus.calc.volume.internal.GravimetricVolume;
import org.meniscus.calc.water.internal.WaterProperties;

/** What holds for every calculator of the product. */
class ShippedCalculatorsTest {
    private static final Path BUNDLES = Path.of("../../bundles");
    private static final List<Calculator> ALL = List.of(
            new AirDensityCalculator(),
            new HydrostaticDensity(),
            new PycnometerDensity(),
            new Adjustment(),
            new DensityCalibration(),
            new Thermometry(),
            new ViscosityCorrection(),
            new ViscosityDamping(),
            new CuckowCalibration(),
            new HydrometerComparison(),
            new KibbleBalance(),
            new InterferometerLength(),
            new OpticalComparator(),
            new OpticalFlat(),
            new MassComparison(),
            new ReferenceMaterial(),
            new MethaneProperties(),
            new ModelCalculator(),
            new BufferPreparation(),
            new SpectrophotometricPh(),
            new HarnedPh(),
            new StandardPotential(),
            new EchoDelay(),
            new FlowmeterCheck(),
            new PathCalibration(),
            new PulseEcho(),
            new SalinityCalculator(),
            new SeawaterProperties(),
            new SoundSpeedCalibration(),
            new TimeOfFlight(),
            new AnovaCalculator(),
            new CompatibilityCalculator(),
            new CurveFitCalculator(),
            new PlatinumThermometer(),
            new GravimetricVolume(),
            new WaterProperties());
    private static final Set<String> REVIEW = Set.of(
            "engine.no-uncertainty-given",
            "engine.default-matters",
            "engine.effect-left-out",
            "engine.input-unlikely",
            "engine.column-unlikely",
            "engine.result-unlikely");

    @Test
    void theListHasThemAll() throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(BUNDLES)) {
            for (Path file :
                    files.filter(ShippedCalculatorsTest::isCalculatorSource).toList()) {
                if (Files.readString(file).contains("\n@Plugin(")) {
                    found.add(file.getFileName().toString().replace(".java", ""));
                }
            }
        }
        assertEquals(
                found.stream().sorted().toList(),
                ALL.stream()
                        .map(each -> each.getClass().getSimpleName())
                        .sorted()
                        .toList());
    }

    @Test
    void everyInputAndResultWithAFixedUnitHasARange() {
        List<String> without = new ArrayList<>();
        for (Calculator calculator : ALL) {
            Declaration declared = calculator.declaration();
            // Limits on both sides are a range for an input, but are not applied to a result without a plausible one.
            Stream<Parameter> inputs = Stream.concat(
                            declared.inputs().stream(),
                            declared.tables().stream().flatMap(table -> table.columns().stream()))
                    .filter(input -> !input.isExact() && Double.isInfinite(input.highest() - input.lowest()));
            Stream.concat(inputs, declared.results().stream())
                    .filter(each ->
                            each.unit().isPresent() && each.plausibleRange().isEmpty())
                    .forEach(each -> without.add(declared.title() + ": " + each.name()));
        }
        assertEquals(List.of(), without);
    }

    @Test
    void everyExampleStatesItsUncertaintiesAndIsPlausible() {
        List<String> found = new ArrayList<>();
        for (Calculator calculator : ALL) {

            for (Example example : calculator.declaration().examples()) {

                example(calculator, example.name()).run().notices().stream()
                        .filter(warning -> REVIEW.contains(warning.code()))
                        .forEach(warning -> found.add(example.name() + ": " + warning.text()));
            }
        }
        assertEquals("", String.join("\n", found));
    }

    @Test
    void aLiquidWithoutItsExpansionIsNamed() {
        Expect.assertWarns(
                example(new HydrostaticDensity(), "silicon-sphere")
                        .without("liquid-expansion")
                        .without("density-temperature"),
                "liquid-expansion is not given");
    }

    @Test
    void aSoundCellOfFiveMicrometresIsUnlikely() {
        Bench cell = Bench.of(new TimeOfFlight())
                .input("path", "5.000(1) µm")
                .input("time-of-flight", "3.373(1) µs")
                .input("delay", "0.000(1) µs")
                .input("temperature", "20.00(1) °C");
        Expect.assertWarns(cell, "path is 5 µm, outside the plausible range", "The result sound-speed is 1.48");
    }

    private static Bench example(Calculator calculator, String name) {
        String bundle = calculator.getClass().getPackageName().replaceFirst("\\.internal.*", "");
        return Bench.ofJob(calculator, BUNDLES.resolve(Path.of(bundle, "examples", name, "job.yaml")));
    }

    private static boolean isCalculatorSource(Path file) {
        Path within = BUNDLES.relativize(file);
        return within.toString().startsWith("org.meniscus.calc.")
                && within.toString().endsWith(".java")
                && within.getName(1).toString().equals("src");
    }
}
