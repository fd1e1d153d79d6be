package org.meniscus.workbench.internal.widgets;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Widget;
import org.meniscus.workbench.internal.frame.Background;

/** Background work of which only the newest answer counts, and only while a widget exists. */
public final class LatestRequest {
    private final Widget owner;
    private final Background background;
    private int asked;

    public LatestRequest(Widget owner, Background background) {
        this.owner = owner;
        this.background = background;
    }

    public <T> void run(Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        int mine = ++asked;
        background.run(work, value -> hand(mine, value, done), problem -> hand(mine, problem, failed));
    }

    /** Drops the answer that is on its way. */
    public void forget() {
        asked++;
    }

    private <T> void hand(int number, T value, Consumer<T> taker) {
        if (number == asked && !owner.isDisposed()) {
            taker.accept(value);
        }
    }
}
