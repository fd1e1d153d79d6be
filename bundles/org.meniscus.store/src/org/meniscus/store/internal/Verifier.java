package org.meniscus.store.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meniscus.store.Verification;

/** Walks the whole chain as it is at one moment, on a connection of its own. */
final class Verifier {
    private static final int MOST_PROBLEMS = 1000;

    private final Sql sql;
    private final String anchor;
    private final List<String> problems = new ArrayList<>();
    private final Set<String> soundFiles = new HashSet<>();
    private Head last = Head.START;
    private long entries;
    private long links;
    private long unlisted;
    private boolean anchored;

    private Verifier(Sql sql, String anchor) {
        this.sql = sql;
        this.anchor = anchor;
        anchored = anchor.isEmpty();
    }

    static Verification verify(SqliteFile file, String anchor) {
        if (!file.exists()) {
            return new Verification(0, "", anchor.isEmpty() ? List.of() : List.of("The database is missing."));
        }
        return ReadConnection.once(file, sql -> sql.transaction("BEGIN", new Verifier(sql, anchor)::walk));
    }

    private Verification walk() {
        SqliteFile.faults(sql, "integrity_check").forEach(fault -> report("The file is damaged: " + fault + "."));
        sql.each("SELECT " + HashedEntry.COLUMNS + " FROM entry ORDER BY seq", HashedEntry::read, this::check);
        Head.read(sql)
                .ifPresentOrElse(
                        head -> checkStep(head.sequence(), head.name(), head.hash(), "the end of the chain"),
                        () -> report("The note of where the chain ends was removed."));
        if (problems.isEmpty()
                && sql.first("SELECT COUNT(*) FROM link", row -> row.getLong(1)).orElse(0L) != links) {
            report("A dependency was added that no entry has.");
        }
        if (unlisted > 0) {
            problems.add("There are " + unlisted + " more problems.");
        }
        if (!anchored) {
            problems.add("No entry has the hash " + anchor
                    + ": the chain was cut short or rewritten since that was its head.");
        }
        return new Verification(entries, last.hash(), List.copyOf(problems));
    }

    private void check(HashedEntry row) {
        entries++;
        String name = "the " + row.key() + " (entry " + row.sequence() + ")";
        if (row.isIntact()) {
            checkStep(row.sequence() - 1, row.follows(), row.previous(), name);
            checkParts(row, name);
        } else {
            checkStep(row.sequence() - 1, row.follows(), last.hash(), name);
            report("Altered: " + name + ".");
        }
        anchored |= row.hash().equals(anchor);
        last = Head.of(row);
    }

    /** Compares the last entry with what its successor says of it. */
    private void checkStep(long sequence, String name, String hash, String successor) {
        if (sequence == last.sequence() + 1) {
            report("Removed: the " + name + " (entry " + sequence + ").");
        } else if (sequence > last.sequence()) {
            report("Removed: the entries " + (last.sequence() + 1) + " to " + sequence + ", the last of which was the "
                    + name + ".");
        } else if (sequence < last.sequence() || !hash.equals(last.hash())) {
            report("Replaced or added: the " + last.name() + " (entry " + last.sequence() + ") is not what came before "
                    + successor + ".");
        }
    }

    private void checkParts(HashedEntry row, String name) {
        if (!row.body().isEmpty() && Contents.get(sql, row.body()).isEmpty()) {
            report("Altered or removed: the content of " + name + ".");
        }
        for (String file : row.files().lines().toList()) {
            if (soundFiles.contains(file) || Contents.get(sql, file).isPresent()) {
                soundFiles.add(file);
            } else {
                report("Altered or removed: a file of " + name + ".");
            }
        }
        for (String link : row.links().lines().toList()) {
            links++;
            if (sql.first("SELECT 1 FROM link WHERE target = ? AND seq = ?", found -> true, link, row.sequence())
                    .isEmpty()) {
                report("Removed: the dependency of " + name + " on the " + link + ".");
            }
        }
    }

    private void report(String problem) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        } else {
            unlisted++;
        }
    }
}
