package org.meniscus.plugins;

import java.util.List;
import java.util.function.Consumer;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.Transport;
import org.meniscus.api.report.ReportFormat;
import org.meniscus.api.standard.CertificateImporter;
import org.meniscus.api.table.Importer;

/**
 * A kind of plug-in: its name in listings, and the interface of its service.
 *
 * @param introduction asks one what every listing will ask it, to see whether it answers
 */
public record PluginKind<T>(String name, Class<T> type, Consumer<T> introduction) {
    public static final PluginKind<Calculator> CALCULATOR =
            new PluginKind<>("calculator", Calculator.class, Calculator::declaration);
    public static final PluginKind<Importer> IMPORTER = new PluginKind<>("importer", Importer.class, any -> {});
    public static final PluginKind<CertificateImporter> CERTIFICATE =
            new PluginKind<>("importer", CertificateImporter.class, any -> {});
    public static final PluginKind<ReportFormat> REPORT =
            new PluginKind<>("report", ReportFormat.class, ReportFormat::title);
    public static final PluginKind<Driver> DRIVER = new PluginKind<>("driver", Driver.class, Driver::declaration);
    /** Part of the platform, so not among those that are listed. */
    public static final PluginKind<Transport> TRANSPORT = new PluginKind<>("transport", Transport.class, any -> {});

    public static final List<PluginKind<?>> ALL = List.of(CALCULATOR, DRIVER, IMPORTER, CERTIFICATE, REPORT);
}
