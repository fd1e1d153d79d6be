package org.meniscus.engine;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.Measurand;
import org.meniscus.api.report.Reference;
import org.meniscus.api.table.Days;
import org.meniscus.api.table.Table;
import org.meniscus.job.InputLink;
import org.meniscus.job.Provenance;
import org.meniscus.job.RunLink;
import org.meniscus.uncertainty.Budget;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.message.Message;

/** Where a job's standards, earlier results and saved runs come from. */
public interface LinkResolver {
    /** Outside any lab. */
    LinkResolver NONE = (link, input, measured) -> {
        throw new InputException(MESSAGES.get("link-outside-lab", link.sourceMessage()));
    };

    /**
     * @param quantity with the identity of each of its components
     * @param pinned the link with the revision and the name that were used
     * @param chain what the link names, and then all that this rests on
     * @param behind the inputs in the budget of the result that gave the quantity, if one did
     */
    record Supply(
            Input quantity,
            InputLink pinned,
            List<Reference> chain,
            List<Message> warnings,
            boolean simulated,
            List<Budget.Line> behind,
            Measurand measurand) {
        public Supply(
                Input quantity, InputLink pinned, List<Reference> chain, List<Message> warnings, boolean simulated) {
            this(quantity, pinned, chain, warnings, simulated, List.of(), Measurand.UNSTATED);
        }
    }

    /**
     * @param input the name of the input that it is for
     * @param measured the days of the measurement, if the job gives it
     * @throws InputException if there is no such standard, record, value or result
     */
    Supply supply(InputLink link, String input, Optional<Days> measured);

    /** @param notes how the readings were put into rows */
    record RunReadings(Table table, List<Message> notes, Provenance provenance) {}

    /**
     * A saved run as a table, with the readings that the link's options choose.
     *
     * @throws InputException if there is no such run, or if it gives no row
     */
    default RunReadings readings(RunLink link) {
        throw new InputException(MESSAGES.get("run-outside-lab", link.id()));
    }
}
