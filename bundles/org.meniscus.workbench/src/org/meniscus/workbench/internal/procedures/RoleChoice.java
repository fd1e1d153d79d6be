package org.meniscus.workbench.internal.procedures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.procedure.Binding;
import org.meniscus.procedure.Role;
import org.meniscus.workbench.internal.records.RecordLabels;
import org.meniscus.workbench.internal.widgets.Widgets;

/** What can fill one role of a procedure. */
final class RoleChoice {
    /** @param binding absent for what the file says */
    private record Option(String label, Optional<Binding> binding) {}

    private final Role role;
    private final List<Option> options = new ArrayList<>();
    private final Combo combo;

    /**
     * Takes a row of a grid of three columns.
     *
     * @param wanted the label to start with, if it is there
     */
    RoleChoice(Composite body, Role role, List<InstrumentSetup> lab, String wanted, Runnable changed) {
        this.role = role;
        options.add(new Option(asWritten(role), Optional.empty()));
        lab.stream()
                .sorted(Comparator.comparing(setup -> !role.drivers().contains(setup.driver())))
                .forEach(setup -> options.add(new Option(
                        setup.name() + (isSimulator(setup.address()) ? " (simulated)" : " (" + setup.driver() + ")"),
                        Optional.of(new Binding.Configured(setup)))));
        if (role.optional()) {
            options.add(new Option("I type its readings", Optional.of(Binding.BY_HAND)));
            options.add(new Option("Leave it out", Optional.of(Binding.WITHOUT)));
        }
        Widgets.say(new Label(body, SWT.NONE), RecordLabels.capital(role.name()));
        combo = Widgets.combo(
                body, "role." + role.name(), options.stream().map(Option::label).toList());
        combo.select(Math.max(0, combo.indexOf(wanted)));
        combo.addListener(SWT.Selection, event -> changed.run());
        Widgets.wrap(combo, 2);
    }

    String role() {
        return role.name();
    }

    String label() {
        return combo.getText();
    }

    Optional<Binding> binding() {
        return options.get(combo.getSelectionIndex()).binding();
    }

    /** The name of the lab's instrument that it takes; empty if it takes none. */
    String instrument() {
        return binding()
                .map(bound ->
                        bound instanceof Binding.Configured one ? one.setup().name() : "")
                .orElse(role.instrument());
    }

    boolean isSimulated() {
        return binding()
                .map(bound -> bound instanceof Binding.Configured one
                        ? isSimulator(one.setup().address())
                        : bound instanceof Binding.Without)
                .orElse(role.instrument().isEmpty() && isSimulator(role.address()));
    }

    private static String asWritten(Role role) {
        if (!role.instrument().isEmpty()) {
            return role.instrument() + ", as the procedure says";
        }
        return isSimulator(role.address()) ? "Simulator" : role.address() + ", as the procedure says";
    }

    private static boolean isSimulator(String address) {
        return address.equals(InstrumentSetup.SIMULATOR);
    }
}
