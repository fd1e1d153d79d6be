package org.meniscus.lab;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.meniscus.acquisition.InstrumentRegister;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.lab.internal.OpenLab;
import org.meniscus.procedure.Binding;
import org.meniscus.procedure.Procedure;
import org.meniscus.procedure.Run;
import org.meniscus.procedure.RunOptions;

/** Runs measurement procedures, and saves their readings and their result. */
public final class LabProcedures {
    private final OpenLab lab;
    private final Actor actor;

    LabProcedures(OpenLab lab, Actor actor) {
        this.lab = lab;
        this.actor = actor;
    }

    /**
     * Checks the whole procedure, and sends nothing.
     *
     * @param bindings by the role's name, in place of what the file says
     * @param unattended whether prompts are passed without the operator
     * @param speed how many times as fast as real time, in place of the file's; for simulators only
     */
    public ProcedureRun prepare(
            Procedure procedure, Map<String, Binding> bindings, boolean unattended, OptionalDouble speed) {
        Set<String> taken = new TreeSet<>();
        for (Binding binding : bindings.values()) {
            if (binding instanceof Binding.Configured configured) {
                taken.add(configured.setup().name());
            }
        }
        Function<String, InstrumentSetup> register = name -> {
            taken.add(name);
            return new InstrumentRegister(lab.folder()).get(name);
        };
        return new ProcedureRun(
                lab,
                actor,
                new Run(procedure, lab.plugins(), lab.engine(), new RunOptions(bindings, register, unattended, speed)),
                taken);
    }
}
