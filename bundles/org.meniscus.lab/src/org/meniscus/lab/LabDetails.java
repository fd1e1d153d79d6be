package org.meniscus.lab;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.meniscus.api.report.LabProfile;
import org.meniscus.engine.LabSettings;
import org.meniscus.files.LabFolder;
import org.meniscus.lab.internal.LabLog;
import org.meniscus.lab.internal.LabSettingsEditor;
import org.meniscus.lab.internal.OpenLab;

/** The lab's name, address, accreditation and logo, which head its certificates. */
public final class LabDetails {
    private final LabFolder folder;
    private final Actor actor;

    LabDetails(OpenLab lab, Actor actor) {
        folder = lab.folder();
        this.actor = actor;
    }

    public LabProfile profile() {
        return LabSettings.read(folder).profile();
    }

    /** @param details by their keys in the settings file; an empty one is removed */
    public LabProfile change(Map<String, String> details) {
        checkCountry(details);
        LabSettingsEditor.write(folder, details);
        LabLog.done(actor, "changed the lab's details");
        return profile();
    }

    /** The same, with a copy of a picture as the logo. */
    public LabProfile change(Map<String, String> details, Path logo) {
        checkCountry(details);
        Map<String, String> all = new LinkedHashMap<>(details);
        all.put("logo", LabSettingsEditor.adoptLogo(folder, logo));
        return change(all);
    }

    private static void checkCountry(Map<String, String> details) {
        if (!details.getOrDefault("country", "").isEmpty()) {
            LabProfile.NONE.withCountry(details.get("country"));
        }
    }
}
