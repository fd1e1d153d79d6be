import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Writes the file THIRD-PARTY into each product and into the update site. Its arguments are product/target and the
 * local Maven repository. A library whose POMs name no licence fails it.
 */
final class ThirdPartyList {
    private static final String FILE = "THIRD-PARTY";
    private static final String INTRODUCTION = """
            Third-party software in this archive of Meniscus

            Names, versions and licences are those that each library's POM, or each font or script itself, states.
            The notices are files inside the jar. They have the full terms, also of what a library has taken from others.
            """;
    private static final String NOTICE =
            "(?i)(.*/)?[^/]*(licen[cs]e|notice)[^/]*(?<!\\.class)|about\\.html|(about_files|legal)/.+";

    private final Path repository;
    /** The group, artifact and version of each library, by the name of its jar. */
    private final Map<String, List<String>> coordinates = new HashMap<>();

    private final Map<Path, String> sections = new HashMap<>();

    private ThirdPartyList(Path site, Path repository) throws IOException {
        this.repository = repository;
        try (ZipFile index = new ZipFile(site.resolve("artifacts.jar").toFile())) {
            for (Element artifact :
                    children(parse(index.getInputStream(index.getEntry("artifacts.xml"))), "artifacts", "artifact")) {
                Map<String, String> properties = new HashMap<>();
                children(artifact, "properties", "property")
                        .forEach(each -> properties.put(each.getAttribute("name"), each.getAttribute("value")));
                String prefix = properties.containsKey("maven-wrapped-groupId") ? "maven-wrapped-" : "maven-";
                coordinates.put(
                        artifact.getAttribute("id") + "_" + artifact.getAttribute("version") + ".jar",
                        Stream.of("groupId", "artifactId", "version")
                                .map(key -> properties.getOrDefault(prefix + key, ""))
                                .toList());
            }
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path target = Path.of(arguments[0]);
        Path site = target.resolve("repository");
        ThirdPartyList list = new ThirdPartyList(site, Path.of(arguments[1]));
        for (Path launcher : files(target.resolve("products"), "bin/meniscus")) {
            list.write(launcher.getParent().getParent());
        }
        list.write(site);
        try (FileSystem zip = FileSystems.newFileSystem(target.resolve("meniscus-site.zip"))) {
            Files.write(zip.getPath(FILE), Files.readAllBytes(site.resolve(FILE)));
        }
    }

    private void write(Path home) throws IOException {
        StringBuilder text = new StringBuilder(INTRODUCTION);
        for (Path jar : files(home, "(plugins|sdk)/[^/]*\\.jar")) {
            Path name = home.relativize(jar);
            if (!sections.containsKey(name)) {
                sections.put(name, section(jar));
            }
            if (!sections.get(name).isEmpty()) {
                text.append('\n')
                        .append(name.toString().replace('\\', '/'))
                        .append('\n')
                        .append(sections.get(name));
            }
        }
        Files.writeString(home.resolve(FILE), text);
    }

    /** Empty for a jar that is all Meniscus's own. */
    private String section(Path jar) throws IOException {
        String name = jar.getFileName().toString();
        List<String> lines = new ArrayList<>();
        if (!name.startsWith("org.meniscus.") || name.startsWith("org.meniscus.wrapped.")) {
            lines.addAll(library(coordinates.get(name)));
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> entries = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .sorted()
                    .toList();
            for (String entry : entries) {
                if (entry.matches(".*\\.[ot]tf")) {
                    lines.add("Font:     "
                            + font(zip.getInputStream(zip.getEntry(entry)).readAllBytes()));
                } else if (entry.endsWith(".min.js")) {
                    lines.add("Script:   "
                            + script(zip.getInputStream(zip.getEntry(entry)).readAllBytes()));
                }
            }
            if (!lines.isEmpty()) {
                entries.stream()
                        .filter(entry -> entry.matches(NOTICE))
                        .forEach(entry -> lines.add("Notice:   " + entry));
            }
        }
        return String.join(
                "", lines.stream().distinct().map(line -> "  " + line + "\n").toList());
    }

    private List<String> library(List<String> library) throws IOException {
        Element pom = pom(library);
        String id = library.get(0) + ":" + library.get(1);
        // Some POMs make their name from their properties.
        String name = text(pom, "name").filter(given -> !given.contains("${")).orElse(library.get(1));
        List<String> lines =
                new ArrayList<>(List.of("Library:  " + name + " (" + id + ")", "Version:  " + library.get(2)));
        while (children(pom, "licenses", "license").isEmpty()) {
            Element parent = children(pom, "parent").stream()
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("No POM of " + id + " names a licence."));
            pom = pom(Stream.of("groupId", "artifactId", "version")
                    .map(key -> text(parent, key).orElseThrow())
                    .toList());
        }
        for (Element licence : children(pom, "licenses", "license")) {
            lines.add("Licence:  " + text(licence, "name").orElseThrow()
                    + text(licence, "url").map(url -> " <" + url + ">").orElse(""));
        }
        return lines;
    }

    private Element pom(List<String> library) throws IOException {
        String path = "%1$s/%2$s/%3$s/%2$s-%3$s.pom"
                .formatted(library.get(0).replace('.', '/'), library.get(1), library.get(2));
        return parse(Files.newInputStream(repository.resolve(path)));
    }

    /** The family, version and licence in an OpenType font's table of names, which have the ids 1, 5, 13 and 14. */
    private static String font(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file);
        int table = IntStream.range(0, bytes.getChar(4))
                .map(i -> 12 + 16 * i)
                .filter(record -> new String(file, record, 4, StandardCharsets.US_ASCII).equals("name"))
                .map(record -> bytes.getInt(record + 8))
                .findFirst()
                .orElseThrow();
        Map<Integer, String> names = new HashMap<>();
        for (int i = 0; i < bytes.getChar(table + 2); i++) {
            int record = table + 6 + 12 * i;
            boolean forWindows = bytes.getChar(record) == 3;
            if (forWindows) {
                int start = table + bytes.getChar(table + 4) + bytes.getChar(record + 10);
                String text = new String(file, start, bytes.getChar(record + 8), StandardCharsets.UTF_16BE);
                names.putIfAbsent(
                        (int) bytes.getChar(record + 6),
                        text.lines().findFirst().orElse("").strip());
            }
        }
        if (!names.containsKey(13)) {
            throw new IllegalStateException("The font " + names.get(1) + " names no licence.");
        }
        return names.get(1) + ", " + names.get(5) + ". " + names.get(13)
                + (names.containsKey(14) ? " <" + names.get(14) + ">" : "");
    }

    /** The comment that a minified script starts with. Javadoc puts such scripts into its pages. */
    private static String script(byte[] file) {
        String text = new String(file, StandardCharsets.UTF_8);
        return text.substring(text.indexOf("/*!") + 3, text.indexOf("*/"))
                .replaceAll("(?m)^\\* Includes:.*", "")
                .replaceAll("[\\s*]+", " ")
                .strip();
    }

    private static Optional<String> text(Element parent, String name) {
        return children(parent, name).stream()
                .findFirst()
                .map(each -> each.getTextContent().strip().replaceAll("\\s+", " "));
    }

    private static List<Element> children(Element parent, String... path) {
        List<Element> found = List.of(parent);
        for (String name : path) {
            found = found.stream()
                    .flatMap(each -> {
                        NodeList nodes = each.getChildNodes();
                        return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item);
                    })
                    .filter(node -> node.getNodeName().equals(name))
                    .map(Element.class::cast)
                    .toList();
        }
        return found;
    }

    private static Element parse(InputStream xml) throws IOException {
        try (xml) {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(xml)
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().replace('\\', '/').matches(".*/" + ending))
                    .sorted()
                    .toList();
        }
    }
}
