package org.meniscus.records;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.store.Ledger;

/** Holds the database's write lock on a connection of its own, as another program would. */
final class HeldLock implements AutoCloseable {
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();
    private final CompletableFuture<?> holding;

    HeldLock(Path lab) {
        CompletableFuture<Boolean> taken = new CompletableFuture<>();
        holding = CompletableFuture.runAsync(
                () -> {
                    try (Ledger ledger = new EmbeddedStore().ledger(lab)) {
                        ledger.write(() -> taken.complete(true) && released.join());
                    }
                },
                task -> new Thread(task).start());
        CompletableFuture.anyOf(taken, holding).join();
    }

    @Override
    public void close() {
        released.complete(true);
        holding.join();
    }
}
