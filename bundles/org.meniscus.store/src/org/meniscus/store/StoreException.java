package org.meniscus.store;

import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.Problem;

/** The store failed, or refuses a database. Whatever was being written has not been saved. */
public final class StoreException extends RuntimeException implements Problem {
    /** The code of the problem that another writer did not finish in time. */
    public static final String LOCKED = "store.locked";

    /** The code of the problem that the lab cannot be written at all. */
    public static final String READ_ONLY = "store.read-only";

    /** The code of the {@linkplain Ledger#obstacle obstacle} that the disk is nearly full. */
    public static final String NO_ROOM = "store.no-room";

    private static final long serialVersionUID = 1L;

    private final Message problem;

    public StoreException(Message problem) {
        super(problem.text());
        this.problem = problem;
    }

    public StoreException(Message problem, Throwable cause) {
        super(problem.text(), cause);
        this.problem = problem;
    }

    @Override
    public Message problem() {
        return problem;
    }
}
