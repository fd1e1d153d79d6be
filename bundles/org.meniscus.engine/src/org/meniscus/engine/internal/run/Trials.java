package org.meniscus.engine.internal.run;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Amount;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.MonteCarlo;
import org.meniscus.uncertainty.Quantity;

/** A job's {@code monte-carlo} key. */
final class Trials {
    static final String KEY = "monte-carlo";

    /** For a job that is stated from Monte Carlo and does not say how many trials to make. */
    static final YamlNode USUAL_ENTRY = Fields.EMPTY.with("trials", new YamlNode.Text("1e6", ""));

    /** Over all the rows of a job: minutes of work for a small model. */
    private static final double MOST_IN_ALL = 1e10;
    /** What an adaptive run is reckoned at. */
    private static final long USUAL = 1_000_000;

    /** For all the rows of an adaptive run together, since a single one can take 10⁸ trials to settle. */
    private static final long ADAPTIVE_IN_ALL = 1_000_000_000;

    /** How many results of a table's rows are simulated together. Memory grows with that, times the trials. */
    private static final int AT_ONCE = 20;

    private final MonteCarlo method;
    private final boolean adaptive;
    private final YamlNode entry;
    private final long count;

    Trials(YamlNode entry, Coverage coverage) {
        this.entry = entry;
        Fields fields = entry.asFields(KEY).allowing(KEY, List.of("trials", "seed"));
        String trials = fields.get("trials")
                .orElseThrow(() -> entry.problem(KEY, MESSAGES.get("trials-missing")))
                .asText(KEY);
        adaptive = trials.equalsIgnoreCase("auto");
        count = adaptive ? USUAL : entry.checked(KEY, () -> Amount.parseWhole(trials));
        MonteCarlo unseeded = adaptive ? MonteCarlo.adaptive() : entry.checked(KEY, () -> MonteCarlo.trials(count));
        method = fields.get("seed")
                .map(seed -> unseeded.withSeed(seed.checked("seed", () -> Amount.parseWhole(seed.asText("seed")))))
                .orElse(unseeded)
                .withCoverage(coverage);
    }

    /**
     * @param runs how often the job calls its calculator
     * @param rows for how many rows this call gave results of their own; zero for none
     */
    List<MonteCarlo.Outcome> run(List<Quantity> models, int runs, int rows, DoubleConsumer progress) {
        int allRows = Math.max(runs, rows);
        requireFeasible(allRows);
        long share = Math.max(USUAL, ADAPTIVE_IN_ALL / allRows / USUAL * USUAL);
        MonteCarlo limited = adaptive ? method.withAtMost(share) : method;
        int size = rows > 1 ? AT_ONCE : models.size();
        List<MonteCarlo.Outcome> outcomes = new ArrayList<>();
        while (outcomes.size() < models.size()) {
            int done = outcomes.size();
            List<Quantity> part = models.subList(done, Math.min(models.size(), done + size));
            outcomes.addAll(limited.withProgress(
                            fraction -> progress.accept((done + fraction * part.size()) / models.size()))
                    .run(part));
        }
        return outcomes;
    }

    void requireFeasible(int rows) {
        if ((double) rows * count > MOST_IN_ALL) {
            throw entry.problem(KEY, MESSAGES.get("too-many-trials", rows));
        }
    }
}
