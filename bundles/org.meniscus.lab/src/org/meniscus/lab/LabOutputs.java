package org.meniscus.lab;

import static org.meniscus.lab.internal.LabMessages.MESSAGES;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.meniscus.api.InputException;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.DataFiles;
import org.meniscus.job.Job;
import org.meniscus.lab.internal.FaultReport;
import org.meniscus.lab.internal.LabFiles;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.lab.internal.OutputGuard;
import org.meniscus.lab.internal.Reports;
import org.meniscus.records.RecordSummary;
import org.meniscus.records.Runs;
import org.meniscus.uncertainty.message.Message;

/**
 * Writes every file that a user asks for, whole or not at all. None replaces an input, a database or a file of the lab's
 * settings.
 */
public final class LabOutputs {
    private final OpenLab lab;
    private final OutputGuard guard;

    LabOutputs(OpenLab lab) {
        this.lab = lab;
        guard = lab.guard();
    }

    /**
     * The preferred one first.
     *
     * @param failures is told of each format that could not be asked
     */
    public List<ReportType> reportTypes(Consumer<Message> failures) {
        return new Reports(lab.plugins()).formats(failures);
    }

    /** Refuses now, before any work is done or saved, the reports that could not be written for this job. */
    public void checkReports(List<Path> files, Job job) {
        checkReports(files, files.isEmpty() ? List.of() : OutputGuard.inputs(job));
    }

    void checkReports(List<Path> files, List<DataFile> inputs) {
        for (Path file : files) {
            new Reports(lab.plugins()).formatOf(file);
            guard.refuse(file, inputs);
        }
    }

    /** Each file's extension chooses its format. If one would replace an input or a file of the lab, none is written. */
    public void writeReports(FinishedCalculation calculation, List<Path> files) {
        checkReports(files, calculation.origin().job());
        Reports reports = new Reports(lab.plugins());
        files.forEach(file -> replace(file, reports.render(calculation, reports.formatOf(file))));
    }

    /** The record is read anew, since someone may have approved or amended it since it was shown. */
    public void writeReports(String record, OptionalInt revision, List<Path> files) {
        files.forEach(new Reports(lab.plugins())::formatOf);
        writeReports(lab.archive().records().open(record, revision), files);
    }

    /** A report that goes to no file. */
    public byte[] render(Calculation calculation, ReportType type) {
        return new Reports(lab.plugins()).render(calculation, type.id());
    }

    /** Any other output, such as a chart. */
    public Path write(Path file, byte[] content) {
        guard.refuse(file, List.of());
        replace(file, content);
        return file;
    }

    /** A copy of a file that the lab keeps. */
    public Path writeCopy(DataFile kept, Path file) {
        return write(file, DataFiles.bytes(kept));
    }

    /** Saves a job file, or a table that was edited for one. Unlike other outputs, it may replace its earlier version. */
    public void writeJobFile(Path file, byte[] content) {
        guard.refuseLabFile(file);
        DataFiles.replace(file, content);
    }

    /** Refuses a name for a job file, before any of its tables is written. */
    public void checkJobFile(Path file, List<DataFile> readings) {
        guard.refuseLabFile(file);
        OutputGuard.refuseSameFile(file, readings);
    }

    /** A run's readings as CSV in SI units. They are streamed, since a run can be larger than the memory. */
    public Path writeReadings(RecordSummary run, Path file) {
        guard.refuse(file, List.of());
        guard.refuseOtherReadings(file, Runs.CSV_HEADING.getBytes(StandardCharsets.UTF_8));
        DataFiles.replace(file, out -> {
            PrintWriter lines = new PrintWriter(out, false, StandardCharsets.UTF_8);
            lab.archive().runs().readCsv(run, lines::println);
            if (lines.checkError()) {
                throw new InputException(MESSAGES.get("no-room").at(file));
            }
        });
        return file;
    }

    /** Writes stored files into a folder, replaces none, and gives their paths. */
    public List<Path> unpack(List<DataFile> files, Path folder) {
        Map<Path, DataFile> targets = new LinkedHashMap<>();
        for (DataFile file : files) {
            Path target = folder.resolve(file.name());
            for (int count = 2; targets.containsKey(target); count++) {
                target = folder.resolve(count + "-" + file.name());
            }
            if (Files.exists(target)) {
                throw new InputException(MESSAGES.get("file-exists").at(target));
            }
            guard.refuseLabFile(target);
            targets.put(target, file);
        }
        targets.forEach((target, file) -> {
            LabFiles.makeFolder(folder);
            DataFiles.replace(target, DataFiles.bytes(file));
        });
        return List.copyOf(targets.keySet());
    }

    /** Packs the log, the settings and the list of software into a zip file for a maintainer. It has no records. */
    public List<String> writeFaultReport(Path file) {
        guard.refuse(file, List.of());
        Map<String, byte[]> parts = new FaultReport(lab).parts();
        replace(file, FaultReport.zip(parts));
        return List.copyOf(parts.keySet());
    }

    private void replace(Path file, byte[] content) {
        guard.refuseOtherReadings(file, content);
        DataFiles.replace(file, content);
    }
}
