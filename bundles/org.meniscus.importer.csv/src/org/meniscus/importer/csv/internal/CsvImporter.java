package org.meniscus.importer.csv.internal;

import static org.meniscus.importer.csv.internal.CsvImporterMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.meniscus.api.Plugin;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer;
import org.meniscus.api.table.Sheet;
import org.osgi.service.component.annotations.Component;

/** Splits text into rows of cells, at commas, semicolons, tabs or spaces. */
@Component
@Plugin("csv")
public final class CsvImporter implements Importer {
    private static final int BYTES_SAMPLED = 1024;
    /** How ZIP (XLSX, ODS), old XLS, PDF, gzip and PNG files start. */
    private static final List<String> BINARY =
            List.of("PK\3\4", "\u00d0\u00cf\21\u00e0", "%PDF-", "\37\u008b", "\u0089PNG");

    @Override
    public Match match(DataFile file) {
        try (InputStream in = file.open()) {
            String start = new String(in.readNBytes(BYTES_SAMPLED), StandardCharsets.ISO_8859_1);
            return isText(start, file.option("encoding").isPresent()) ? Match.POSSIBLE : Match.NONE;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<String> options() {
        return List.of("separator");
    }

    @Override
    public void read(DataFile file, Sheet sheet) {
        Text text = new Text(file.name(), file.text());
        if (file.option("encoding").isEmpty() && text.hasEightBitSigns(file.size())) {
            sheet.note(MESSAGES.later("read-as-latin-1"));
        }
        Separator separator = Separator.of(text, file.option("separator"));
        sheet.note(separator.description());
        CommentFilter rows = new CommentFilter(text, sheet);
        if (separator.isSpaces()) {
            SpacedText.split(text, separator.is(Separator.ALIGNED), rows);
        } else {
            DelimitedText.split(text, separator.mark(), rows);
        }
        rows.finish();
        // Plain CSV has decimal points, unless a quoted number shows otherwise.
        boolean plain = separator.is(Separator.COMMA) || separator.is(Separator.NONE);
        if (plain && !rows.hasCommaInNumber() && file.option("decimal").isEmpty()) {
            sheet.decimalSeparator('.');
        }
    }

    private static boolean isText(String start, boolean encodingNamed) {
        for (String signature : BINARY) {
            if (start.startsWith(signature)) {
                return false;
            }
        }
        if (encodingNamed
                || start.startsWith("\u00ff\u00fe")
                || start.contains("\u00fe\u00ff") && start.indexOf('\u00fe') <= 2) {
            return true;
        }
        return !start.contains("\0".repeat(16)) && controls(start) <= 2 + start.length() / 32;
    }

    /** Single zeros are not counted, because UTF-16 is full of them. */
    private static int controls(String start) {
        int count = 0;
        for (char letter : start.toCharArray()) {
            count += letter > 0 && letter < ' ' && "\t\n\r\f\33".indexOf(letter) < 0 ? 1 : 0;
        }
        return count;
    }
}
