package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meniscus.api.table.Days;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.records.internal.format.Attachments;
import org.meniscus.records.internal.format.CalculationFormat;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.store.EntryKey;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoredEntry;

/** A calculation made ready for the ledger, so that the lock on it is held only briefly. */
public final class Revision {
    private final FinishedCalculation calculation;
    private final Attachments files = new Attachments();
    private final byte[] body;
    private final JsonValue summary;
    private final List<String> links = new ArrayList<>();

    /** @param day on which the first revision was saved */
    public Revision(FinishedCalculation calculation, LocalDate day, String reason) {
        List<String> runs = calculation.origin().runs();
        this.calculation = calculation;
        body = CalculationFormat.write(calculation, files).bytes();
        // What could not be opened again must not be saved.
        CalculationFormat.read(JsonValue.read(body), files::get, Optional.empty(), (job, tables, results) -> results);
        summary = LedgerView.event(
                        reason.isEmpty() ? MESSAGES.get("saved", calculation.title()) : MESSAGES.get("amended", reason))
                .put("plugin", calculation.calculator())
                .put("title", calculation.title())
                .put("item", calculation.details().getOrDefault("item", ""))
                .put("customer", calculation.details().getOrDefault("customer", ""))
                .put(
                        "result",
                        calculation.results().stream()
                                .findFirst()
                                .map(result -> result.name() + " = " + result.rounded())
                                .orElse(""))
                .put("simulated", CalculationFormat.isSimulated(calculation))
                .put("reason", reason)
                .put("day", day.toString())
                .putTexts("runs", runs);
        calculation.traceability().forEach(each -> links.add(LedgerView.link(each)));
        runs.forEach(run -> links.add(LedgerView.RECORD + " " + run));
    }

    public static LocalDate day(StoredEntry entry) {
        return LocalDate.parse(JsonValue.read(entry.summary()).text("day"));
    }

    /** Empty for format version 1. */
    public static Optional<ZoneId> zone(StoredEntry entry) {
        return JsonValue.read(entry.summary()).find("zone").map(zone -> ZoneId.of(zone.text()));
    }

    public static List<String> runs(StoredEntry entry) {
        return JsonValue.read(entry.summary()).texts("runs");
    }

    public StoredEntry append(LedgerView view, EntryKey key, String operator) {
        Set<String> words =
                new LinkedHashSet<>(List.of(key.subject(), calculation.calculator(), calculation.title(), operator));
        words.addAll(calculation.details().values());
        Days.read(calculation.details().getOrDefault("date", ""))
                .ifPresent(days -> words.addAll(
                        List.of(days.first().toString(), days.last().toString())));
        summary.put("zone", view.clock().getZone().getId());
        calculation.traceability().forEach(each -> words.add(each.id()));
        String topic = LedgerView.CALCULATION_TOPIC + calculation.calculator() + "/";
        return view.ledger()
                .append(new NewEntry(
                        key,
                        view.now(),
                        operator,
                        topic,
                        String.join(" ", words),
                        summary.toString(),
                        links,
                        body,
                        files.contents()));
    }

    /** Format version 1 did not keep the time zone. */
    public static boolean isVersionOne(StoredEntry entry) {
        return zone(entry).isEmpty();
    }
}
