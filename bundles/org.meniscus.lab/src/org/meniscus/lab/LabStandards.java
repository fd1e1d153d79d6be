package org.meniscus.lab;

import java.time.LocalDate;
import java.util.List;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.YamlNode;
import org.meniscus.lab.internal.LabLog;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.records.Impact;
import org.meniscus.records.Standard;
import org.meniscus.records.Standards;

/** The register of standards, reference materials and instruments. docs/standards.md gives the keys. */
public final class LabStandards {
    private final OpenLab lab;
    private final Actor actor;

    LabStandards(OpenLab lab, Actor actor) {
        this.lab = lab;
        this.actor = actor;
    }

    /**
     * Registers a standard, or a new revision of one: a recalibration or a correction.
     *
     * @param files to keep with it, such as its certificate
     * @param reason needed if the id is registered already
     */
    public Standard register(YamlNode.Fields definition, List<DataFile> files, String reason) {
        return register(definition, List.of(), files, reason);
    }

    /** @param dropped the values that a correction removes; it keeps any other that it leaves out */
    public Standard register(YamlNode.Fields definition, List<String> dropped, List<DataFile> files, String reason) {
        Standard added = standards().add(definition, dropped, files, reason, actor.name());
        LabLog.done(actor, "registered standard " + added.id());
        return added;
    }

    /** Corrects some values of the certificate in force, and keeps all else. */
    public Standard correct(String id, YamlNode.Fields values, List<String> dropped, String reason) {
        Standard corrected = standards().correct(id, values, dropped, reason, actor.name());
        LabLog.done(actor, "corrected standard " + id);
        return corrected;
    }

    /** Ends a standard's use in new jobs, for good. */
    public Standard retire(String id, String reason) {
        Standard retired = standards().retire(id, reason, actor.name());
        LabLog.done(actor, "retired standard " + id);
        return retired;
    }

    /** What a certificate's file says, as a definition to complete and {@linkplain #register register}. */
    public YamlNode.Fields read(DataFile certificate) {
        return standards().read(certificate);
    }

    /** Each as a job of today would get it, sorted by id. */
    public List<Standard> list() {
        return standards().list();
    }

    /** All revisions, the oldest first. */
    public List<Standard> history(String id) {
        return standards().history(id);
    }

    public List<DataFile> files(Standard standard) {
        return standards().files(standard);
    }

    /** The day to ask {@link Standard#isOverdue} about. */
    public LocalDate today() {
        return standards().today();
    }

    /** How far each dependent record would move; see {@link Standards#impact}. */
    public List<Impact> impact(String id, String value, String by, String to) {
        return standards().impact(id, value, by, to);
    }

    private Standards standards() {
        return lab.archive().standards();
    }
}
