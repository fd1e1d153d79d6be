package org.meniscus.calc.model.internal;

import static org.meniscus.calc.model.internal.ModelMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meniscus.uncertainty.InvalidValueException;

/** Parsed equations, each of which uses only those before it. Immutable. */
final class ParsedModel {
    static final int LONGEST = 500_000;

    private final String text;
    private final List<Equation> equations;
    /** By the name of each result, the equations that use it. */
    private final Map<String, List<Equation>> users = new LinkedHashMap<>();

    ParsedModel(String text) {
        if (text.length() > LONGEST) {
            throw new InvalidValueException(MESSAGES.get("too-long", LONGEST));
        }
        this.text = text;
        equations = Parser.parse(text);
        if (equations.isEmpty()) {
            throw new InvalidValueException(MESSAGES.get("no-equation"));
        }
        List<String> all = equations.stream().map(Equation::name).toList();
        Set<String> defined = Set.copyOf(all);
        equations.forEach(equation -> enter(equation, defined));
    }

    private void enter(Equation equation, Set<String> defined) {
        if (users.containsKey(equation.name())) {
            throw new EquationException(equation.offset(), MESSAGES.get("defined-twice", equation.name()));
        }
        for (Expression.Name name : equation.names()) {
            if (users.containsKey(name.name())) {
                users.get(name.name()).add(equation);
            } else if (name.name().equals(equation.name())) {
                throw new EquationException(name.offset(), MESSAGES.get("defined-by-itself", name.name()));
            } else if (defined.contains(name.name())) {
                throw new EquationException(name.offset(), MESSAGES.get("used-early", name.name()));
            }
        }
        users.put(equation.name(), new ArrayList<>());
    }

    String text() {
        return text;
    }

    List<Equation> equations() {
        return equations;
    }

    Set<String> resultNames() {
        return users.keySet();
    }

    /** The later equations that use this one's result. */
    List<Equation> users(Equation equation) {
        return users.get(equation.name());
    }
}
