package org.meniscus.procedure;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.DataFiles;
import org.meniscus.uncertainty.message.Message;

/**
 * How a run ended.
 *
 * @param failure present exactly if it failed; its message is for the user
 * @param unsafe a sentence for each instrument whose safe state could not be confirmed, whatever the status
 * @param calculation present exactly if it is complete
 * @param files the rows so far as CSV, after a {@code job.yaml} for them if all its inputs are known
 */
public record RunOutcome(
        Status status,
        Optional<RuntimeException> failure,
        List<Message> unsafe,
        Optional<FinishedCalculation> calculation,
        List<DataFile> files) {
    public enum Status {
        COMPLETE,
        STOPPED,
        FAILED
    }

    /** Writes {@link #files} into a folder, which is made if there are any, and gives whether there are. */
    public boolean writeFiles(Path folder) {
        for (DataFile file : files) {
            try (InputStream in = file.open()) {
                Files.createDirectories(folder);
                DataFiles.replace(folder.resolve(file.name().replaceFirst(".*[/\\\\]", "")), in.readAllBytes());
            } catch (IOException e) {
                throw new InputException(
                        MESSAGES.get("rows-not-written", DataFiles.reason(e)).at(folder));
            }
        }
        return !files.isEmpty();
    }
}
