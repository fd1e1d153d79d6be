package org.meniscus.store;

import java.util.List;
import org.meniscus.uncertainty.message.Message;

/**
 * What a check of the whole chain found.
 *
 * @param head the hash of the last entry, which stands for all of them; empty if there is none
 * @param problems a sentence for each thing that was altered or removed
 */
public record Verification(long entries, String head, List<Message> problems) {
    public boolean isIntact() {
        return problems.isEmpty();
    }
}
