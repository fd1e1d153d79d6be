package org.meniscus.importer.xlsx.internal;

import static org.meniscus.importer.xlsx.internal.XlsxImporterMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.meniscus.api.InputException;
import org.meniscus.api.Plugin;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Sheet;
import org.meniscus.uncertainty.message.Message;
import org.osgi.service.component.annotations.Component;

/** Reads one sheet of an Excel workbook. */
@Component
@Plugin("xlsx")
public final class XlsxImporter implements Importer {

    private static final String ZIP = "PK\3\4";
    private static final String COMPOUND_FILE = "\u00d0\u00cf\21\u00e0";

    /** Only possible, so that an importer that knows another kind of ZIP file comes first. */
    @Override
    public Match match(DataFile file) {
        return List.of(ZIP, COMPOUND_FILE).contains(signature(file)) ? Match.POSSIBLE : Match.NONE;
    }

    @Override
    public List<String> options() {
        return List.of("sheet");
    }

    @Override
    public void read(DataFile file, Sheet sheet) {
        if (signature(file).equals(COMPOUND_FILE)) {
            throw new InputException(MESSAGES.get("old-workbook", saveAgain()).at(file.name()));
        }
        Workbook.read(file, sheet);
    }

    private static String signature(DataFile file) {
        try (InputStream in = file.open()) {
            return new String(in.readNBytes(ZIP.length()), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Message saveAgain() {
        return MESSAGES.get("save-again");
    }
}
