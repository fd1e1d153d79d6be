package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.meniscus.api.Parameter;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.job.ParameterChecks;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.Distribution;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * A term as a job states it, whose size may follow the reading. At every reading it is the same random effect.
 *
 * @param term has the standard uncertainty that belongs to a spread of one
 */
record StatedTerm(Term term, Spread spread) {
    private static final List<String> SIZES = List.of("u", "U", "half-width");
    private static final List<String> MODIFIERS =
            List.of("k", "coverage", "distribution", "dof", "beta", "limit-tolerance");
    static final List<String> KEYS = keys("resolution");
    private static final Parameter DISTRIBUTION = Parameter.choice(
            "distribution",
            "Distribution",
            Arrays.stream(Distribution.values()).map(Distribution::label).toArray(String[]::new));

    static StatedTerm fixed(Term term) {
        return new StatedTerm(term.withStandardUncertainty(1), new Spread(term.standardUncertainty(), 0));
    }

    /** The terms that an input's mapping states, with those under {@code components}. */
    static List<StatedTerm> all(String input, Fields fields, Spread.Context context) {
        List<StatedTerm> terms = new ArrayList<>(of(input, "", fields, context));
        fields.get("components").ifPresent(listed -> {
            for (YamlNode entry : components(input, listed)) {
                Fields component = entry.asFields(input).allowing(input, keys("resolution", "name"));
                String name =
                        component.get("name").map(given -> given.asText(input)).orElse("");
                List<StatedTerm> stated = of(input, name, component, context);
                if (stated.isEmpty()) {
                    throw entry.problem(input, MESSAGES.get("component-without-size"));
                }
                terms.addAll(stated);
            }
        });
        return terms;
    }

    Term at(double si, Unit unit) {
        return term.withStandardUncertainty(term.standardUncertainty() * spread.at(si, unit));
    }

    private static List<String> keys(String... more) {
        List<String> keys = new ArrayList<>(SIZES);
        keys.addAll(MODIFIERS);
        keys.addAll(List.of(more));
        return List.copyOf(keys);
    }

    /** A list of mappings with a {@code name} key, or a mapping from names. */
    private static List<YamlNode> components(String input, YamlNode listed) {
        if (!(listed instanceof Fields byName)) {
            return listed.asList(input);
        }
        List<YamlNode> entries = new ArrayList<>();
        byName.fields()
                .forEach((name, entry) -> entries.add(entry.asFields(input).with("name", new YamlNode.Text(name, ""))));
        return entries;
    }

    private static List<StatedTerm> of(String input, String name, Fields fields, Spread.Context context) {
        return fields.checked(input, () -> {
            List<StatedTerm> terms = new ArrayList<>();
            List<String> sizes = SIZES.stream().filter(fields::has).toList();
            if (sizes.size() > 1) {
                throw new InvalidValueException(MESSAGES.get(
                        "several-sizes",
                        sizes.stream()
                                .map(Message::plain)
                                .reduce((first, next) -> MESSAGES.get("both", first, next))
                                .orElseThrow()));
            }
            if (sizes.isEmpty()) {
                MODIFIERS.stream().filter(fields::has).findFirst().ifPresent(key -> {
                    throw new InvalidValueException(MESSAGES.get("modifier-without-size", key));
                });
            } else {
                terms.add(sized(name, sizes.get(0), fields, context));
            }
            text(fields, "resolution").ifPresent(step -> {
                String label = name.isEmpty() || !sizes.isEmpty() ? (name + " resolution").strip() : name;
                terms.add(new StatedTerm(Term.rectangular(0.5).named(label), Spread.parse(step, context)));
            });
            return terms;
        });
    }

    private static StatedTerm sized(String name, String key, Fields fields, Spread.Context context) {
        String typed = text(fields, key).orElseThrow();
        Spread spread = Spread.parse(typed, context);
        double dof = text(fields, "dof")
                .filter(text -> !text.matches("(?i)\\.?inf(inite|inity)?|∞"))
                .map(Amount::parseNumber)
                .orElse(Double.POSITIVE_INFINITY);
        Distribution distribution = distribution(key, fields, dof);
        double shape = shape(distribution, fields, spread, context, key);
        Term term = Term.of(distribution, 1, shape).withDegreesOfFreedom(dof);
        double divisor = key.equals("half-width") ? distribution.divisor(shape) : 1;
        // The budget says when a percentage was taken as relative.
        String label = name.isEmpty() && spread.relative() > 0 ? typed + ", relative to the reading" : name;
        double u = 1 / divisor / coverageFactor(key, fields, dof);
        return new StatedTerm(term.withStandardUncertainty(u).named(label), spread);
    }

    private static Distribution distribution(String key, Fields fields, double dof) {
        Distribution unstated = Double.isFinite(dof) ? Distribution.T : Distribution.NORMAL;
        Distribution distribution = text(fields, "distribution")
                .map(text -> ParameterChecks.text(DISTRIBUTION, text))
                .map(label -> Distribution.values()[DISTRIBUTION.choices().indexOf(label)])
                .orElse(key.equals("half-width") ? Distribution.RECTANGULAR : unstated);
        if (distribution == Distribution.T && Double.isInfinite(dof)) {
            throw new InvalidValueException(MESSAGES.get("t-without-dof"));
        }
        return distribution == Distribution.RECTANGULAR && fields.has("limit-tolerance")
                ? Distribution.INEXACT_RECTANGULAR
                : distribution;
    }

    private static double shape(
            Distribution distribution, Fields fields, Spread spread, Spread.Context context, String key) {
        boolean trapezoidal = distribution == Distribution.TRAPEZOIDAL;
        boolean inexact = distribution == Distribution.INEXACT_RECTANGULAR;
        if (trapezoidal != fields.has("beta")) {
            throw new InvalidValueException(MESSAGES.get("misplaced-beta"));
        }
        if (inexact != fields.has("limit-tolerance") || inexact && !key.equals("half-width")) {
            throw new InvalidValueException(MESSAGES.get("misplaced-limit-tolerance"));
        }
        if (!inexact) {
            return text(fields, "beta").map(Amount::parseNumber).orElse(0.0);
        }
        Spread tolerance = Spread.parse(text(fields, "limit-tolerance").orElseThrow(), context);
        if (tolerance.relative() > 0 || spread.relative() > 0) {
            throw new InvalidValueException(MESSAGES.get("relative-inexact-limits"));
        }
        return tolerance.absolute() / spread.absolute();
    }

    private static double coverageFactor(String key, Fields fields, double dof) {
        long stated = List.of("k", "coverage").stream().filter(fields::has).count();
        if (stated != (key.equals("U") ? 1 : 0)) {
            throw new InvalidValueException(
                    key.equals("U") ? MESSAGES.get("expanded-without-k") : MESSAGES.get("misplaced-k", key));
        }
        double k = text(fields, "coverage")
                .map(text -> new Coverage(Amount.parseNumber(text)).factor(dof))
                .orElseGet(() -> text(fields, "k").map(Amount::parseNumber).orElse(1.0));
        if (k < 1) {
            throw new InvalidValueException(MESSAGES.get("small-k"));
        }
        return k;
    }

    private static Optional<String> text(Fields fields, String key) {
        return fields.get(key).map(entry -> {
            if (!(entry instanceof YamlNode.Text text)) {
                throw new InvalidValueException(MESSAGES.get("not-a-single-value", key));
            }
            return text.text();
        });
    }
}
