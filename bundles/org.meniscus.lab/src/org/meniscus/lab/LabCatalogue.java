package org.meniscus.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.meniscus.acquisition.Drivers;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.engine.Engine;
import org.meniscus.engine.Examples;
import org.meniscus.job.Job;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;
import org.meniscus.procedure.Procedure;
import org.meniscus.uncertainty.message.Message;

/**
 * What the installed plug-ins offer. Where there is a list, a plug-in that fails is told to {@code failures} and does
 * not hide the others.
 */
public final class LabCatalogue {
    /** @param settings its own, and then those that every instrument has */
    public record DriverDescription(String id, DriverDeclaration declaration, List<Parameter> settings) {}

    private final OpenLab lab;
    private final Plugins plugins;

    LabCatalogue(OpenLab lab) {
        this.lab = lab;
        plugins = lab.plugins();
    }

    /** No plug-in is loaded for this. */
    public List<String> calculatorIds() {
        return plugins.ids(PluginKind.CALCULATOR);
    }

    public Declaration calculator(String id) {
        return new Engine(plugins).declaration(id);
    }

    /** By id. */
    public SortedMap<String, Declaration> calculators(Consumer<Message> failures) {
        SortedMap<String, Declaration> declared = new TreeMap<>();
        plugins.askEach(PluginKind.CALCULATOR, (id, each) -> Map.entry(id, each.declaration()), failures)
                .forEach(found -> declared.put(found.getKey(), found.getValue()));
        return declared;
    }

    /** No plug-in is loaded for this. */
    public List<String> driverIds() {
        return plugins.ids(PluginKind.DRIVER);
    }

    public DriverDescription driver(String id) {
        return new DriverDescription(id, Drivers.declaration(plugins, id), Drivers.settings(plugins, id));
    }

    /** Sorted by id. */
    public List<DriverDescription> drivers(Consumer<Message> failures) {
        return plugins.askEach(PluginKind.DRIVER, (id, each) -> driver(id), failures);
    }

    /** What can be given to any driver's simulator. */
    public List<Parameter> simulatorSettings() {
        return Drivers.SIMULATOR_SETTINGS;
    }

    /** The jobs, and then the procedures. */
    public List<Examples.Listed> examples(Consumer<Message> failures) {
        return new Examples(plugins).all(failures);
    }

    public Job job(Examples.Listed example) {
        return new Examples(plugins).job(example);
    }

    public Procedure procedure(Examples.Listed example) {
        return Procedure.ofExample(plugins, example);
    }

    /** Writes an example's files into a folder, never over other files, and gives their paths, the job's first. */
    public List<Path> copyExample(String name, Path folder, Consumer<Message> failures) {
        Examples examples = new Examples(plugins);
        Examples.Listed example = examples.find(name, failures);
        example.example().files().forEach(file -> lab.guard().refuseLabFile(folder.resolve(file)));
        return examples.copy(example, folder);
    }
}
