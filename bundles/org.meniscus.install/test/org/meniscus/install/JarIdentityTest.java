package org.meniscus.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meniscus.uncertainty.message.Message;

class JarIdentityTest {
    private static final JarIdentity JAR = new JarIdentity("1.0.0", "ab");
    private static final JarIdentity REBUILT = new JarIdentity("1.0.0", "abcd");

    @Test
    void theLastWordOnThisVeryJarCounts() {
        assertFalse(JAR.isApprovedAfter(List.of(JAR.installed(), REBUILT.approved(""))));
        assertTrue(JAR.isApprovedAfter(List.of(JAR.approved("Validated"), REBUILT.revoked(""), JAR.removed())));
        assertFalse(JAR.isApprovedAfter(List.of(JAR.approved(""), JAR.revoked("A fault"))));
        assertTrue(JAR.isApprovedAfter(List.of(JAR.revoked(""), JAR.approved(""))));
    }

    @Test
    void aTextThatImitatesAnEventHasNoEffect() {
        String approval = JAR.approved("").text();
        String revocation = JAR.revoked("").text();
        assertFalse(JAR.isApprovedAfter(
                List.of(Message.plain(approval), REBUILT.approved(approval), JAR.revoked(approval))));
        assertFalse(JAR.isApprovedAfter(List.of(Message.plain(approval), REBUILT.approved(approval))));
        assertTrue(JAR.isApprovedAfter(List.of(JAR.approved(revocation), Message.plain(revocation))));
    }

    @Test
    void readsTheFieldThatTheFirstReleaseWrote() {
        assertEquals(JAR, JarIdentity.ofField("1.0.0, SHA-256 ab"));
        assertEquals("1.0.0, SHA-256 ab", JAR.field());
    }
}
