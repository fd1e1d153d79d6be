package org.meniscus.install;

import static org.meniscus.install.InstallMessages.MESSAGES;

import java.util.List;
import java.util.Set;
import org.meniscus.plugins.Checksums;
import org.meniscus.uncertainty.message.Message;
import org.osgi.framework.Bundle;

/** One jar of a bundle, and the events of the audit trail about it. */
record JarIdentity(String version, String checksum) {
    private static final String UNKNOWN = "unknown";
    private static final String SEPARATOR = ", SHA-256 ";
    private static final Set<String> APPROVING = Set.of(MESSAGES.code("approved"), MESSAGES.code("approved-because"));
    private static final Set<String> REVOKING = Set.of(MESSAGES.code("revoked"), MESSAGES.code("revoked-because"));

    static JarIdentity of(Bundle bundle) {
        return new JarIdentity(
                bundle.getVersion().toString(), Checksums.of(bundle).orElse(UNKNOWN));
    }

    /** Reads what {@link #field} wrote. */
    static JarIdentity ofField(String field) {
        String[] parts = field.split(SEPARATOR, 2);
        return new JarIdentity(parts[0], parts.length == 2 ? parts[1] : UNKNOWN);
    }

    /** As the file {@code .audited} keeps it. */
    String field() {
        return version + SEPARATOR + checksum;
    }

    Message installed() {
        return MESSAGES.get("installed", version, checksum);
    }

    Message removed() {
        return MESSAGES.get("removed", version, checksum);
    }

    Message approved(String reason) {
        return reason.isBlank()
                ? MESSAGES.get("approved", version, checksum)
                : MESSAGES.get("approved-because", version, checksum, reason);
    }

    Message revoked(String reason) {
        return reason.isBlank()
                ? MESSAGES.get("revoked", version, checksum)
                : MESSAGES.get("revoked-because", version, checksum, reason);
    }

    /** @param events about its bundle, the oldest first */
    boolean isApprovedAfter(List<Message> events) {
        boolean approved = false;
        for (Message event : events) {
            if ((APPROVING.contains(event.code()) || REVOKING.contains(event.code())) && isSubjectOf(event)) {
                approved = APPROVING.contains(event.code());
            }
        }
        return approved;
    }

    private boolean isSubjectOf(Message event) {
        return event.arguments().get(0).text().equals(version)
                && event.arguments().get(1).text().equals(checksum);
    }
}
