package org.meniscus.records.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.records.RunSetup;
import org.meniscus.uncertainty.InvalidValueException;

/** Ties what is known of a calculation as a whole to those of its tables and inputs that it bears on. */
public final class Attribution {
    private static final String SIMULATED = "simulated";

    private Attribution() {}

    /** Adds saved runs, and their instruments with the register's entries, to what the calculation took from them. */
    public static FinishedCalculation withRuns(
            LedgerView view, FinishedCalculation calculation, Map<String, RunSetup> runs) {
        if (runs.isEmpty()) {
            return calculation;
        }
        Job job = calculation.origin().job();
        CarriedValues carried = job.carried().isEmpty() ? readingsOf(job, Provenance.NONE) : job.carried();
        Provenance all = Provenance.NONE
                .withRuns(List.copyOf(runs.keySet()))
                .withInstruments(runs.values().stream()
                        .flatMap(run -> run.instruments().stream())
                        .distinct()
                        .toList());
        Provenance common = all.without(carried.provenance()).withSimulated(all.simulated());
        Map<List<InstrumentUsed>, Provenance> entries = new HashMap<>();
        UnaryOperator<Provenance> registered = own -> own.and(entries.computeIfAbsent(
                own.instruments().stream().filter(all.instruments()::contains).toList(),
                used -> new RegisteredInstruments(view, used).provenance()));
        CarriedValues complete = carried.withEachProvenance(own -> registered.apply(own.and(common)));
        return calculation
                .with(calculation.origin().withJob(job.withCarried(complete)))
                .restingOn(complete.isEmpty() ? registered.apply(all) : complete.provenance());
    }

    /**
     * Gives a changed job what came with those of a record's tables and inputs that it still has.
     *
     * @param runs those that the record's entry names
     */
    public static Job inherited(FinishedCalculation basis, Map<String, RunSetup> runs, Job changed) {
        Job old = basis.origin().job();
        if (runs.isEmpty() || !basis.origin().runs().isEmpty()) {
            return changed.withCarried(old.carried().or(changed.carried()));
        }
        // Format version 1 has one provenance for the whole record. The procedure tells what it is of.
        List<DataFile> files =
                runs.values().stream().flatMap(run -> run.files().stream()).toList();
        Fields procedure = procedure(files);
        boolean markedByRun = basis.simulated()
                && old.settings().has(SIMULATED)
                && procedure.has("procedure")
                && !procedure.has(SIMULATED);
        Provenance provenance = ofVersionOne(basis).withRuns(List.copyOf(runs.keySet()));
        CarriedValues carried =
                measuredIn(old, procedure, files, provenance.withSimulated(provenance.simulated() || markedByRun));
        Job job = changed.withCarried(carried.or(changed.carried()));
        // A job that was given carried values has been here before, so a mark that it has now is the user's.
        return markedByRun && !carried.isEmpty() && !changed.wasGivenCarried()
                ? job.withSettings(job.settings().without(SIMULATED))
                : job;
    }

    /** The references of the job's own inputs come first. */
    private static Provenance ofVersionOne(FinishedCalculation saved) {
        Set<String> linked = StoredLinkResolver.links(saved).keySet();
        return Provenance.NONE
                .withInstruments(saved.instruments())
                .withReferences(
                        saved.traceability().stream()
                                .dropWhile(reference -> linked.containsAll(reference.inputs()))
                                .toList(),
                        List.of())
                .withWarnings(
                        saved.notices().stream().filter(Provenance::isOfTheRun).toList());
    }

    /** The inputs in which the procedure has a name, and the tables that are none of its files. */
    private static CarriedValues measuredIn(Job job, Fields procedure, List<DataFile> files, Provenance provenance) {
        Map<String, YamlNode> inputs = new LinkedHashMap<>(job.inputs().fields());
        Set<String> measured = new HashSet<>();
        for (Fields keys : List.of(procedure, procedure.section("inputs"))) {
            keys.fields().forEach((name, entry) -> {
                if (entry.flow().replace("$$", "").contains("$")) {
                    measured.add(Names.key(name));
                }
            });
        }
        inputs.keySet().removeIf(name -> !measured.contains(Names.key(name)));
        List<String> given = files.stream().map(CarriedTable::checksum).toList();
        List<DataFile> tables = job.tables().values().stream()
                .filter(file -> !given.contains(CarriedTable.checksum(file)))
                .toList();
        CarriedValues found = CarriedValues.of(new Fields(inputs, ""), tables, provenance);
        return found.isEmpty() ? readingsOf(job, provenance) : found;
    }

    /** Where nothing says which values are readings, they are the tables, or else all the inputs. */
    private static CarriedValues readingsOf(Job job, Provenance provenance) {
        return CarriedValues.of(
                job.tables().isEmpty() ? job.inputs() : Fields.EMPTY,
                job.tables().values(),
                provenance);
    }

    /** A procedure is the first of its run's files. Empty for a run that had none. */
    private static Fields procedure(List<DataFile> files) {
        try {
            return !files.isEmpty() && YamlNode.read(files.get(0)) instanceof Fields root ? root : Fields.EMPTY;
        } catch (InvalidValueException notYaml) {
            return Fields.EMPTY;
        }
    }
}
