package org.meniscus.plugins;

import static org.meniscus.plugins.internal.PluginsMessages.MESSAGES;

import java.util.List;
import java.util.function.Consumer;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.Transport;
import org.meniscus.api.report.ReportFormat;
import org.meniscus.api.standard.CertificateImporter;
import org.meniscus.api.table.Importer;
import org.meniscus.uncertainty.message.Message;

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

    /** What to call one of this kind in a sentence. */
    public Message noun() {
        return noun(name);
    }

    /** @param name a kind's {@link #name} */
    public static Message noun(String name) {
        return switch (name) {
            case "calculator" -> MESSAGES.get("calculator");
            case "importer" -> MESSAGES.get("importer");
            case "report" -> MESSAGES.get("report");
            case "driver" -> MESSAGES.get("driver");
            case "transport" -> MESSAGES.get("transport");
            default -> Message.plain(name);
        };
    }

    /** Such as "The calculator water-density". */
    public Message subject(String id) {
        return MESSAGES.get("subject", noun(), id);
    }
}
