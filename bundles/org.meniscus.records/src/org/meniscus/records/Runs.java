package org.meniscus.records;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.meniscus.api.InputException;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.files.CsvCells;
import org.meniscus.records.internal.LedgerView;
import org.meniscus.records.internal.format.Attachments;
import org.meniscus.records.internal.format.JsonValue;
import org.meniscus.records.internal.format.RunFormat;
import org.meniscus.store.EntryKey;
import org.meniscus.store.Ledger;
import org.meniscus.store.NewEntry;
import org.meniscus.store.StoreException;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.message.Message;

/** The lab's runs of readings. They are numbered and listed among its records. */
public final class Runs {
    public static final String CSV_HEADING = "time,instrument,channel,value,unit,status,simulated";

    private final LedgerView view;

    public Runs(LedgerView view) {
        this.view = view;
    }

    /**
     * Waits for the database, which gives the run its number, so call it before any output is switched on. The log then
     * never does.
     *
     * @param operator if empty, the user's account
     */
    public RunLog begin(RunSetup setup, String operator) {
        Attachments files = new Attachments();
        byte[] body = RunFormat.write(setup, files).bytes();
        String by = LedgerView.person(operator);
        List<InstrumentUsed> instruments = setup.instruments();
        String driver = instruments.isEmpty() ? "" : instruments.get(0).driver();
        String item = instruments.stream()
                .map(used -> (used.name() + " " + used.serialNumber()).strip())
                .collect(Collectors.joining(", "));
        JsonValue summary = LedgerView.event(MESSAGES.get("run-begun", setup.title()))
                .put("plugin", driver)
                .put("title", setup.title())
                .put("item", item)
                .put("customer", "")
                .put("simulated", instruments.stream().anyMatch(InstrumentUsed::simulated));
        view.tellIfClockGoneBack();
        Ledger ledger = view.ledger();
        List<Runnable> claims = new ArrayList<>();
        try {
            StoredEntry start = ledger.write(() -> {
                EntryKey key = view.nextKey();
                // Before anyone can see the run, or it would look interrupted.
                claims.add(ledger.claim(key.subject()));
                String words = String.join(" ", key.subject(), setup.title(), driver, item, by);
                return ledger.append(new NewEntry(
                        key,
                        view.now(),
                        by,
                        LedgerView.RUN_TOPIC + driver + "/",
                        words,
                        summary.toString(),
                        List.of(),
                        body,
                        files.contents()));
            });
            return new RunLog(view, view.spools().begin(start), start, claims.get(0));
        } catch (RuntimeException e) {
            claims.forEach(Runnable::run);
            throw e;
        }
    }

    public RunSetup setup(String id) {
        StoredEntry start = start(id);
        return RunFormat.setup(view.body(start), Attachments.of(view.ledger(), start));
    }

    public long count(String id) {
        return view.readingCount(start(id));
    }

    /** Hands out a heading and then the readings, as lines of CSV in SI units. */
    public void readCsv(RecordSummary run, Consumer<String> lines) {
        lines.accept(CSV_HEADING);
        read(
                run.id(),
                (instrument, reading) -> lines.accept(String.join(
                        ",",
                        reading.time().toString(),
                        CsvCells.inert(instrument),
                        CsvCells.inert(reading.channel()),
                        reading.value().isPresent()
                                ? Double.toString(reading.value().getAsDouble())
                                : "",
                        reading.unit().coherent().asciiSymbol(),
                        reading.status().text(),
                        Boolean.toString(run.simulated()))));
    }

    /** Hands out the readings so far, each with its instrument's name, in the order of saving and in bounded memory. */
    public void read(String id, BiConsumer<String, Reading> action) {
        Ledger ledger = view.ledger();
        StoredEntry start = start(id);
        boolean live = ledger.isClaimed(start.key().subject());
        BiConsumer<String, JsonValue> batches =
                (instrument, batch) -> RunFormat.readings(batch).forEach(reading -> action.accept(instrument, reading));
        IntConsumer sealed = number -> {
            StoredEntry batch = ledger.find(new EntryKey(LedgerView.READINGS, id, number))
                    .orElseThrow(() -> new StoreException(MESSAGES.get("readings-removed", id)));
            batches.accept(batch.topic(), batch.body().isEmpty() ? JsonValue.read(batch.summary()) : view.body(batch));
        };
        Consumer<NewEntry> spooled = batch -> batches.accept(
                batch.topic(),
                batch.body().length == 0 ? JsonValue.read(batch.summary()) : JsonValue.read(batch.body()));
        Optional<Message> fault = view.spools().of(start).batches(ledger, sealed, spooled);
        // The files of a spool that is being written can be listed incompletely.
        if (fault.isPresent() && !live) {
            throw new StoreException(fault.get());
        }
    }

    private StoredEntry start(String id) {
        StoredEntry entry = view.entry(id, OptionalInt.empty());
        if (!LedgerView.isRun(entry)) {
            throw new InputException(MESSAGES.get("not-a-run", id));
        }
        return entry;
    }
}
