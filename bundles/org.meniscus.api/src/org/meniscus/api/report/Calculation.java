package org.meniscus.api.report;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.Plot;
import org.meniscus.api.table.Table;
import org.meniscus.uncertainty.message.Message;
import org.osgi.annotation.versioning.ProviderType;

/** A finished job. It is plain data, and holds nothing of its calculator. Implemented by the platform only. */
@ProviderType
public interface Calculation {
    /** The calculator's id. */
    String calculator();

    String title();

    /** A sentence or two for the certificate. */
    String method();

    /** The publications that the method follows. */
    List<String> sources();

    /** When it was calculated. */
    Instant time();

    /** The lab's time zone, in which a report gives dates: that of the record, or else this computer's. */
    default ZoneId timeZone() {
        return record().map(RecordIdentity::timeZone).orElseGet(ZoneId::systemDefault);
    }

    /** Whether any reading is simulated. Every report has to say so. */
    boolean simulated();

    /**
     * What the job says for the certificate, under those of the keys {@code title}, {@code number},
     * {@code laboratory}, {@code customer}, {@code item}, {@code date}, {@code place}, {@code operator},
     * {@code traceability} and {@code remarks} that it gives, in that order. More keys may be added.
     */
    Map<String, String> details();

    /** The inputs, as given or by default. */
    List<Statement> conditions();

    /** The tables that went in. */
    List<Table> readings();

    /** In the calculator's order, intermediate ones included. */
    List<Result> results();

    /** What the calculator found besides its results. */
    List<Statement> findings();

    /** The tables that the calculator worked out. */
    List<Table> tables();

    List<Plot> plots();

    List<Check> checks();

    /** Every report has to print these. */
    List<String> warnings();

    /** The {@link #warnings} in the same order, each with its code, arguments and place. */
    default List<Message> notices() {
        return warnings().stream().map(Message::plain).toList();
    }

    /** The bundles behind the numbers: each one's name and version. */
    List<Statement> software();

    /** The SHA-256 of each bundle's jar in hexadecimal, by the bundle's name. One that is not a jar has none. */
    Map<String, String> checksums();

    /** Present if it has been saved. */
    Optional<RecordIdentity> record();

    /** The lab as it was when the job ran. A job's {@code laboratory} detail, if any, is not part of it. */
    LabProfile lab();

    /** The standards and records that the inputs came from, and then those that these records rest on. */
    List<Reference> traceability();

    /** The instruments that the readings came from, if Meniscus took them. */
    List<InstrumentUsed> instruments();

    /** The job as it ran, arguments included, as the text of a job file. */
    String job();

    /** Whether it is unsaved or unapproved. Every report of a draft has to say DRAFT. */
    default boolean isDraft() {
        return record().flatMap(RecordIdentity::approval).isEmpty();
    }
}
