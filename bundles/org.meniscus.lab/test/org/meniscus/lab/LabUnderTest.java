package org.meniscus.lab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.meniscus.api.report.Statement;
import org.meniscus.calc.model.internal.ModelCalculator;
import org.meniscus.files.LabFolder;
import org.meniscus.importer.csv.internal.CsvImporter;
import org.meniscus.job.Job;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.LabArchive;
import org.meniscus.report.csv.internal.CsvReport;
import org.meniscus.report.html.internal.HtmlCertificate;
import org.meniscus.store.EmbeddedStore;
import org.meniscus.testkit.internal.ListedPlugins;
import org.meniscus.testkit.internal.Weighing;

/** A lab in a folder of its own, on the real store, with a few real plug-ins of which any can be removed. */
final class LabUnderTest implements Plugins {
    static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-31T10:00:00Z"), ZoneOffset.UTC);

    private final List<Object> plugins = new CopyOnWriteArrayList<>(List.of(
            new Weighing(""),
            new ModelCalculator(),
            new CsvImporter(),
            new CsvReport(),
            new HtmlCertificate(),
            new Heater()));
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    LabService open(Path folder) {
        LabFolder lab = new LabFolder(folder);
        return LabService.standalone(
                lab,
                this,
                approved -> new LabArchive(new EmbeddedStore().ledger(folder), approved, lab, CLOCK),
                CLOCK,
                new Actor("Operator 1"));
    }

    /** A job that weighs two rows, in a file beside its readings. */
    static Job job(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("readings.csv"), "gross (g),tare (g)\n12,2\n15,3\n");
        return Job.read(Files.writeString(folder.resolve("job.yaml"), "calculator: weighing\ntable: readings.csv\n"));
    }

    void remove(Class<?> type) {
        plugins.removeIf(type::isInstance);
        listeners.forEach(Runnable::run);
    }

    @Override
    public List<Installed> installed(PluginKind<?> kind) {
        return new ListedPlugins(plugins).installed(kind);
    }

    @Override
    public <T> T get(PluginKind<T> kind, String id) {
        return new ListedPlugins(plugins).get(kind, id);
    }

    @Override
    public List<Statement> software(Object plugin) {
        return new ListedPlugins(plugins).software(plugin);
    }

    @Override
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }
}
