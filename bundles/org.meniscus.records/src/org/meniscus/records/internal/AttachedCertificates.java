package org.meniscus.records.internal;

import java.util.Optional;
import org.meniscus.api.Measurand;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.MeasurandEntry;
import org.meniscus.plugins.PluginException;
import org.meniscus.records.Standard;
import org.meniscus.records.internal.format.Attachments;
import org.meniscus.store.EntryKey;
import org.meniscus.store.StoredEntry;
import org.meniscus.uncertainty.InvalidValueException;

/** The first release imported a certificate's values without their kinds, but it kept the file, which still has them. */
final class AttachedCertificates {
    private AttachedCertificates() {}

    /** What a digital certificate that is kept with the standard says of the value with that name. */
    static Measurand measurand(LedgerView view, Standard standard, String name) {
        StoredEntry entry = view.ledger()
                .find(new EntryKey(
                        LedgerView.STANDARD, standard.id(), standard.reference().revision()))
                .orElseThrow();
        return view.body(entry).list("files", Attachments.of(view.ledger(), entry)::file).stream()
                .flatMap(file -> read(view, file).stream())
                .filter(read -> read.get("certificate")
                        .filter(number -> number.asText("certificate")
                                .equals(standard.reference().certificate()))
                        .isPresent())
                .flatMap(read -> read.section("values").get(name).stream())
                .map(value -> MeasurandEntry.read(name, value))
                .findFirst()
                .orElse(Measurand.UNSTATED);
    }

    private static Optional<Fields> read(LedgerView view, DataFile file) {
        try {
            return Optional.of(ImportedCertificate.read(view.plugins(), file));
        } catch (InvalidValueException | PluginException unreadable) {
            // Most attachments are scans or texts, which say nothing that a program can read.
            return Optional.empty();
        }
    }
}
