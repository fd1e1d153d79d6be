package org.meniscus.api.report;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Which saved record a calculation is. Made by the platform only; components may be added.
 *
 * @param id the certificate's number, unique in the lab and the same for all its revisions
 * @param revision counted from one
 * @param operator who saved this revision
 * @param created when the first revision was saved
 * @param saved when this revision was saved
 * @param replaces present from the second revision on
 * @param supersededBy the newest revision, if that is not this one; every report has to say so
 * @param timeZone the lab's, when the revision was saved
 */
public record RecordIdentity(
        String id,
        int revision,
        String operator,
        Instant created,
        Instant saved,
        Optional<Approval> approval,
        Optional<Replacement> replaces,
        OptionalInt supersededBy,
        ZoneId timeZone) {
    /** In this computer's time zone. */
    public RecordIdentity(
            String id,
            int revision,
            String operator,
            Instant created,
            Instant saved,
            Optional<Approval> approval,
            Optional<Replacement> replaces,
            OptionalInt supersededBy) {
        this(id, revision, operator, created, saved, approval, replaces, supersededBy, ZoneId.systemDefault());
    }

    /** Who signed this revision off, and when. */
    public record Approval(String by, Instant time) {}

    /** The revision of the same record that this one takes the place of, and why. */
    public record Replacement(int revision, String reason) {}

    /** Such as "2026-0042", or "2026-0042, revision 2": ISO/IEC 17025 (7.8.8.3) wants a new issue told apart. */
    public String number() {
        return revision == 1 ? id : id + ", revision " + revision;
    }
}
