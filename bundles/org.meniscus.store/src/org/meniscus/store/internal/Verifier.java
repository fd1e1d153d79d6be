package org.meniscus.store.internal;

import static org.meniscus.store.internal.StoreMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.meniscus.store.Verification;
import org.meniscus.uncertainty.message.Message;

/** Walks the whole chain as it is at one moment, on a connection of its own. */
final class Verifier {
    private static final int MOST_PROBLEMS = 1000;

    private final Sql sql;
    private final String anchor;
    private final List<Message> problems = new ArrayList<>();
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
            return new Verification(0, "", anchor.isEmpty() ? List.of() : List.of(MESSAGES.get("missing")));
        }
        return ReadConnection.once(file, sql -> sql.transaction("BEGIN", new Verifier(sql, anchor)::walk));
    }

    private Verification walk() {
        SqliteFile.faults(sql, "integrity_check").forEach(fault -> report(MESSAGES.get("file-damaged", fault)));
        sql.each("SELECT " + HashedEntry.COLUMNS + " FROM entry ORDER BY seq", HashedEntry::read, this::check);
        Head.read(sql)
                .ifPresentOrElse(
                        head -> checkStep(head.sequence(), head.name(), head.hash(), MESSAGES.later("chain-end")),
                        () -> report(MESSAGES.get("head-removed")));
        if (problems.isEmpty()
                && sql.first("SELECT COUNT(*) FROM link", row -> row.getLong(1)).orElse(0L) != links) {
            report(MESSAGES.get("link-added"));
        }
        if (unlisted > 0) {
            problems.add(MESSAGES.get("more-problems", unlisted));
        }
        if (!anchored) {
            problems.add(MESSAGES.get("no-anchor", anchor));
        }
        return new Verification(entries, last.hash(), List.copyOf(problems));
    }

    private void check(HashedEntry row) {
        entries++;
        Supplier<Message> name = MESSAGES.later("entry", row.key(), row.sequence());
        if (row.isIntact()) {
            checkStep(row.sequence() - 1, row.follows(), row.previous(), name);
            checkParts(row, name);
        } else {
            checkStep(row.sequence() - 1, row.follows(), last.hash(), name);
            report(MESSAGES.get("altered", name.get()));
        }
        anchored |= row.hash().equals(anchor);
        last = Head.of(row);
    }

    /** Compares the last entry with what its successor says of it. */
    private void checkStep(long sequence, String name, String hash, Supplier<Message> successor) {
        if (sequence == last.sequence() + 1) {
            report(MESSAGES.get("entry-removed", name, sequence));
        } else if (sequence > last.sequence()) {
            report(MESSAGES.get("entries-removed", last.sequence() + 1, sequence, name));
        } else if (sequence < last.sequence() || !hash.equals(last.hash())) {
            report(MESSAGES.get("entry-replaced", last.name(), last.sequence(), successor.get()));
        }
    }

    private void checkParts(HashedEntry row, Supplier<Message> name) {
        if (!row.body().isEmpty() && Contents.get(sql, row.body()).isEmpty()) {
            report(MESSAGES.get("content-altered", name.get()));
        }
        for (String file : row.files().lines().toList()) {
            if (soundFiles.contains(file) || Contents.get(sql, file).isPresent()) {
                soundFiles.add(file);
            } else {
                report(MESSAGES.get("file-altered", name.get()));
            }
        }
        for (String link : row.links().lines().toList()) {
            links++;
            if (sql.first("SELECT 1 FROM link WHERE target = ? AND seq = ?", found -> true, link, row.sequence())
                    .isEmpty()) {
                report(MESSAGES.get("link-removed", name.get(), link));
            }
        }
    }

    private void report(Message problem) {
        if (problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        } else {
            unlisted++;
        }
    }
}
