package org.meniscus.engine;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.internal.run.Capability;
import org.meniscus.engine.internal.run.EquationUncertainties;
import org.meniscus.engine.internal.run.StatementSettings;
import org.meniscus.files.DataFiles;
import org.meniscus.files.LabFolder;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;

/**
 * What a lab says about itself in its {@code lab.yaml}.
 *
 * @param capabilities the least expanded uncertainties that it may state, as they were written
 * @param statement how it states uncertainties, where a job does not say
 * @param equations its own standard uncertainties of reference equations, by their ids
 */
public record LabSettings(LabProfile profile, List<YamlNode> capabilities, Fields equations, Fields statement) {
    public static final int LARGEST_LOGO = 1 << 20;
    public static final LabSettings NONE = new LabSettings(LabProfile.NONE, List.of());

    private static final String APPROVAL = "require-approval";
    private static final List<String> KEYS = List.of(
            "name",
            "address",
            "country",
            "accreditation",
            "logo",
            "capabilities",
            APPROVAL,
            EquationUncertainties.KEY,
            StatementSettings.KEY);

    public LabSettings(LabProfile profile, List<YamlNode> capabilities) {
        this(profile, capabilities, Fields.EMPTY);
    }

    public LabSettings(LabProfile profile, List<YamlNode> capabilities, Fields equations) {
        this(profile, capabilities, equations, Fields.EMPTY);
    }

    public static Path file(LabFolder lab) {
        return lab.folder().resolve("lab.yaml");
    }

    /** {@link #NONE} for a lab without the file. */
    public static LabSettings read(LabFolder lab) {
        Path file = file(lab);
        Fields root = fields(file);
        if (root.fields().isEmpty()) {
            return NONE;
        }
        LabProfile named = LabProfile.of(text(root, "name"), text(root, "address"), text(root, "accreditation"));
        LabProfile plain = root.get("country")
                .map(entry -> entry.checked("country", () -> named.withCountry(text(root, "country"))))
                .orElse(named);
        LabProfile profile = root.get("logo")
                .map(entry -> entry.checked("logo", () -> plain.withLogo(logo(file, entry.asText("logo")))))
                .orElse(plain);
        List<YamlNode> capabilities = root.get("capabilities")
                .map(entry -> entry.asList("capabilities"))
                .orElse(List.of());
        capabilities.forEach(Capability::new);
        return new LabSettings(
                profile,
                capabilities,
                EquationUncertainties.checked(root.section(EquationUncertainties.KEY)),
                StatementSettings.checked(root.section(StatementSettings.KEY)));
    }

    /** The picture that the settings name, whether it is there or not. */
    public static Optional<String> logoName(LabFolder lab) {
        return fields(file(lab)).get("logo").map(entry -> entry.asText("logo"));
    }

    /** Whether the lab uses only the plug-ins that it has approved. */
    public static boolean requiresApproval(LabFolder lab) {
        Fields root = fields(file(lab));
        return switch (text(root, APPROVAL)) {
            case "true" -> true;
            case "false", "" -> false;
            default -> throw root.get(APPROVAL).orElseThrow().problem(APPROVAL, MESSAGES.get("not-true-or-false"));
        };
    }

    private static Fields fields(Path file) {
        if (Files.notExists(file)) {
            return Fields.EMPTY;
        }
        DataFile text = DataFiles.read(file);
        return text.text()
                        .lines()
                        .allMatch(line -> line.isBlank() || line.strip().startsWith("#"))
                ? Fields.EMPTY
                : YamlNode.read(text).asFields("lab").allowing("lab", KEYS);
    }

    private static String text(Fields root, String key) {
        return root.get(key).map(entry -> entry.asText(key).strip()).orElse("");
    }

    private static byte[] logo(Path settings, String name) {
        try (InputStream in = DataFiles.read(settings.resolveSibling(name)).open()) {
            byte[] bytes = in.readNBytes(LARGEST_LOGO + 1);
            if (bytes.length > LARGEST_LOGO) {
                throw new InputException(MESSAGES.get("large-logo"));
            }
            return bytes;
        } catch (IOException | InvalidPathException e) {
            throw new InputException(MESSAGES.get("bad-file-name", name));
        }
    }
}
