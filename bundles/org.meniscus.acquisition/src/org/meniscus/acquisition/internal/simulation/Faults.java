package org.meniscus.acquisition.internal.simulation;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.acquisition.Fault;
import org.meniscus.api.InputException;

/** Decides which faults apply to each command of a simulator, or each line of its stream. */
public final class Faults {
    private record Rule(Fault fault, long number, boolean repeats) {}

    private static final Pattern RULE = Pattern.compile("([a-z-]+)(?:([:@])([1-9]\\d{0,8}))?");

    private final List<Rule> rules = new ArrayList<>();
    private final Set<Fault> due = EnumSet.noneOf(Fault.class);
    private long count;

    /** Adds KIND, KIND:N for every Nth command, or KIND@N for the Nth alone, counted from now. */
    public void add(String text) {
        Matcher rule = RULE.matcher(text.strip());
        if (!rule.matches()) {
            throw new InputException(MESSAGES.get("bad-fault", text));
        }
        Fault fault = Fault.named(rule.group(1));
        long number = rule.start(3) < 0 ? fault.period() : Long.parseLong(rule.group(3));
        boolean once = "@".equals(rule.group(2));
        rules.add(new Rule(fault, once ? count + number : number, !once));
    }

    public void clear() {
        rules.clear();
        due.clear();
    }

    /** A fault of a reply stays due until there is a reply. */
    void next() {
        count++;
        due.removeAll(EnumSet.of(Fault.OVERLOAD, Fault.UNDERLOAD, Fault.SPIKE));
        for (Rule rule : rules) {
            if (rule.repeats() ? count % rule.number() == 0 : count == rule.number()) {
                due.add(rule.fault());
            }
        }
    }

    boolean has(Fault fault) {
        return due.contains(fault);
    }

    boolean take(Fault fault) {
        return due.remove(fault);
    }
}
