package org.meniscus.workbench.internal.standards;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.meniscus.records.Standard;
import org.meniscus.workbench.internal.widgets.Colours;

/** How near a standard is to the end of its certificate. */
record Due(Optional<Long> daysLeft, boolean retired) {
    static final int SOON_DAYS = 60;

    static Due of(Standard standard, LocalDate today) {
        return standard.retirement().isPresent()
                ? new Due(Optional.empty(), true)
                : new Due(standard.reference().due().map(day -> ChronoUnit.DAYS.between(today, day)), false);
    }

    boolean isOver() {
        return order() < 0;
    }

    boolean isSoon() {
        return !isOver() && order() <= SOON_DAYS;
    }

    long order() {
        return daysLeft.orElse(Long.MAX_VALUE);
    }

    String text() {
        if (retired) {
            return "Retired";
        }
        if (isOver()) {
            return "Overdue";
        }
        if (isSoon()) {
            return order() == 0 ? "Due today" : "Due in " + order() + (order() == 1 ? " day" : " days");
        }
        return daysLeft.isEmpty() ? "No due date" : "Valid";
    }

    Color colour(Control on) {
        return isOver()
                ? Colours.red(on)
                : isSoon() ? Colours.amber(on) : daysLeft.isEmpty() ? Colours.grey(on) : Colours.green(on);
    }
}
