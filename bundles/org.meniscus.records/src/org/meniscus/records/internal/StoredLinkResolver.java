package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.Measurand;
import org.meniscus.api.report.RecordIdentity;
import org.meniscus.api.report.Reference;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.Days;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.engine.LinkResolver;
import org.meniscus.engine.Quantities;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.job.InputLink;
import org.meniscus.job.RunLink;
import org.meniscus.records.Runs;
import org.meniscus.records.Standard;
import org.meniscus.uncertainty.message.Message;

/**
 * Gives jobs the lab's standards and the results of its records.
 *
 * @param today stands in for the day of a measurement that the job does not date
 */
public record StoredLinkResolver(LedgerView view, LocalDate today) implements LinkResolver {

    @Override
    public Supply supply(InputLink link, String input, Optional<Days> measured) {
        return link.isRecord()
                ? fromRecord(link, input)
                : fromStandard(
                        link.date().isEmpty() && measured.isEmpty() ? link.on(today) : link,
                        input,
                        link.date().or(() -> measured).orElse(Days.of(today)),
                        measured);
    }

    @Override
    public RunReadings readings(RunLink link) {
        return RunTable.read(view, new Runs(view), link);
    }

    /** The name that a link gives; or else the only one there is, or the input's own. */
    static String choose(InputLink link, String input, List<String> names) {

        if (names.isEmpty()) {
            throw new InputException(
                    link.isRecord()
                            ? MESSAGES.get("no-usable-result", link.sourceMessage())
                            : MESSAGES.get("no-usable-value", link.sourceMessage()));
        }
        if (link.name().isEmpty() && names.size() == 1) {
            return names.get(0);
        }
        String wanted = link.name().isEmpty() ? input : link.name();
        if (!names.contains(wanted)) {
            Message source = link.sourceMessage();
            Message hint = Names.suggestion(wanted, names);
            if (link.name().isEmpty()) {
                throw new InputException(
                        link.isRecord()
                                ? MESSAGES.get("several-results", source, hint)
                                : MESSAGES.get("several-values", source, hint));
            }
            throw new InputException(
                    link.isRecord()
                            ? MESSAGES.get("no-such-result", source, wanted, hint)
                            : MESSAGES.get("no-such-value", source, wanted, hint));
        }
        return wanted;
    }

    /** Every input of a record that is a link, by the name that it has in the budgets. */
    public static Map<String, InputLink> links(FinishedCalculation saved) {
        Map<String, YamlNode> given = saved.origin().job().inputs().fields();
        Map<String, InputLink> links = new LinkedHashMap<>();
        saved.traceability().stream()
                .flatMap(reference -> reference.inputs().stream())
                .filter(given::containsKey)
                .forEach(input -> links.put(input, InputLink.of(input, given.get(input))));
        return links;
    }

    private Supply fromStandard(InputLink link, String input, Days days, Optional<Days> measured) {
        // A steady drift has its mean in the middle of the measurement.
        LocalDate day = days.middle();
        StandardHistory history = new StandardHistory(view, link.id());
        Standard standard =
                link.revision().isPresent() ? history.revision(link.revision().getAsInt()) : history.inForce(day);
        Reference reference = standard.reference();
        String name = choose(
                link,
                input,
                standard.values().stream().map(Standard.Value::name).toList());
        Standard.Value value = standard.value(name).orElseThrow();
        List<Message> warnings = new ArrayList<>();

        if (standard.hasLapsed(days.last())) {
            warnings.add(InheritedWarnings.overdueStandard(reference, days.last()));
        }
        if (days.first().isBefore(reference.date())) {
            warnings.add(MESSAGES.get(
                    "standard-used-early", link.id(), days.first(), reference.certificate(), reference.date()));
        }
        InheritedWarnings.corrected(history, standard).ifPresent(warnings::add);
        LocalDate used = measured.map(Days::last).filter(day::isBefore).orElse(day);
        Reference inForce = history.inForce(used).reference();
        if (!inForce.certificate().equals(reference.certificate())
                && inForce.date().compareTo(reference.date()) >= 0
                && !inForce.date().isAfter(used)) {
            warnings.add(MESSAGES.get(
                    "certificate-replaced",
                    link.id(),
                    reference.certificate(),
                    used,
                    inForce.certificate(),
                    inForce.date()));
        }
        warnings.addAll(InheritedWarnings.ofCertificate(standard));
        Measurand measurand = value.measurand().isUnstated()
                ? AttachedCertificates.measurand(view, standard, name)
                : value.measurand();
        if (measurand.isUnstated()) {
            InheritedWarnings.measurandDropped(history, standard, name).ifPresent(warnings::add);
        }
        List<Reference> chain = new ArrayList<>(List.of(reference));
        Optional<Supply> behind = value.origin().map(origin -> fromRecord(origin, name));
        behind.ifPresent(record -> {
            chain.addAll(record.chain());
            warnings.addAll(record.warnings());
        });
        return new Supply(
                value.after(ChronoUnit.DAYS.between(reference.date(), day)),
                link.pinned(reference.revision(), name),
                chain,
                warnings,
                standard.simulated() || behind.filter(Supply::simulated).isPresent(),
                behind.map(Supply::behind).orElse(List.of()),
                measurand);
    }

    private Supply fromRecord(InputLink link, String input) {
        FinishedCalculation saved = view.open(view.entry(link.id(), link.revision()));
        RecordIdentity identity = saved.record().orElseThrow();
        String name = choose(
                link,
                input,
                saved.results().stream().map(Result::name).distinct().toList());
        List<Result> named = saved.results().stream()
                .filter(result -> result.name().equals(name))
                .toList();
        Result result = named.stream()
                .filter(each -> each.row().equals(link.row()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        named.get(0).row().isEmpty()
                                ? MESSAGES.get("result-without-rows", name, link.sourceMessage())
                                : MESSAGES.get(
                                        "which-row",
                                        name,
                                        link.sourceMessage(),
                                        named.size(),
                                        named.get(0).row().getAsInt())));
        List<Message> warnings = new ArrayList<>();
        if (saved.isDraft()) {
            warnings.add(MESSAGES.get("record-unapproved", link.id()));
        }
        identity.supersededBy()
                .ifPresent(newest ->
                        warnings.add(MESSAGES.get("record-superseded", link.id(), identity.revision(), newest)));
        warnings.addAll(InheritedWarnings.forDependents(saved));
        warnings.addAll(InheritedWarnings.behindVersionOne(view, saved));
        warnings.addAll(InheritedWarnings.revisedSince(view, saved));
        List<Reference> chain = new ArrayList<>(List.of(view.reference(saved, List.of())));
        chain.addAll(saved.traceability());
        return new Supply(
                Quantities.carried(result, link.id(), links(saved).keySet()),
                link.pinned(identity.revision(), name),
                chain,
                warnings,
                saved.simulated(),
                result.budget().lines(),
                result.measurand());
    }
}
