package org.meniscus.report.dcc.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.meniscus.api.Plugin;
import org.meniscus.api.standard.CertificateImporter;
import org.meniscus.api.standard.Description;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Importer.Match;
import org.osgi.service.component.annotations.Component;

/** Reads a Digital Calibration Certificate of version 3. */
@Component
@Plugin("dcc")
public final class DccImporter implements CertificateImporter {
    /** A licence text can come before the first element. */
    private static final int LOOKED_AT = 1 << 16;

    @Override
    public Match match(DataFile file) {
        try (InputStream in = file.open()) {
            // Without its zero bytes, UTF-16 reads like ASCII.
            String start = new String(in.readNBytes(LOOKED_AT), StandardCharsets.ISO_8859_1).replace("\0", "");
            return start.contains("digitalCalibrationCertificate") ? Match.CERTAIN : Match.NONE;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void read(DataFile file, Description description) {
        new DccContents(DccElement.parse(file), description).read();
    }
}
