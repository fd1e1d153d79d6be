package org.meniscus.calc.pulseecho.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meniscus.api.Plot;
import org.meniscus.api.Series;

/** Shows what was taken for the echoes, and how well they fit. */
final class TracePlots {
    static final String TRACE = "Trace and windows";
    static final String ECHOES = "Echoes overlaid";
    static final String CORRELATION = "Cross-correlation";

    private static final int MOST_POINTS = 1000;
    private static final String TIME = "Time / µs";

    private TracePlots() {}

    static List<Plot> of(EchoPair pair) {
        SampledTrace trace = pair.trace;
        Plot whole = Plot.of(TRACE, TIME, "Signal less its offset / V")
                .with(line("Trace", trace, new SampleWindow(0, trace.size()), 0, 1))
                .with(line("First window", trace, pair.first, 0, 1))
                .with(line("Second window", trace, pair.second, 0, 1));
        Plot echoes = Plot.of(ECHOES, TIME, "Signal / V")
                .with(line("First echo", trace, pair.first, 0, 1))
                .with(line("Second echo, moved and scaled", trace, pair.second, pair.delay, 1 / pair.gain));
        double reach = Math.min(8 * pair.period, Math.min(pair.first.length(), pair.second.length()) / 2.0);
        double[] delays = IntStream.rangeClosed(-160, 160)
                .mapToDouble(i -> pair.delay + reach * i / 160)
                .toArray();
        Plot correlation = Plot.of(CORRELATION, "Delay / µs", "Correlation coefficient")
                .with(Series.of(
                        "Correlation",
                        Series.Style.LINE,
                        Arrays.stream(delays)
                                .map(delay -> 1e6 * delay * trace.step())
                                .toArray(),
                        Arrays.stream(delays).map(pair::correlation).toArray()))
                .withMarker("Delay", 1e6 * pair.delay * trace.step());
        return List.of(whole, echoes, correlation);
    }

    /** A long stretch keeps the lowest and the highest sample of each part, so that no burst is lost. */
    private static Series line(String name, SampledTrace trace, SampleWindow window, double shift, double scale) {
        double[] x = trace.samples();
        int part = 2 * window.length() / MOST_POINTS + 1;
        IntStream.Builder kept = IntStream.builder();
        for (int from = window.from(); from < window.to(); from += part) {
            int low = from;
            int high = from;
            for (int i = from; i < Math.min(from + part, window.to()); i++) {
                low = x[i] < x[low] ? i : low;
                high = x[i] >= x[high] ? i : high;
            }
            kept.add(Math.min(low, high)).add(Math.max(low, high));
        }
        int[] shown = kept.build().distinct().toArray();
        return Series.of(
                name,
                Series.Style.LINE,
                Arrays.stream(shown)
                        .mapToDouble(i -> 1e6 * trace.time(i - shift))
                        .toArray(),
                Arrays.stream(shown).mapToDouble(i -> scale * x[i]).toArray());
    }
}
