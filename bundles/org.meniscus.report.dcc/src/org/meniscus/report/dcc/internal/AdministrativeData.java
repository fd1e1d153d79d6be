package org.meniscus.report.dcc.internal;

import static org.meniscus.report.dcc.internal.DccReportMessages.MESSAGES;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.LabProfile;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.Days;
import org.meniscus.layout.document.Particulars;

/** Writes who calibrated what for whom. What the schema demands and nobody has given is marked as not stated. */
final class AdministrativeData {
    /** Starts the id of a statement that says why a certificate is not valid. */
    static final String CAUTION = "meniscus-caution-";

    /** Starts the id of a statement that is a warning of the calculation. */
    static final String WARNING = "meniscus-warning-";

    static final String NOT_STATED = "not stated";

    /** ISO 3166-1 gives this code to no country. */
    private static final String NO_COUNTRY = "ZZ";

    private final Xml xml;
    private final Calculation calculation;
    private final Particulars particulars;
    private final LabProfile lab;

    AdministrativeData(Xml xml, Calculation calculation) {
        this.xml = xml;
        this.calculation = calculation;
        particulars = new Particulars(calculation);
        lab = particulars.issuer();
    }

    void write() {
        xml.open("dcc:administrativeData");
        software();
        coreData();
        xml.open("dcc:items").open("dcc:item").name(orNotStated(particulars.detail("item")));
        xml.open("dcc:identifications").open("dcc:identification").element("dcc:issuer", "calibrationLaboratory");
        xml.element("dcc:value", orNotStated(particulars.detail("item"))).name("Description");
        xml.close().close().close().close();
        xml.open("dcc:calibrationLaboratory");
        contact("dcc:contact", lab.name(), lab.address());
        xml.close();
        persons();
        String[] customer = particulars.detail("customer").split("\\R", 2);
        contact("dcc:customer", customer[0], customer.length > 1 ? customer[1] : "");
        statements();
        xml.close();
    }

    private void software() {
        xml.open("dcc:dccSoftware");
        List<Statement> bundles = calculation.software();
        for (Statement bundle : bundles.isEmpty() ? List.of(new Statement("Meniscus", "")) : bundles) {
            String checksum = calculation.checksums().getOrDefault(bundle.label(), "");
            xml.open("dcc:software").name(bundle.label()).element("dcc:release", orNotStated(bundle.text()));
            xml.optional("dcc:description", checksum.isEmpty() ? "" : "SHA-256 " + checksum)
                    .close();
        }
        xml.close();
    }

    private void coreData() {
        xml.open("dcc:coreData");
        xml.element("dcc:countryCodeISO3166_1", lab.country().isEmpty() ? NO_COUNTRY : lab.country());
        xml.element("dcc:usedLangCodeISO639_1", "en").element("dcc:mandatoryLangCodeISO639_1", "en");
        // A program that reads no statements must still not take a draft for the certificate.
        xml.element("dcc:uniqueIdentifier", particulars.number() + (calculation.isDraft() ? " DRAFT" : ""));
        Days days = days().orElse(Days.of(day(calculation.time())));
        xml.element("dcc:beginPerformanceDate", days.first().toString());
        xml.element("dcc:endPerformanceDate", days.last().toString());
        xml.element("dcc:performanceLocation", particulars.detail("place").isEmpty() ? "laboratory" : "other");
        particulars
                .approval()
                .ifPresent(approval ->
                        xml.element("dcc:issueDate", day(approval.time()).toString()));
        calculation.record().ifPresent(this::replacement);
        xml.close();
    }

    private void replacement(RecordIdentity record) {
        record.replaces().ifPresent(old -> {
            xml.open("dcc:reportAmendedSubstituted").element("dcc:typeOfChange", "substituted");
            String number = old.revision() == 1 ? record.id() : record.id() + ", revision " + old.revision();
            xml.element("dcc:replacedUniqueIdentifier", number).close();
        });
    }

    /** The days of the measurement, if the job gives them. */
    private Optional<Days> days() {
        try {
            return Optional.of(particulars.detail("date"))
                    .filter(text -> !text.isEmpty())
                    .map(Days::parse);
        } catch (InputException e) {
            throw new InputException(MESSAGES.get("date-needed", e.problem()));
        }
    }

    private void contact(String element, String name, String address) {
        xml.open(element).name(orNotStated(name));
        xml.open("dcc:location")
                .text("dcc:further", orNotStated(address))
                .close()
                .close();
    }

    private void persons() {
        xml.open("dcc:respPersons");
        particulars
                .approval()
                .ifPresent(approval -> person(approval.by(), "Approved by")
                        .element("dcc:mainSigner", "true")
                        .close());
        person(orNotStated(particulars.operator()), "Operator").close().close();
    }

    private Xml person(String name, String role) {
        return xml.open("dcc:respPerson").open("dcc:person").name(name).close().element("dcc:role", role);
    }

    private void statements() {
        xml.open("dcc:statements");
        List<Statement> cautions = particulars.cautions();
        for (int i = 0; i < cautions.size(); i++) {
            statement(cautions.get(i).label(), cautions.get(i).text(), "id", CAUTION + (i + 1));
        }
        for (int i = 0; i < calculation.warnings().size(); i++) {
            statement("Warning", calculation.warnings().get(i), "id", WARNING + (i + 1));
        }
        if (days().isEmpty()) {
            statement("Performance dates", "They are the day of the calculation, not necessarily of the measurement.");
        }
        if (lab.country().isEmpty()) {
            statement("Country", "The laboratory has not stated its country.");
        }
        statement("Title", particulars.title());
        particulars.details().forEach(detail -> statement(detail.label(), detail.text()));
        statement("Accreditation", lab.accreditation());
        statement("Traceability", particulars.detail("traceability"));
        statement("Remarks", particulars.detail("remarks"));
        xml.close();
    }

    private void statement(String name, String text, String... attributes) {
        if (!text.isBlank()) {
            xml.open("dcc:statement", attributes)
                    .name(name)
                    .text("dcc:declaration", text)
                    .close();
        }
    }

    private LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, calculation.timeZone());
    }

    private static String orNotStated(String text) {
        return text.isBlank() ? NOT_STATED : text;
    }
}
