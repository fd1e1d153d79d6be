package org.meniscus.calc.mass.internal;

import static org.meniscus.calc.mass.internal.MassMessages.MESSAGES;
import static org.meniscus.calc.mass.internal.MassParameters.MILLIGRAM;

import java.util.ArrayList;
import java.util.List;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.calc.mass.internal.ClassRequirements.DensityRange;
import org.meniscus.uncertainty.Conformity;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.message.Message;

/** Whether one weight meets its class of OIML R 111, with a sentence for each requirement that the verdict covers. */
final class ClassVerdict {
    private final double nominal;
    private final Nominal.Limit limit;
    private final TestWeight weight;
    private final List<Message> sentences = new ArrayList<>();

    ClassVerdict(double nominal, Nominal.Limit limit, TestWeight weight) {
        this.nominal = nominal;
        this.limit = limit;
        this.weight = weight;
    }

    void give(Result deviation, Outputs outputs) {
        boolean mass = mass(deviation);
        boolean density = density(outputs);
        boolean cycles = cycles(outputs);
        sentences.add(MESSAGES.get("class-scope"));
        outputs.check(
                weight.own(MESSAGES.get("class", limit.accuracyClass())),
                mass && density && cycles,
                Message.join(" ", sentences));
    }

    private boolean mass(Result deviation) {
        double error = limit.maximumError();
        double expanded = expanded(deviation);
        boolean certain = Conformity.isAtMost(expanded, error / 3);
        boolean close = deviation.isWithin(error - expanded);
        sentences.add(MESSAGES.get(
                "class-limits",
                Rounded.exact(error, MILLIGRAM),
                compare(certain, Message.plain("U (95.45 %)"), expanded, Message.plain("MPE/3"), error / 3),
                compare(
                        close,
                        MESSAGES.get("absolute-deviation"),
                        Math.abs(deviation.value()),
                        MESSAGES.get("reduced-limit"),
                        error - expanded)));
        return certain && close;
    }

    /** The requirement is on U at 95.45 %, so a U that is stated for another probability is brought to that one. */
    private static double expanded(Result deviation) {
        if (Math.abs(deviation.coverage().probability() - Coverage.DEFAULT.probability()) < 1e-5) {
            return deviation.expandedUncertainty();
        }
        double k = Coverage.DEFAULT.factor(deviation.budget().degreesOfFreedom());
        return Math.max(k * deviation.standardUncertainty(), deviation.uncertaintyAtKTwo());
    }

    private boolean density(Outputs outputs) {
        DensityRange range = ClassRequirements.density(limit.accuracyClass(), nominal);
        if (range.equals(DensityRange.ANY)) {
            sentences.add(MESSAGES.get("class-density-free"));
            return true;
        }
        Message allowed = Double.isInfinite(range.highest())
                ? MESSAGES.get("density-at-least", densityText(range.lowest()))
                : MESSAGES.get("density-between", densityText(range.lowest()), densityText(range.highest()));
        String found = densityText(weight.density().value());
        if (range.contains(weight.density().value())) {
            sentences.add(MESSAGES.get("class-density-within", found, allowed));
            return true;
        }
        sentences.add(MESSAGES.get("class-density-outside", found, allowed));
        outputs.warn(MESSAGES.get("class-density-warning", weight.name(), found, limit.accuracyClass(), allowed));
        return false;
    }

    private boolean cycles(Outputs outputs) {
        int least = ClassRequirements.leastCycles(limit.accuracyClass(), limit.scheme());
        int made = weight.indicated().length;
        if (made >= least) {
            sentences.add(MESSAGES.get("class-cycles", limit.scheme(), made, least));
            return true;
        }
        sentences.add(MESSAGES.get("class-cycles-too-few", limit.scheme(), made, least));
        outputs.warn(MESSAGES.get("class-cycles-warning", limit.accuracyClass(), least, limit.scheme(), made));
        return false;
    }

    /** Prints as many digits as it takes to show a failure. */
    private static Message compare(boolean within, Message name, double value, Message limitName, double limit) {
        int digits = 3;
        while (digits < 9 && !within && text(value, digits).equals(text(limit, digits))) {
            digits++;
        }
        String shown = text(value, digits);
        return within
                ? MESSAGES.get("within-limit", name, shown, limitName, text(limit, digits))
                : MESSAGES.get("beyond-limit", name, shown, limitName, text(limit, digits));
    }

    private static String text(double mass, int digits) {
        return MILLIGRAM.append(Rounded.digits(mass, digits, MILLIGRAM));
    }

    private static String densityText(double density) {
        return Rounded.figure(density, Buoyancy.DENSITY).toString();
    }
}
