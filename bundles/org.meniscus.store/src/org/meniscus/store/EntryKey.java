package org.meniscus.store;

/**
 * Names an entry. No two entries have the same key.
 *
 * @param revision counted from one
 */
public record EntryKey(String kind, String subject, int revision) {
    /** Such as "record 2026-0042, no. 2". */
    @Override
    public String toString() {
        return kind + " " + subject + (revision == 1 ? "" : ", no. " + revision);
    }
}
