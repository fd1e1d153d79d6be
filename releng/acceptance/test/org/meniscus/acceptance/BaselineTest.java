package org.meniscus.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.FileResource;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.version.Version;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the public packages to the reference in releng/baseline/, by bnd's rules of binary compatibility. */
class BaselineTest {
    private static final String API = "org.meniscus.api";

    @TempDir
    Path folder;

    @ParameterizedTest
    @FieldSource("org.meniscus.acceptance.PublicApiTest#BUNDLES")
    void nothingThatWasPromisedIsBroken(String bundle) throws Exception {
        try (Jar built = new Jar(Product.jar(bundle).toFile());
                Jar reference = new Jar(Product.CHECKOUT
                        .resolve("releng/baseline/" + bundle + ".jar")
                        .toFile())) {
            assertEquals(List.of(), faults(built, reference), "See 'The public API' in docs/architecture.md");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calculator.Calculator | Declaration declaration(); | Declaration declaration(); int more(); | more()
            calculator.Inputs     | int integer(               | long integer(                          | integer(
            table.Table           | public int rowCount        | int rowCount                           | rowCount()
            report.MonteCarloFigures | double tolerance)       | double tolerance, int more)            | <init>
            """)
    void aSeededBreakIsFound(String type, String before, String after, String member) throws Exception {
        String faults = seeded(type, before, after, "").toString();
        assertTrue(faults.contains(type) && faults.contains(member), faults);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            calculator.Calculator | Declaration declaration(); | Declaration declaration(); default void more() {}
            calculator.Inputs     | int integer(               | int more(); int integer(
            """)
    void aDefaultMethodOrOneThatOnlyThePlatformImplementsMayBeAdded(String type, String before, String after)
            throws Exception {
        assertEquals(List.of(), seeded(type, before, after, ""));
    }

    @Test
    void aPackageThatGrowsInALaterReleaseNeedsAHigherVersion() throws Exception {
        String faults = seeded("calculator.Inputs", "int integer(", "int more(); int integer(", "99.0.0")
                .toString();
        assertTrue(faults.contains("org.meniscus.api.calculator has grown"), faults);
    }

    /** Additions are free within the reference's own release, which is still being made. */
    private static List<String> faults(Jar built, Jar reference) throws Exception {
        List<String> faults = new ArrayList<>();
        boolean sameRelease = release(built).equals(release(reference));
        try (Processor reporter = new Processor()) {
            for (Baseline.Info info : new Baseline(reporter, new DiffPluginImpl()).baseline(built, reference, null)) {
                Delta delta = info.packageDiff.getDelta();
                if (delta == Delta.MAJOR || delta == Delta.REMOVED) {
                    addBreaks(info.packageDiff, "", faults);
                } else if (delta == Delta.MINOR && info.mismatch && !sameRelease) {
                    faults.add(info.packageName + " has grown, so export it as version " + info.suggestedVersion);
                }
            }
        }
        return faults;
    }

    /** Names the innermost changes below one that breaks. */
    private static void addBreaks(Diff diff, String within, List<String> faults) {
        String place = within + " " + diff.getName();
        if (diff.getDelta() == Delta.MAJOR) {
            diff.getChildren().forEach(child -> addBreaks(child, place, faults));
        } else if (diff.getDelta() == Delta.REMOVED || diff.getDelta() == Delta.ADDED) {
            faults.add(diff.getDelta() + place);
        }
    }

    private static Version release(Jar jar) throws Exception {
        return Version.parseVersion(jar.getVersion()).getWithoutQualifier();
    }

    /** What the check says of the API after one edit to a source file, and with another release's number if given. */
    private List<String> seeded(String type, String before, String after, String release) throws Exception {
        String path = (API + "." + type).replace('.', '/');
        String source = Files.readString(Product.CHECKOUT.resolve("bundles/" + API + "/src/" + path + ".java"));
        assertTrue(source.contains(before), before);
        Path edited = Files.writeString(
                folder.resolve(type.substring(type.indexOf('.') + 1) + ".java"), source.replace(before, after));
        String classPath = String.join(
                File.pathSeparator,
                Product.jar(API).toString(),
                Product.jar("org.meniscus.uncertainty").toString(),
                System.getProperty("java.class.path"));
        String[] arguments = {"-encoding", "UTF-8", "-cp", classPath, "-d", folder.toString(), edited.toString()};
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        try (Jar reference = new Jar(Product.jar(API).toFile());
                Jar built = new Jar(Product.jar(API).toFile())) {
            built.putResource(path + ".class", new FileResource(folder.resolve(path + ".class")));
            if (!release.isEmpty()) {
                Manifest manifest = built.getManifest();
                manifest.getMainAttributes().putValue("Bundle-Version", release);
                built.setManifest(manifest);
            }
            return faults(built, reference);
        }
    }
}
