package org.meniscus.procedure.internal;

import static org.meniscus.procedure.internal.ProcedureMessages.MESSAGES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meniscus.api.table.DataFile;
import org.meniscus.engine.Engine;
import org.meniscus.files.FilePosition;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;

/** Turns a file's steps into checked ones. A sweep is checked once for each of its points. */
public final class Plan {
    private interface Reader {
        ProcedureStep read(Plan plan, Fields step, NamedValues values);
    }

    private static final int MOST_WRITTEN = 100_000;
    /** In the order of precedence, since a prompt may have the key simulate. */
    private static final Map<String, Reader> KINDS = new LinkedHashMap<>();

    static {
        KINDS.put("prompt", Prompts::prompt);
        KINDS.put(
                "simulate",
                (plan, step, values) -> Prompts.simulate(step.allowing("simulate", List.of("simulate")), values));
        KINDS.put("set", Commands::set);
        KINDS.put("perform", Commands::perform);
        KINDS.put("wait", (plan, step, values) -> Commands.waiting(step, values));
        KINDS.put(StabilityWait.KEY, StabilityWait::step);
        KINDS.put("read", Reads::step);
        KINDS.put("calculate", Calculations::step);
        KINDS.put("row", RowTable::step);
        KINDS.put("repeat", Loops::repeat);
        KINDS.put("sweep", Loops::sweep);
        KINDS.put("hold", TemperatureLoop::hold);
        KINDS.put("release", TemperatureLoop::release);
    }

    final RunInstruments instruments;
    final Engine engine;
    final Function<String, DataFile> files;
    final boolean unattended;
    /** For each table, one row of what is known for each step that adds to it. */
    final Map<String, RowTable> tables = new LinkedHashMap<>();
    /** The set-point that holds a temperature, by its role. */
    final Map<String, String> held = new HashMap<>();

    private final Map<FilePosition, Integer> numbers = new HashMap<>();

    private int written;

    public Plan(RunInstruments instruments, Engine engine, Function<String, DataFile> files, boolean unattended) {
        this.instruments = instruments;
        this.engine = engine;
        this.files = files;
        this.unattended = unattended;
    }

    /** Those under the key {@code steps}. */
    public ProcedureStep steps(Fields owner, NamedValues values) {
        YamlNode list = Keys.required(owner, "steps");
        list.asList("steps");
        List<ProcedureStep> steps = new ArrayList<>();
        for (YamlNode entry : Keys.oneOrMore("steps", list)) {
            if (++written > MOST_WRITTEN) {
                throw entry.problem("steps", MESSAGES.get("too-long", MOST_WRITTEN));
            }
            steps.add(step(entry.asFields("step"), values));
        }
        return ProcedureStep.sequence(steps);
    }

    private ProcedureStep step(Fields step, NamedValues values) {
        String typed = step.fields().keySet().stream().findFirst().orElse("");
        String kind = KINDS.keySet().stream()
                .filter(step::has)
                .findFirst()
                .orElseThrow(() -> step.problem(
                        "step", MESSAGES.get("not-a-step", typed, Names.suggestion(typed, KINDS.keySet()))));
        return KINDS.get(kind).read(this, step, values);
    }

    /** The same for a step in each point of a sweep. Its place would tell where the file lay. */
    int number(Fields step) {
        return numbers.computeIfAbsent(step.position(), place -> numbers.size() + 1);
    }

    FilledRole.Channel channel(String key, YamlNode entry, NamedValues values) {
        return instruments.channel(key, entry, values.text(key, entry));
    }
}
