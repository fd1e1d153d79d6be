package org.meniscus.report.html.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.meniscus.api.Plugin;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.report.ReportFormat;
import org.meniscus.layout.document.Document;
import org.osgi.service.component.annotations.Component;

/** One file that needs nothing else: no script, and no font, picture or style from outside. */
@Component
@Plugin("html")
public final class HtmlCertificate implements ReportFormat {
    @Override
    public String title() {
        return "HTML certificate";
    }

    @Override
    public String extension() {
        return "html";
    }

    @Override
    public int preference() {
        return 1;
    }

    @Override
    public void write(Calculation calculation, OutputStream out) throws IOException {
        out.write(HtmlPage.of(Document.certificate(calculation)).getBytes(StandardCharsets.UTF_8));
    }
}
