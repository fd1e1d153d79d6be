package org.meniscus.uncertainty.internal.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.meniscus.uncertainty.Coverage;
import org.meniscus.uncertainty.Quantity;

/**
 * One run. The trials are made in batches on any thread, and the batches are added up in their order, so that the
 * number of threads changes nothing.
 */
public final class MonteCarloRun {
    /** @param trials their number, or its limit in an adaptive run */
    public record Settings(long trials, boolean adaptive, long seed, Coverage coverage, DoubleConsumer progress) {}

    /** For each output, its trials and, in an adaptive run, their figures. */
    private record Batch(List<Tally> tallies, List<double[]> figures) {}

    /** Also the trials that are made beforehand for the frames. */
    private static final int SMALLEST_BATCH = 10_000;

    private static final int LARGEST_BATCH = 1_000_000;

    private final SignalModel model;
    private final List<FirstOrder> firstOrders;
    private final Program program;
    private final Settings settings;
    private final double probability;
    private final int batchSize;
    private final List<Tally> totals = new ArrayList<>();
    private final List<StoppingRule> stabilities = new ArrayList<>();
    private volatile double done;

    private MonteCarloRun(SignalModel model, List<FirstOrder> firstOrders, Settings settings, double margin) {
        this.firstOrders = firstOrders;
        this.model = model;
        this.settings = settings;
        program = model.program;
        probability = settings.coverage().probability();
        // JCGM 101, 7.9.4 b, in whole blocks.
        double size = Math.ceil(Math.rint(100 / (1 - probability)) / SMALLEST_BATCH) * SMALLEST_BATCH;
        batchSize = (int) Math.min(LARGEST_BATCH, size);
        double[][] pilot = pilot();
        for (int i = 0; i < pilot.length; i++) {
            Workers.stopIfInterrupted();
            totals.add(new Tally(PilotRange.of(pilot[i], probability, margin), probability));
            stabilities.add(new StoppingRule(model.ancestries.get(i).hasVariance(), firstOrders.get(i)));
        }
    }

    /** @param outputs those that the model's tape was made for */
    public static List<OutputSummary> run(
            SignalModel model, List<? extends Quantity> outputs, Settings settings, int threads) {
        List<FirstOrder> firstOrders = new ArrayList<>();
        for (Quantity output : outputs) {
            Workers.stopIfInterrupted();
            firstOrders.add(FirstOrder.of(output, settings.coverage()));
        }
        return new MonteCarloRun(model, firstOrders, settings, PilotRange.MARGIN).run(threads);
    }

    private List<OutputSummary> run(int threads) {
        settings.progress().accept(done);
        int batches = (int) ((settings.trials() + batchSize - 1) / batchSize);
        new Workers<Batch>(batches, this::receive)
                .run(threads, this::worker, () -> settings.progress().accept(done));
        for (Tally total : totals) {
            if (!total.isComplete()) {
                // The first trials were untypical. The same draws again, with nothing cut off, give the exact ends.
                MonteCarloRun again = new MonteCarloRun(model, firstOrders, settings, Double.POSITIVE_INFINITY);
                again.done = done;
                return again.run(threads);
            }
        }
        List<OutputSummary> summaries = new ArrayList<>();
        for (int i = 0; i < totals.size(); i++) {
            Workers.stopIfInterrupted();
            boolean converged = !settings.adaptive() || stabilities.get(i).isStable();
            summaries.add(OutputSummary.of(
                    firstOrders.get(i), model.ancestries.get(i), totals.get(i), settings.coverage(), converged));
        }
        settings.progress().accept(1);
        return summaries;
    }

    private double[][] pilot() {
        int length = (int) Math.min(SMALLEST_BATCH, settings.trials());
        double[][] values = new double[program.outputs()][length];
        Program.Machine machine = program.new Machine(settings.seed());
        for (int first = 0; first < length; first += program.block) {
            machine.run(first);
            for (int i = 0; i < values.length; i++) {
                System.arraycopy(machine.output(i), 0, values[i], first, Math.min(program.block, length - first));
            }
        }
        return values;
    }

    private IntFunction<Batch> worker() {
        Program.Machine machine = program.new Machine(settings.seed());
        double[] selected = new double[program.block];
        double[] scratch = new double[program.block];
        return index -> batch(index, machine, selected, scratch);
    }

    private Batch batch(int index, Program.Machine machine, double[] selected, double[] scratch) {
        List<Tally> tallies = new ArrayList<>();
        for (Tally total : totals) {
            tallies.add(new Tally(total.frame, probability));
        }
        long end = Math.min(settings.trials(), (index + 1L) * batchSize);
        for (long first = (long) index * batchSize; first < end; first += program.block) {
            machine.run(first);
            for (int i = 0; i < tallies.size(); i++) {
                tallies.get(i)
                        .collect(machine.output(i), (int) Math.min(program.block, end - first), selected, scratch);
            }
        }
        return new Batch(
                tallies,
                settings.adaptive()
                        ? tallies.stream().map(StoppingRule::figures).toList()
                        : List.of());
    }

    /** Says whether more trials are needed. */
    private boolean receive(Batch batch) {
        double needed = 0;
        for (int i = 0; i < totals.size(); i++) {
            totals.get(i).add(batch.tallies().get(i));
            if (settings.adaptive()) {
                stabilities.get(i).add(batch.figures().get(i), totals.get(i));
            }
            needed = Math.max(needed, stabilities.get(i).needed());
        }
        double fraction = Math.max((double) totals.get(0).trials() / settings.trials(), 1 / needed);
        done = Math.max(done, Math.min(0.99, fraction));
        return needed > 1;
    }
}
