package org.meniscus.workbench.internal.job;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.DataFiles;
import org.meniscus.job.CarriedTerms;
import org.meniscus.job.Job;
import org.meniscus.lab.LabOutputs;

/** Saves a draft as a job file that the command line runs, with its tables beside it. */
public final class JobFiles {
    private JobFiles() {}

    /** No file of readings is ever replaced, other than the edited ones that are named after this job. */
    public static Path save(LabOutputs outputs, Draft draft, Path file) {
        outputs.checkJobFile(
                file, draft.readings().values().stream().map(TableSource::file).toList());
        Job job = draft.job();
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        for (String table : draft.tablesGiven()) {
            TableSource source = draft.readings().get(table);
            if (source.isRun()) {
                job = source.addedTo(job, table);
                continue;
            }
            DataFile readings = source.open();
            byte[] bytes = TableSource.bytes(readings);
            Path beside = source.name().endsWith(TableSource.EDITED)
                    ? file.resolveSibling(stem + "-" + (table.isEmpty() ? "rows" : table) + TableSource.EDITED)
                    : unclaimed(file.resolveSibling(source.shortName()), bytes);
            if (!holds(beside, bytes)) {
                outputs.writeJobFile(beside, bytes);
            }
            DataFile renamed = TableSource.with(DataFile.of(beside.toString(), bytes), readings.options());
            job = job.withTable(table, renamed);
        }
        Path terms = file.resolveSibling(stem + "-" + CarriedTerms.FILE);
        CarriedTerms.file(job.carried()).ifPresent(made -> outputs.writeJobFile(terms, TableSource.bytes(made)));
        outputs.writeJobFile(file, job.text(String.valueOf(terms.getFileName())).getBytes(StandardCharsets.UTF_8));
        return file;
    }

    /** Whether saving over a file would lose remarks that someone wrote into it. */
    public static boolean hasComments(Path file) {
        return Files.isRegularFile(file)
                && Pattern.compile("(?m)(^|\\s)#").matcher(latin(file)).find();
    }

    private static String latin(Path file) {
        return new String(TableSource.bytes(DataFiles.read(file)), StandardCharsets.ISO_8859_1);
    }

    /** The wanted name if it is free or has this content already, and otherwise the first such name with a number. */
    private static Path unclaimed(Path wanted, byte[] bytes) {
        Path path = wanted;
        for (int number = 2; Files.exists(path) && !holds(path, bytes); number++) {
            path = wanted.resolveSibling(
                    String.valueOf(wanted.getFileName()).replaceFirst("(\\.\\w+)?$", "-" + number + "$1"));
        }
        return path;
    }

    private static boolean holds(Path file, byte[] bytes) {
        return Files.isRegularFile(file)
                && file.toFile().length() == bytes.length
                && Arrays.equals(TableSource.bytes(DataFiles.read(file)), bytes);
    }
}
