package org.meniscus.acceptance;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds every bundle's manifest and sources to the rules in docs/architecture.md. */
class ArchitectureTest {
    private static final String PREFIX = "org.meniscus.";
    private static final Path BUNDLES = Product.CHECKOUT.resolve("bundles");

    /** What each bundle, or each family of plug-ins, may use. The API hands out the uncertainty bundle's types. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            entry("uncertainty", ""),
            entry("equations", "uncertainty"),
            entry("api", "uncertainty"),
            entry("files", "api uncertainty"),
            entry("plugins", "api uncertainty files"),
            entry("tables", "api uncertainty files plugins"),
            entry("job", "api uncertainty files"),
            entry("engine", "api uncertainty files plugins tables job"),
            entry("store", "uncertainty"),
            entry("records", "api uncertainty files plugins tables job engine store"),
            entry("acquisition", "api uncertainty files plugins job"),
            entry("install", "api uncertainty files plugins tables job engine records store"),
            entry("procedure", "api uncertainty files plugins tables job engine acquisition"),
            entry("lab", "api uncertainty files plugins tables job engine records store install acquisition procedure"),
            entry("launcher", ""),
            entry("layout", "api uncertainty"),
            entry("calc", "api uncertainty equations"),
            entry("driver", "api uncertainty"),
            entry("transport", "api uncertainty"),
            entry("importer", "api uncertainty"),
            entry("report", "api uncertainty layout"),
            entry(
                    "cli",
                    "api uncertainty files plugins tables job engine records store install acquisition layout procedure lab"),
            entry(
                    "workbench",
                    "api uncertainty files plugins tables job engine records store install acquisition layout procedure lab"),
            entry("testkit", "api uncertainty files plugins tables job engine acquisition"));

    private static final Set<String> PLUG_INS = Set.of("calc", "driver", "transport", "importer", "report");
    /** Only these export to everyone; other exports name their friends. */
    private static final Set<String> PUBLIC = Set.of("uncertainty", "equations", "api", "testkit");
    /** Libraries that one bundle alone may see. */
    private static final Map<String, String> OWNERS = Map.of(
            "com.fazecast",
            "transport.serial",
            "org.eclipse.swt",
            "workbench",
            "org.eclipse.e4",
            "workbench",
            "org.sqlite",
            "store");

    /** All that a face may call in the bundles below the lab service: values, and what reads the user's own text. */
    private static final Set<String> VALUES = Set.of("""
        files.CsvCells files.FilePosition files.LabFolder files.Names files.YamlNode
        files.DataFiles.read files.DataFiles.reason
        plugins.PluginException plugins.Plugins$Installed plugins.StartDeadline.haltIfHanging
        tables.TableFile job.InputLink job.Job job.RunLink job.TypedValues
            job.CarriedTable job.CarriedTerms job.CarriedValues job.Provenance
        engine.ExampleValidation engine.Examples$Listed engine.FinishedCalculation
        acquisition.Fault acquisition.InstrumentSetup acquisition.InstrumentState acquisition.Traffic
        procedure.Binding procedure.Procedure procedure.Prompt procedure.Role procedure.RunOutcome
        store.StoreException store.Verification
        records.AuditTrail$Event records.Difference records.Impact records.Query records.RecordSummary
        records.RunSetup records.Standard records.TraceabilityChain
        records.AffectedRecords records.Recomputation
        install.Installer$Offer install.ValidationReport
        """.strip().split("\\s+"));

    /** Members of those values that do a use case's work. */
    private static final Set<String> BEHIND_THE_SERVICE = Set.of(
            "lab.LabService.standalone",
            "lab.LabService.<init>",
            "procedure.RunOutcome.writeFiles",
            "install.ValidationReport.fileIn");

    /** These keep the window's own state, which is no output of the lab. */
    private static final Set<String> WINDOW_STATE = Set.of("WindowPreferences", "Recovery");

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(BUNDLES)) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
                    .filter(name -> !name.endsWith(".tests"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void usesOnlyWhatItMay(String bundle) throws IOException {
        assertTrue(MAY_USE.containsKey(family(bundle)), "Give the new bundle its place in the architecture");
        List<String> used = new ArrayList<>(clauses(bundle, "Import-Package"));
        used.addAll(clauses(bundle, "Require-Bundle"));
        used.addAll(matches(bundle, "(?m)^import (?:static )?([\\w.]+)"));
        Set<String> families = new TreeSet<>();
        for (String name : used) {
            if (name.startsWith(PREFIX) && !name.startsWith(PREFIX + bundle + ".")) {
                families.add(family(name.substring(PREFIX.length())));
            }
            OWNERS.forEach((library, owner) -> assertFalse(name.startsWith(library) && !bundle.equals(owner), name));
            assertFalse(name.startsWith("org.eclipse.ui"), "The 3.x workbench API is not to be used: " + name);
        }
        families.removeAll(List.of(MAY_USE.get(family(bundle)).split(" ")));
        assertEquals(Set.of(), families);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void exportsOnlyVersionedPackagesThatAreNotInternal(String bundle) throws IOException {
        List<String> exports = clauses(bundle, "Export-Package");
        assertFalse(PLUG_INS.contains(family(bundle)) && !exports.isEmpty(), "A plug-in exports nothing");
        for (String export : exports) {
            assertFalse(export.split(";")[0].contains("internal"), export);
            assertTrue(export.contains(";version="), export);
            assertTrue(PUBLIC.contains(bundle) || export.contains("x-friends"), export);
        }
        for (String name : matches(bundle, "(?m)^package ([\\w.]+);")) {
            assertTrue(
                    name.contains(".internal") || exports.stream().anyMatch(export -> export.startsWith(name + ";")),
                    name + " is neither internal nor exported");
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void startsThroughDeclarativeServicesAloneAndIsNonNullByDefault(String bundle) throws IOException {
        assertNull(header(bundle, "Bundle-Activator"));
        assertNull(header(bundle, "DynamicImport-Package"));
        assertFalse(clauses(bundle, "Require-Bundle").stream().anyMatch(name -> name.startsWith(PREFIX)));
        if (!matches(bundle, "(?m)^(@Component)\\b").isEmpty()) {
            assertEquals("lazy", header(bundle, "Bundle-ActivationPolicy"));
        }
        assertEquals(
                matches(bundle, "(?m)^package ([\\w.]+);"), matches(bundle, "@NonNullByDefault\\s+package ([\\w.]+);"));
    }

    /** It reads the compiled classes, since a call needs no import. */
    @ParameterizedTest
    @ValueSource(strings = {"cli", "workbench"})
    void aFaceReachesNothingBelowTheLabServiceAndWritesNoFile(String face) throws IOException {
        Set<String> calls = calls(face);
        assertTrue(calls.stream().anyMatch(call -> call.contains(" org.meniscus.lab.LabRecords.save:")));
        assertEquals(
                List.of(),
                calls.stream().filter(ArchitectureTest::isForbiddenToAFace).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Part org.meniscus.engine.Engine.<init>:()V",
                "Part org.meniscus.records.Records.save:()V",
                "Part org.meniscus.records.Standards.list:()V",
                "Part org.meniscus.tables.TableFile.read:(Lorg.meniscus.plugins.Plugins;)V",
                "Part org.meniscus.files.DataFiles.replace:()V",
                "Part org.meniscus.lab.LabService.standalone:()V",
                "Part java.nio.file.Files.newBufferedWriter:()V"
            })
    void thatRuleRefuses(String call) {
        assertTrue(isForbiddenToAFace(call));
    }

    @Test
    void thePlatformNamesNoCalculatorDriverOrFormat() throws IOException {
        Set<String> ids = new TreeSet<>();
        for (String bundle : bundles()) {
            if (Set.of("calc", "driver", "report").contains(family(bundle))) {
                ids.addAll(matches(bundle, "@Plugin\\(\"([^\"]+)\"\\)"));
            }
        }
        assertTrue(ids.contains("mass-comparison"), ids.toString());
        // Also the VIM's term for a kind of entry in the register of standards.
        ids.remove("reference-material");
        for (String bundle : bundles()) {
            if (!PLUG_INS.contains(family(bundle)) && !PUBLIC.contains(bundle)) {
                Set<String> named = matches(bundle, "\"([\\w-]+)\"");
                named.retainAll(ids);
                assertEquals(Set.of(), named, bundle);
            }
        }
    }

    /** @param call the calling class, a space, and the member with its descriptor */
    private static boolean isForbiddenToAFace(String call) {
        String[] parts = call.split("[ :]");
        String member = parts[1].replace(PREFIX, "");
        if (member.matches(
                "files\\.DataFiles\\.replace|java\\.nio\\.file\\.Files\\.(write|copy|move|delete|newOutput|newBufferedW).*")) {
            return !WINDOW_STATE.contains(parts[0]);
        }
        boolean below = parts[1].startsWith(PREFIX)
                && List.of(MAY_USE.get("lab").split(" ")).contains(family(member))
                && !PUBLIC.contains(family(member));
        return BEHIND_THE_SERVICE.contains(member)
                || parts[2].contains(PREFIX + "plugins.Plugins;")
                || below && VALUES.stream().noneMatch(value -> member.matches(Pattern.quote(value) + "([.$].*)?"));
    }

    /** Every method and field that the bundle's classes refer to. */
    private static Set<String> calls(String bundle) throws IOException {
        Set<String> calls = new TreeSet<>();
        List<String> arguments = new ArrayList<>(List.of("-v", "-p"));
        try (Stream<Path> files = Files.walk(BUNDLES.resolve(PREFIX + bundle + "/target/classes"))) {
            files.map(Path::toString).filter(file -> file.endsWith(".class")).forEach(arguments::add);
        }
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new)));
        String caller = "";
        for (String line : listing.toString().lines().toList()) {
            if (line.startsWith("Classfile ")) {
                caller = line.replaceFirst(".*[/\\\\](\\w+)[$.].*", "$1");
            } else if (line.contains("Methodref ") || line.contains("Fieldref ")) {
                calls.add(caller + " "
                        + line.substring(line.indexOf("// ") + 3)
                                .replace('/', '.')
                                .replace("\"", ""));
            }
        }
        return calls;
    }

    private static String family(String name) {
        return name.split("[.;]")[0];
    }

    private static String header(String bundle, String name) throws IOException {
        try (InputStream in = Files.newInputStream(BUNDLES.resolve(PREFIX + bundle + "/META-INF/MANIFEST.MF"))) {
            return new Manifest(in).getMainAttributes().getValue(name);
        }
    }

    /** The header split at the commas that are not within quotes. */
    private static List<String> clauses(String bundle, String name) throws IOException {
        String header = header(bundle, name);
        return header == null
                ? List.of()
                : Arrays.stream(header.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)"))
                        .map(String::strip)
                        .toList();
    }

    /** The first group of each match in the bundle's sources. */
    private static Set<String> matches(String bundle, String regex) throws IOException {
        Set<String> found = new TreeSet<>();
        Pattern pattern = Pattern.compile(regex);
        try (Stream<Path> files = Files.walk(BUNDLES.resolve(PREFIX + bundle + "/src"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }
}
