package org.meniscus.records.internal;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.meniscus.api.table.Days;
import org.meniscus.engine.LinkResolver;
import org.meniscus.job.InputLink;
import org.meniscus.job.RunLink;
import org.meniscus.uncertainty.Input;

/** Gives a job its standards and records as they would be after a correction. */
record ShiftedLinks(LinkResolver register, ToDoubleFunction<InputLink> shift) implements LinkResolver {
    @Override
    public Supply supply(InputLink link, String input, Optional<Days> measured) {
        Supply supply = register.supply(link, input, measured);
        Input old = supply.quantity();
        double by = shift.applyAsDouble(supply.pinned());
        return new Supply(
                by == 0 ? old : Input.ofSi(old.name(), old.value() + by, old.unit(), old.terms()),
                supply.pinned(),
                supply.chain(),
                supply.warnings(),
                supply.simulated(),
                supply.behind(),
                supply.measurand());
    }

    @Override
    public RunReadings readings(RunLink link) {
        return register.readings(link);
    }
}
