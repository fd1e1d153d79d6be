package org.meniscus.importer.xlsx.internal;

import static org.meniscus.importer.xlsx.internal.XlsxImporterMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;

/**
 * A workbook's ZIP archive, checked before the library opens it, because that limits no size and tests no checksum.
 *
 * @param hasStyles whether its cells can have number formats
 */
record WorkbookZip(boolean hasStyles) {
    private static final int LARGEST_MEBIBYTES = 512;
    /** Spreadsheets expand about tenfold. */
    private static final int LARGEST_RATIO = 100;

    private static final long ALWAYS_ALLOWED = 16 << 20;

    static WorkbookZip checked(DataFile file) throws IOException {
        try (InputStream in = file.open();
                SeekableInMemoryByteChannel bytes = new SeekableInMemoryByteChannel(in.readAllBytes());
                ZipFile zip = ZipFile.builder().setSeekableByteChannel(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            double size = parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum();
            if (size > LARGEST_MEBIBYTES << 20
                    || size > Math.max(ALWAYS_ALLOWED, (double) LARGEST_RATIO * file.size())) {
                throw new InputException(MESSAGES.get("expands-too-far", LARGEST_RATIO, LARGEST_MEBIBYTES)
                        .at(file.name()));
            }
            if (!has(parts, "workbook.xml")) {
                throw new InputException(
                        MESSAGES.get("not-a-workbook", XlsxImporter.saveAgain()).at(file.name()));
            }
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry part : parts) {
                verify(zip, part, buffer);
            }
            return new WorkbookZip(has(parts, "styles.xml"));
        }
    }

    private static boolean has(List<ZipArchiveEntry> parts, String name) {
        return parts.stream()
                .anyMatch(part -> part.getName().toLowerCase(Locale.ROOT).endsWith(name));
    }

    /** It stops where the part outgrows its stated size. */
    private static void verify(ZipFile zip, ZipArchiveEntry part, byte[] buffer) throws IOException {
        CRC32 checksum = new CRC32();
        long left = part.getSize();
        try (InputStream in = zip.getInputStream(part)) {
            for (int count = in.read(buffer); count >= 0 && left >= 0; count = in.read(buffer)) {
                checksum.update(buffer, 0, count);
                left -= count;
            }
        }
        if (left != 0 || checksum.getValue() != part.getCrc()) {
            throw new IOException(part.getName() + " does not match its size or checksum");
        }
    }
}
