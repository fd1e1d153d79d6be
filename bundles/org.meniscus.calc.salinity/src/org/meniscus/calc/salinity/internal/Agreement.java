package org.meniscus.calc.salinity.internal;

import static org.meniscus.calc.salinity.internal.SalinityMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.api.Parameter;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.report.Result;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.Table;
import org.meniscus.uncertainty.Rounded;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Compares two routes over all the samples, by En: their difference over its expanded uncertainty at k = 2. */
final class Agreement {
    private static final int MOST_NAMED = 20;

    final Route first;
    final Route second;
    final Parameter difference;
    private final List<String> samples = new ArrayList<>();
    private final List<Double> errors = new ArrayList<>();

    private Agreement(Route first, Route second) {
        this.first = first;
        this.second = second;
        difference = SalinityParameters.SALINITY
                .renamed(
                        first.reading.name() + "-minus-" + second.reading.name(),
                        "Difference, " + first.words + " minus " + second.words)
                .plausible(-300, 300)
                .intermediate()
                .ofKind(QuantityKinds.DIFFERENCE);
    }

    static List<Agreement> ofEachPair(List<Route> routes) {
        List<Agreement> pairs = new ArrayList<>();
        for (int i = 0; i < routes.size(); i++) {
            for (Route second : routes.subList(i + 1, routes.size())) {
                pairs.add(new Agreement(routes.get(i), second));
            }
        }
        return pairs;
    }

    /** What the routes share, such as the temperature, is already allowed for in the difference's budget. */
    void add(SalinitySample sample, Result found) {
        samples.add(sample.title());
        double expanded = found.uncertaintyAtKTwo();
        double en = Math.abs(found.value()) / expanded;
        errors.add(expanded > 0 && found.isWithin(expanded) ? Math.min(1, en) : en);
    }

    /** En of every sample by every pair, where there are several samples. */
    static void tabulate(List<Agreement> pairs, Outputs outputs) {
        if (pairs.isEmpty() || pairs.get(0).samples.size() < 2) {
            return;
        }
        List<Column> columns = new ArrayList<>(List.of(Column.ofTexts("Sample", pairs.get(0).samples)));
        for (Agreement pair : pairs) {
            double[] values =
                    pair.errors.stream().mapToDouble(Double::doubleValue).toArray();
            columns.add(Column.ofValues("En, " + pair.routes(), Unit.ONE, values, 0.1));
        }
        outputs.table(Table.of("Agreement of the routes", columns));
    }

    void check(Outputs outputs) {
        if (!errors.stream().allMatch(Double::isFinite)) {
            outputs.warn(MESSAGES.get("en-undefined", routes()));
            return;
        }
        List<String> failed = IntStream.range(0, errors.size())
                .filter(i -> errors.get(i) > 1)
                .mapToObj(samples::get)
                .toList();
        String largest = Rounded.of(errors.stream().reduce(0.0, Math::max), 0.1, Unit.ONE)
                .value();
        Message message;
        if (errors.size() == 1) {
            message = MESSAGES.get("en", largest);
        } else if (failed.isEmpty()) {
            message = MESSAGES.get("en-at-most", largest, errors.size());
        } else {
            message = failed.size() > MOST_NAMED
                    ? MESSAGES.get(
                            "en-exceeded-in-more",
                            failed.size(),
                            errors.size(),
                            largest,
                            String.join(", ", failed.subList(0, Math.min(MOST_NAMED, failed.size()))))
                    : MESSAGES.get(
                            "en-exceeded",
                            failed.size(),
                            errors.size(),
                            largest,
                            String.join(", ", failed.subList(0, Math.min(MOST_NAMED, failed.size()))));
        }
        outputs.check(MESSAGES.get("agreement", routes()), failed.isEmpty(), message);
    }

    private Message routes() {
        return MESSAGES.get("routes", first.inSentence(), second.inSentence());
    }
}
