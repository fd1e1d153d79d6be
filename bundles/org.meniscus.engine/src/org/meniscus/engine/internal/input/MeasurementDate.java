package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Days;
import org.meniscus.files.YamlNode;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.uncertainty.message.Message;

/** When a job says that it was measured. Text that is no date may be printed, but nothing is reckoned from it. */
public final class MeasurementDate {
    private static final String KEY = "date";

    private final Optional<YamlNode> entry;

    public MeasurementDate(Job job) {
        entry = job.settings()
                .section("certificate")
                .get(KEY)
                .filter(given -> !given.asText(KEY).isBlank());
    }

    /** Empty if the job gives no date, or an unreadable one that the link does not depend on. */
    Optional<Days> neededBy(InputLink link) {
        if (entry.isEmpty() || link.isRecord() || link.date().isPresent()) {
            return entry.flatMap(given -> Days.read(given.asText(KEY)));
        }
        try {
            return Optional.of(Days.parse(entry.get().asText(KEY)));
        } catch (InputException e) {
            throw entry.get().problem(KEY, MESSAGES.get("date-needed", e.problem(), link.sourceMessage()));
        }
    }

    public List<Message> warnings(LocalDate today) {
        try {
            return entry.map(given -> doubts(Days.parse(given.asText(KEY)), today))
                    .orElse(List.of());
        } catch (InputException e) {
            return List.of(MESSAGES.get("date-only-text", e.problem()));
        }
    }

    private static List<Message> doubts(Days days, LocalDate today) {
        List<Message> doubts = new ArrayList<>();
        if (days.runsBackwards()) {
            doubts.add(MESSAGES.get("dates-backwards", days.first(), days.last()));
        }
        if (days.last().isAfter(today)) {
            doubts.add(MESSAGES.get("date-in-future", days.last()));
        }
        return doubts;
    }
}
