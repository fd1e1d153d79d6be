package org.meniscus.lab;

import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meniscus.files.LabFolder;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.plugins.Plugins;
import org.meniscus.records.LabArchive;
import org.meniscus.uncertainty.message.Message;

/**
 * An open lab, as one actor uses it. Any thread may call it, and calls block. {@link ShownFailure} words whatever a call
 * throws.
 */
public final class LabService implements AutoCloseable {
    private final OpenLab lab;
    private final Actor actor;

    public LabService(OpenLab lab, Actor actor) {
        this.lab = lab;
        this.actor = actor;
    }

    /** A lab with a fixed set of plug-ins, outside any framework, as tests and benchmarks use it. It installs nothing. */
    public static LabService standalone(
            LabFolder folder, Plugins plugins, Function<Plugins, LabArchive> archive, Actor actor) {
        return standalone(folder, plugins, archive, Clock.systemDefaultZone(), actor);
    }

    public static LabService standalone(
            LabFolder folder, Plugins plugins, Function<Plugins, LabArchive> archive, Clock clock, Actor actor) {
        return new LabService(new OpenLab(folder, plugins, archive, Optional.empty(), clock), actor);
    }

    /** The same open lab, for calls in someone else's name. */
    public LabService as(Actor other) {
        return new LabService(lab, other);
    }

    public LabService as(String name) {
        return as(new Actor(name));
    }

    public LabFolder folder() {
        return lab.folder();
    }

    /** Hears, on any thread, what the user has to be told although no call has failed, such as that a run is not sealed yet. */
    public void onNotice(Consumer<Message> listener) {
        lab.onNotice(listener);
    }

    public LabCatalogue catalogue() {
        return new LabCatalogue(lab);
    }

    public LabCalculations calculations() {
        return new LabCalculations(lab);
    }

    public LabRecords records() {
        return new LabRecords(lab, actor);
    }

    public LabOutputs outputs() {
        return new LabOutputs(lab);
    }

    public LabStandards standards() {
        return new LabStandards(lab, actor);
    }

    public LabInstruments instruments() {
        return new LabInstruments(lab, actor);
    }

    public LabProcedures procedures() {
        return new LabProcedures(lab, actor);
    }

    public LabPlugins plugins() {
        return new LabPlugins(lab, actor);
    }

    public LabDetails details() {
        return new LabDetails(lab, actor);
    }

    /** Closes the lab for every actor: frees its instruments' ports and its database. */
    @Override
    public void close() {
        lab.close();
    }
}
