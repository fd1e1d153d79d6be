package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.meniscus.api.InputException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Version;

/** Writes the Maven project of a new plug-in from this bundle's {@code templates/}. */
public final class NewProject {
    private static final List<String> KINDS = List.of("driver", "calculator", "report");
    private static final int LONGEST_NAME = 40;
    /** The templates are working code, so that the formatter and the linter see them. These words are replaced. */
    private static final Pattern PLACEHOLDER = Pattern.compile("my-plugin|MyPlugin|PLUGIN_KIND|MENISCUS_VERSION");

    private final BundleContext context;
    private final String kind;
    private final String name;

    /** @throws InputException for an unknown kind, or a name that cannot be the id of a new plug-in of that kind */
    public NewProject(BundleContext context, Plugins plugins, String kind, String name) {
        if (!KINDS.contains(kind)) {
            throw new InputException(MESSAGES.get("no-template", kind, String.join(", ", KINDS)));
        }
        if (name.length() > LONGEST_NAME || !name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new InputException(MESSAGES.get("bad-id", name, LONGEST_NAME));
        }
        for (Plugins.Installed plugin : plugins.installed()) {
            if (plugin.kind().equals(kind) && plugin.id().equals(name)) {
                throw new InputException(MESSAGES.get("id-taken", PluginKind.noun(kind), name, plugin.bundle()));
            }
        }
        this.context = context;
        this.kind = kind;
        this.name = name;
    }

    /**
     * Makes the folder and fills it, or leaves nothing behind.
     *
     * @return the plug-in's source file
     * @throws InputException if something of that name is there already
     */
    public Path write(Path folder) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        templates().forEach((file, template) -> files.put(filled(file), content(template)));
        files.put(".gitignore", "target/\n".getBytes(StandardCharsets.UTF_8));
        ProjectLibraries.of(context).forEach((file, content) -> files.put("lib/" + file, content));
        try {
            Files.createDirectory(folder);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(MESSAGES.get("folder-exists").at(folder));
        } catch (IOException e) {
            throw Folders.notMade(folder, e);
        }
        try {
            files.forEach((file, content) -> Folders.write(folder.resolve(file), content));
        } catch (InputException e) {
            Folders.delete(folder);
            throw e;
        }
        return folder.resolve(files.keySet().iterator().next());
    }

    /** The template of each file, the source first. */
    private Map<String, String> templates() {
        Map<String, String> templates = new LinkedHashMap<>();
        templates.put("src/main/java/org/example/PLUGIN_KIND/MyPlugin.java", kind + "/MyPlugin.java");
        templates.put("src/test/java/org/example/PLUGIN_KIND/MyPluginTest.java", kind + "/MyPluginTest.java");
        templates.put("README.md", kind + "/README.md");
        templates.put("pom.xml", "project.xml");
        if (kind.equals("calculator")) {
            templates.put("examples/my-plugin-example/job.yaml", kind + "/job.yaml");
            templates.put("examples/my-plugin-example/expected.yaml", kind + "/expected.yaml");
        }
        return templates;
    }

    private byte[] content(String template) {
        try (InputStream in = NewProject.class.getResourceAsStream("/templates/" + template)) {
            if (in == null) {
                throw new IllegalStateException("The template " + template + " is missing");
            }
            return filled(new String(in.readAllBytes(), StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw Folders.unreadable(Path.of(template), e);
        }
    }

    private String filled(String text) {
        return PLACEHOLDER.matcher(text).replaceAll(word -> switch (word.group()) {
            case "my-plugin" -> name;
            case "MyPlugin" -> className();
            case "PLUGIN_KIND" -> kind;
            default -> release();
        });
    }

    /** It ends in the kind, so it is neither a word of Java nor a type that the template imports. */
    private String className() {
        StringBuilder joined = new StringBuilder();
        for (String word : (name + "-" + kind).split("-")) {
            joined.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
        }
        return joined.toString();
    }

    private String release() {
        Version version = context.getBundle().getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
