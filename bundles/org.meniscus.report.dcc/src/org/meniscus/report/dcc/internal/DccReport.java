package org.meniscus.report.dcc.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.meniscus.api.Plugin;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.ReportFormat;
import org.osgi.service.component.annotations.Component;

/** PTB's Digital Calibration Certificate, version 3.3.0, with D-SI quantities. It is not signed. */
@Component
@Plugin("dcc")
public final class DccReport implements ReportFormat {
    @Override
    public String title() {
        return "Digital Calibration Certificate";
    }

    @Override
    public String extension() {
        return "xml";
    }

    @Override
    public void write(Calculation calculation, OutputStream out) throws IOException {
        Xml xml = new Xml();
        xml.open(
                "dcc:digitalCalibrationCertificate",
                "xmlns:dcc",
                DccElement.DCC,
                "xmlns:si",
                DccElement.SI,
                "xmlns:xsi",
                "http://www.w3.org/2001/XMLSchema-instance",
                "xsi:schemaLocation",
                DccElement.DCC + " https://ptb.de/dcc/v3.3.0/dcc.xsd",
                "schemaVersion",
                "3.3.0");
        new AdministrativeData(xml, calculation).write();
        new MeasurementResults(xml, calculation).write();
        out.write(xml.close().toString().getBytes(StandardCharsets.UTF_8));
    }
}
