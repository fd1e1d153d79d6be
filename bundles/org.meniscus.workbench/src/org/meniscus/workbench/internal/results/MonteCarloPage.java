package org.meniscus.workbench.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.Plot;
import org.meniscus.api.report.Result;
import org.meniscus.api.report.Statement;
import org.meniscus.files.YamlNode;
import org.meniscus.workbench.internal.job.Draft;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.VirtualTable;
import org.meniscus.workbench.internal.widgets.Widgets;

/** Starts and stops Monte Carlo, which is a setting of the job, and shows what it gave for the selected result. */
public final class MonteCarloPage {
    public static final String KEY = "setting." + Draft.MONTE_CARLO;

    private static final List<String> TRIALS = List.of("auto", "100000", "1000000", "10000000");

    private final OpenJob job;
    private final Composite parent;
    private final Combo trials;
    private final Text seed;
    private final Button stop;
    private final ProgressBar progress;
    private final Link words;
    private final VirtualTable grid;
    private String setting = "";
    private List<Statement> figures = List.of();

    /** @param showChart is given a plot's title */
    public MonteCarloPage(Composite parent, OpenJob job, Consumer<String> showChart) {
        this.parent = parent;
        this.job = job;
        Composite strip = Widgets.strip(parent, 6);
        new Label(strip, SWT.NONE).setText("Trials");
        trials = Widgets.suggesting(strip, "monte-carlo.trials", TRIALS);
        trials.setText(TRIALS.get(2));
        trials.setToolTipText("With auto, trials are added until the figures have settled.");
        GridDataFactory.swtDefaults()
                .hint(Widgets.width(strip, 16), SWT.DEFAULT)
                .applyTo(trials);
        seed = Widgets.field(strip, "monte-carlo.seed", "  Seed", "");
        seed.setMessage("optional");
        seed.setToolTipText("The same seed gives the same figures again.");
        Widgets.button(strip, "monte-carlo.run", "Run", this::run);
        stop = Widgets.button(strip, "monte-carlo.stop", "Turn off", () -> set(""));
        progress = Widgets.named(new ProgressBar(parent, SWT.SMOOTH), "monte-carlo.progress");
        Widgets.wrap(progress, 1);
        words = Widgets.link(parent, "monte-carlo.words", "", () -> histogram().ifPresent(showChart));
        grid = new VirtualTable(parent, "monte-carlo", 1);
        grid.table().setHeaderVisible(false);
        Widgets.until(parent, job.followProgress(progress::setSelection));
        Widgets.until(parent, job.follow(this::update));
    }

    private void run() {
        YamlNode.Fields wanted = YamlNode.Fields.EMPTY.with(
                "trials", new YamlNode.Text(trials.getText().strip(), ""));
        set((seed.getText().isBlank()
                        ? wanted
                        : wanted.with("seed", new YamlNode.Text(seed.getText().strip(), "")))
                .flow());
        if (!job.outcome().isRunning()) {
            job.recalculate();
        }
    }

    private void set(String text) {
        job.edit(draft -> draft.with(draft.field(KEY).orElseThrow().with(FieldText.of(text))));
    }

    private void update() {
        String now = job.draft()
                .flatMap(draft -> draft.field(KEY))
                .map(field -> field.stated().value())
                .orElse("");
        if (!now.equals(setting)) {
            setting = now;
            found("trials").ifPresent(trials::setText);
            seed.setText(found("seed").orElse(""));
        }
        boolean running = !setting.isEmpty() && job.outcome().isRunning();
        Widgets.say(stop, running ? "Cancel" : "Turn off");
        stop.setEnabled(!setting.isEmpty());
        Widgets.show(progress, running);
        Optional<Result> result =
                job.selectedResult().filter(each -> each.monteCarlo().isPresent());
        Widgets.say(
                words,
                result.map(each -> each.heading() + ": " + each.rounded() + " to first order.  ")
                        .orElse(explanation(running)),
                histogram().isPresent() ? "Show the histogram" : "");
        words.setForeground(job.shown().faults(KEY) ? Colours.red(parent) : null);
        List<Statement> all = result.map(Result::summary).orElse(List.of());
        if (!all.equals(figures)) {
            figures = all;
            List<Statement> own = all.stream()
                    .dropWhile(line -> !line.code().equals("engine.monte-carlo-trials"))
                    .toList();
            grid.show(
                    List.of("", " "),
                    column -> false,
                    own.size(),
                    row -> List.of(own.get(row).label(), own.get(row).text()));
        }
        Widgets.show(grid.table(), result.isPresent());
    }

    private String explanation(boolean running) {
        if (running) {
            return "Running. The results above are those of first order.";
        }
        if (job.shown().faults(KEY)) {
            return job.shown().message();
        }
        return setting.isEmpty()
                ? "Monte Carlo (JCGM 101) checks the budget by drawing values for all inputs many times over. Once run, "
                        + "it is part of the job: it follows your changes and goes into the certificate."
                : "There are no figures for this result.";
    }

    private Optional<String> histogram() {
        return job.selectedResult()
                .flatMap(result -> job.shown().calculation().flatMap(calculation -> calculation.histogram(result)))
                .map(Plot::title);
    }

    private Optional<String> found(String key) {
        Matcher matcher = Pattern.compile(key + ": ([^,}]*)").matcher(setting);
        return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
    }
}
