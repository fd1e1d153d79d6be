package org.meniscus.procedure.internal;

import java.util.List;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.files.YamlNode;

/** A step that has been checked. */
public interface ProcedureStep {
    void run(StepContext context, NamedValues values);

    /** How many steps the operator will see of it. */
    default long count() {
        return 1;
    }

    /** A step that is announced, and whose failure names its place. */
    static ProcedureStep of(YamlNode entry, String description, ProcedureStep action) {
        return (context, values) -> {
            context.announce(description, entry.position());
            try {
                action.run(context, values);
            } catch (InstrumentException e) {
                throw placed(entry, e);
            }
        };
    }

    static InstrumentException placed(YamlNode entry, InstrumentException e) {
        InstrumentException placed = new InstrumentException(
                e.failure(), e.problem().at(entry.position().message()));
        placed.initCause(e);
        return placed;
    }

    static ProcedureStep counting(long count, ProcedureStep action) {
        return new ProcedureStep() {
            @Override
            public void run(StepContext context, NamedValues values) {
                action.run(context, values);
            }

            @Override
            public long count() {
                return count;
            }
        };
    }

    static ProcedureStep sequence(List<ProcedureStep> steps) {
        return counting(
                steps.stream().mapToLong(ProcedureStep::count).sum(),
                (context, values) -> steps.forEach(step -> step.run(context, values)));
    }
}
