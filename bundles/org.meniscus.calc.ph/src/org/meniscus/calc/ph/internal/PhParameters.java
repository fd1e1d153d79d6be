package org.meniscus.calc.ph.internal;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.meniscus.api.Condition;
import org.meniscus.api.ConditionRule;
import org.meniscus.api.Conversion;
import org.meniscus.api.Meaning;
import org.meniscus.api.Parameter;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.equations.Salinity;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;

/** What the pH calculators share. */
public final class PhParameters {
    public static final String FIELD = "Seawater pH";
    public static final String PAPER = "Capitaine, Stoica, Wagener and Fisicaro, Mar. Chem. 252 (2023) 104244";
    public static final Unit MOLALITY = Unit.of("mol/kg");

    public static final Parameter PH = Parameter.quantity("pH", "pH on the total scale", "1")
            .withHelp("For amount contents in moles per kilogram of solution.")
            .plausible(0, 14)
            .meaning(Meaning.of(QuantityKinds.PH_TOTAL)
                    .at(ConditionRule.result(Condition.TEMPERATURE, "temperature"))
                    .atInputs(Condition.TEMPERATURE, Condition.SALINITY));
    public static final Parameter SALINITY = Parameter.quantity("salinity", "Practical salinity", "1")
            .withLimits(0, 50)
            .systematic()
            .meaning(Meaning.of(QuantityKinds.PRACTICAL_SALINITY)
                    .converting(Conversion.of(
                            QuantityKinds.ABSOLUTE_SALINITY,
                            QuantityKinds.PRACTICAL_SALINITY,
                            Salinity::practicalOfAbsolute)));
    public static final Parameter CHLORIDE = Parameter.quantity("chloride-molality", "Molality of chloride", "mol/kg")
            .withLimits(1e-4, 7)
            .systematic()
            .measured()
            .ofKind("chloride-molality");
    public static final Parameter WATER_FRACTION = Parameter.quantity("water-fraction", "Mass fraction of water", "1")
            .withLimits(0.5, 1)
            .plausible(0.7, 1)
            .measured()
            .ofKind("seawater-water-fraction");

    private PhParameters() {}

    /** The names in a list such as "101, 102". */
    public static List<String> names(Inputs inputs, Parameter list) {
        List<String> names =
                Stream.of(inputs.text(list).split(",", -1)).map(String::strip).toList();
        if (names.contains("")) {
            throw inputs.problem(list, MESSAGES.get("name-missing"));
        }
        return names;
    }

    /** The same input under a name that tells it from the others of its column, with further terms. */
    public static Input renamed(Input input, String name, List<Term> more) {
        List<Term> terms = new ArrayList<>(input.terms());
        terms.addAll(more);
        return Input.ofSi(name, input.value(), input.unit(), terms);
    }

    /** Such as "12.3 µV". */
    public static String text(double si, int digits, Unit unit) {
        return unit.append(Rounded.digits(si, digits, unit));
    }
}
