package org.meniscus.workbench.internal.calculate;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meniscus.lab.ReportType;
import org.meniscus.workbench.Dialogs;

/** Asks where a certificate is to go, and in which of the installed formats. */
public final class CertificateFile {
    private CertificateFile() {}

    /**
     * @param name the file's, without an extension
     * @return empty if the user cancels, or has been told that there is no format
     */
    public static Optional<Path> ask(Dialogs dialogs, List<ReportType> formats, String name) {
        if (formats.isEmpty()) {
            dialogs.complain(MESSAGES.get("no-certificate-format"));
            return Optional.empty();
        }
        List<Dialogs.FileType> types = formats.stream()
                .map(format -> new Dialogs.FileType(format.title(), "*." + format.extension()))
                .toList();
        return dialogs.save("Save certificate", name + "." + formats.get(0).extension(), types);
    }
}
