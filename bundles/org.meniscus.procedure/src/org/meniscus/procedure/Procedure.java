package org.meniscus.procedure;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.Examples;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.plugins.Plugins;
import org.meniscus.procedure.internal.Keys;
import org.meniscus.procedure.internal.RoleEntry;

/** A procedure's file as it was written. {@link Run#Run} checks it against the instruments and calculators. Immutable. */
public final class Procedure {
    private static final List<String> OWN_KEYS = List.of("procedure", "instruments", "steps", "simulation-speed");

    private final DataFile file;
    private final Function<String, DataFile> files;
    private final Fields root;

    private Procedure(DataFile file, Function<String, DataFile> files, Fields root) {
        this.file = file;
        this.files = files;
        this.root = root;
    }

    /** The files that it names are relative to it. */
    public static Procedure read(Path path) {
        return parse(DataFiles.read(path), DataFiles.beside(path));
    }

    public static Procedure ofExample(Plugins plugins, Examples.Listed listed) {
        Function<String, DataFile> files = new Examples(plugins).opener(listed);
        return parse(files.apply(listed.example().files().get(0)), files);
    }

    /** @param files opens a file that the procedure names */
    public static Procedure parse(DataFile file, Function<String, DataFile> files) {
        if (!(YamlNode.read(file) instanceof Fields root) || !root.has("procedure")) {
            throw new InputException(MESSAGES.get("not-a-procedure").at(file.name()));
        }
        List.of("instruments", "steps", "calculator").forEach(key -> Keys.required(root, key));
        return new Procedure(file, files, root);
    }

    public String title() {
        return Keys.required(root, "procedure").asText("procedure");
    }

    /** The id of the calculator that it ends in. */
    public String calculator() {
        return Keys.required(root, "calculator").asText("calculator");
    }

    public List<Role> roles() {
        return instruments().fields().entrySet().stream()
                .map(role -> new RoleEntry(role.getKey(), role.getValue()).role())
                .toList();
    }

    /** Replaces an input of the job that it ends in. */
    public Procedure withInput(String name, YamlNode value) {
        return with("inputs", name, value);
    }

    /** Sets a text of the certificate, in which a dollar sign stays one. */
    public Procedure withDetail(String key, String text) {
        return with("certificate", key, new YamlNode.Text(text.replace("$", "$$"), ""));
    }

    /** Sets one key of a section of that job, such as {@code certificate}. */
    public Procedure with(String section, String key, YamlNode value) {
        return new Procedure(
                file,
                files,
                root.with(section, root.section(section).without(key).with(key, value)));
    }

    public DataFile file() {
        return file;
    }

    Function<String, DataFile> files() {
        return files;
    }

    Fields instruments() {
        return root.section("instruments");
    }

    Fields root() {
        return root;
    }

    Fields job() {
        Fields job = root;
        for (String key : OWN_KEYS) {
            job = job.without(key);
        }
        return job;
    }
}
