package org.meniscus.store.internal;

import java.util.Optional;

/** Where the chain ends. It is kept apart from the entries, so that the loss of the last ones shows. */
record Head(long sequence, String name, String hash) {
    static final Head START = new Head(0, "", "");

    static Head of(HashedEntry row) {
        return new Head(row.sequence(), row.key().toString(), row.hash());
    }

    static Optional<Head> read(Sql sql) {
        return sql.first(
                "SELECT seq, name, hash FROM head",
                row -> new Head(row.getLong(1), row.getString(2), row.getString(3)));
    }
}
