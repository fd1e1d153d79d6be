package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.meniscus.acquisition.Instrument;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.SimulatedBench;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.plugins.Plugins;
import org.meniscus.procedure.Binding;
import org.meniscus.procedure.RunOptions;
import org.meniscus.uncertainty.message.Message;

/** The instruments of one run, by role. */
public final class RunInstruments {
    private static final Parameter SPEED = Parameter.quantity("simulation-speed", "Speed", "1")
            .withLimits(1, 1e5)
            .withDefault("100");

    final SimulatedBench world;
    private final Map<String, FilledRole> sources = new LinkedHashMap<>();
    private final List<Instrument> instruments = new ArrayList<>();
    private final List<Instrument> connected = new CopyOnWriteArrayList<>();

    public RunInstruments(Fields root, Plugins plugins, RunOptions options, Function<String, DataFile> files) {
        Map<String, YamlNode> entries = Keys.mapping(root, "instruments");
        for (String role : options.bindings().keySet()) {
            if (!entries.containsKey(role)) {
                throw new InputException(MESSAGES.get("no-such-role", role, Names.suggestion(role, entries.keySet())));
            }
        }
        Map<RoleEntry, Binding> bindings = new LinkedHashMap<>();
        entries.forEach((name, entry) -> {
            RoleEntry role = new RoleEntry(name, entry);
            bindings.put(
                    role,
                    options.bindings().containsKey(name)
                            ? options.bindings().get(name)
                            : role.byDefault(plugins, options, files));
        });
        List<InstrumentSetup> setups = bindings.values().stream()
                .filter(Binding.Configured.class::isInstance)
                .map(binding -> ((Binding.Configured) binding).setup())
                .toList();
        world = new SimulatedBench(clock(setups, new NamedValues().quantity(root, SPEED), options.speed()));
        try {
            bindings.forEach((role, binding) -> sources.put(role.name, source(role, binding, plugins)));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private static InstrumentClock clock(List<InstrumentSetup> setups, double inFile, OptionalDouble chosen) {
        if (!setups.isEmpty()
                && setups.stream().allMatch(setup -> setup.address().equals(InstrumentSetup.SIMULATOR))) {
            return InstrumentClock.fast(chosen.orElse(inFile));
        }
        if (chosen.orElse(1) != 1) {
            throw new InputException(MESSAGES.get("not-simulated"));
        }
        return InstrumentClock.real();
    }

    private FilledRole source(RoleEntry role, Binding binding, Plugins plugins) {
        if (!(binding instanceof Binding.Configured configured)) {
            if (!role.role().optional()) {
                throw role.fields.problem(role.name, MESSAGES.get("role-needed"));
            }
            return new FilledRole(role.name, Optional.empty(), role.byHand(), binding instanceof Binding.Without);
        }
        // Two roles may be one instrument, which has only one port.
        Instrument instrument = instruments.stream()
                .filter(made -> made.setup().equals(configured.setup()))
                .findFirst()
                .orElseGet(() -> {
                    instruments.add(made(role, configured.setup(), plugins));
                    return instruments.get(instruments.size() - 1);
                });
        return new FilledRole(
                role.name, Optional.of(instrument), instrument.declaration().channels(), false);
    }

    private Instrument made(RoleEntry role, InstrumentSetup setup, Plugins plugins) {
        try {
            return new Instrument(plugins, setup, world);
        } catch (InputException e) {
            YamlNode place =
                    e.input().flatMap(role.fields.section("settings")::get).orElse(role.fields);
            throw place.problem(role.name, e.problem());
        }
    }

    /** The role that a text such as {@code bath.temperature} starts with. */
    FilledRole source(String key, YamlNode at, String text) {
        String role = text.split("\\.", 2)[0];
        if (!sources.containsKey(role)) {
            throw at.problem(key, MESSAGES.get("no-such-instrument", role, Names.suggestion(role, sources.keySet())));
        }
        return sources.get(role);
    }

    /** {@code ROLE.CHANNEL}, or a role alone for its first channel. */
    FilledRole.Channel channel(String key, YamlNode at, String text) {
        FilledRole source = source(key, at, text);
        List<String> names = source.channels().stream().map(Parameter::name).toList();
        String name = text.contains(".") ? member(key, at, text, MESSAGES.later("channel"), names) : names.get(0);
        return new FilledRole.Channel(source, source.channels().get(names.indexOf(name)));
    }

    /** What follows the role in a text such as {@code bath.temperature}. */
    static String member(String key, YamlNode at, String text, Supplier<Message> kind, Collection<String> names) {
        String[] parts = text.split("\\.", 2);
        String name = parts.length < 2 ? "" : parts[1];
        if (!names.contains(name)) {
            throw at.problem(
                    key,
                    name.isEmpty()
                            ? MESSAGES.get("member-unnamed", parts[0], kind.get(), Names.suggestion(name, names))
                            : MESSAGES.get(
                                    "no-such-member", parts[0], kind.get(), name, Names.suggestion(name, names)));
        }
        return name;
    }

    /** Whether any is a simulator. One on a port shows that only when it is connected. */
    boolean hasSimulator() {
        return sources.values().stream().anyMatch(FilledRole::isSimulated);
    }

    boolean isAllSimulated() {
        return hasSimulator()
                && instruments.stream().allMatch(instrument -> instrument.used().simulated());
    }

    public List<Message> notices() {
        List<Message> notices = new ArrayList<>();
        for (FilledRole source : sources.values()) {
            if (source.instrument().isEmpty() && !source.absent()) {
                notices.add(MESSAGES.get("typed-by-hand", source.role()));
            } else if (source.isSimulated() && !isAllSimulated()) {
                notices.add(MESSAGES.get("simulator", source.role()));
            }
        }
        return notices;
    }

    public List<InstrumentUsed> used() {
        return instruments.stream().map(Instrument::used).toList();
    }

    public void onDriverLost(Consumer<RuntimeException> listener) {
        instruments.forEach(instrument -> instrument.onState(state -> {
            if (state.is(Failure.NO_DRIVER)) {
                listener.accept(new InstrumentException(
                        Failure.NO_DRIVER, state.problem().at(instrument.setup().name())));
            }
        }));
    }

    public void connect() {
        for (Instrument instrument : instruments) {
            instrument.connect();
            connected.add(instrument);
        }
    }

    /** All at once, so that a silent instrument does not keep a heater on. Gives what could not be confirmed. */
    public List<Message> makeSafe() {
        List<CompletableFuture<Optional<Message>>> attempts = connected.stream()
                .map(instrument -> CompletableFuture.supplyAsync(
                        () -> secured(instrument),
                        task -> RunControl.thread("safe state", task).start()))
                .toList();
        return attempts.stream()
                .map(CompletableFuture::join)
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Message> secured(Instrument instrument) {
        try {
            instrument.makeSafe();
            return Optional.empty();
        } catch (InstrumentException e) {
            return Optional.of(e.problem());
        } catch (RuntimeException e) {
            return Optional.of(MESSAGES.get("unsafe", e).at(instrument.setup().name()));
        }
    }

    public void close() {
        instruments.forEach(Instrument::close);
    }
}
