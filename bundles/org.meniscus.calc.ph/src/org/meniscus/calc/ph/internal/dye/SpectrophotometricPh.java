package org.meniscus.calc.ph.internal.dye;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.Plugin;
import org.meniscus.api.QuantityKinds;
import org.meniscus.api.Series;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.equations.SeawaterPh;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.PolynomialFit;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.uncertainty.message.MessageSink;
import org.osgi.service.component.annotations.Component;

/** The pH of seawater from the colour of purified m-cresol purple. */
@Component
@Plugin("spectrophotometric-ph")
public final class SpectrophotometricPh implements Calculator {
    private static final String PLOT = "Change of the ratio with the second addition";
    private static final String LIU = "liu-2011";
    private static final String SUBTRACT = "subtract";
    private static final String EACH = "each-sample";
    private static final String REGRESSION = "regression";
    private static final String NONE = "none";
    private static final String SAMPLE = "sample";

    private static final TableDeclaration READINGS = TableDeclaration.of(
                    "readings",
                    "Absorbances",
                    Stream.concat(
                                    Stream.of(
                                            Specimen.NAME,
                                            Specimen.SALINITY.optional(),
                                            Specimen.TEMPERATURE.optional(),
                                            Spectrum.WAVELENGTH),
                                    Stream.of(DyeAddition.absorbances()))
                            .toArray(Parameter[]::new))
            .withHelp("One row for each sample; or a spectrophotometer's scans.")
            .optional();
    private static final Parameter EQUATION =
            Parameter.choice("equation", "Equation", LIU, "mueller-rehder-2018").withDefault(LIU);
    private static final Parameter BLANK = Parameter.choice(
                    "blank-correction", "Correction for the blank", SUBTRACT, "included")
            .optional()
            .withHelp(
                    "A blank is subtracted if there is one. It is included if the instrument was zeroed on the sample without dye.");
    private static final Parameter DYE = Parameter.choice(
                    "dye-correction", "Correction for the dye's own effect", EACH, REGRESSION, NONE)
            .optional()
            .withHelp(
                    "By default from each sample's second addition, if there is one; or from a straight line through those of three or more.");
    private static final Parameter ROW = Parameter.choice("each-row", "Each row of absorbances is a", SAMPLE, "repeat")
            .withDefault(SAMPLE)
            .withHelp("Repeats, such as the points of a kinetics run, are averaged.");
    private static final Parameter NOISE = Parameter.quantity(
                    "absorbance-noise", "Standard deviation of one absorbance", "1")
            .withLimits(0, 0.1)
            .exact()
            .optional();
    private static final Parameter BIAS = Parameter.quantity(
                    "ratio-correction", "Relative correction to the ratio", "%")
            .withLimits(-10, 10)
            .optional()
            .withHelp("For the instrument's linearity and wavelengths. Usually zero, with an uncertainty.")
            .measured();

    private static final Parameter RATIO = Parameter.quantity("ratio", "Corrected absorbance ratio", "1")
            .intermediate()
            .plausible(0.005, 50);
    private static final Parameter SHIFT = Parameter.quantity("dye-shift", "Correction to the pH for the dye", "1")
            .intermediate()
            .plausible(-0.5, 0.5)
            .ofKind(QuantityKinds.CORRECTION);

    private static final Declaration DECLARATION = Declaration.builder(
                    "Seawater pH by spectrophotometry",
                    PhParameters.FIELD,
                    "The pH follows from the ratio of the absorbances of purified m-cresol purple at 578 nm and 434 nm, less the blank and the baseline at 730 nm.")
            .sources(
                    "Liu, Patsavas and Byrne, Environ. Sci. Technol. 45 (2011) 4862",
                    "Müller and Rehder, Front. Mar. Sci. 5 (2018) 177",
                    PhParameters.PAPER + ", section 2.1")
            .ranges(
                    "Purified dye, from 5 °C to 35 °C. Salinities from 20 to 40 by Liu, and to 40 by Müller and Rehder.")
            .tables(READINGS)
            .inputs(Specimen.SALINITY, Specimen.TEMPERATURE)
            .inputs(DyeAddition.absorbances())
            .inputs(
                    NOISE,
                    BIAS,
                    EQUATION,
                    BLANK,
                    DYE,
                    ROW,
                    DyeAddition.BLANK.scan(),
                    DyeAddition.FIRST.scan(),
                    DyeAddition.SECOND.scan())
            .results(PhParameters.PH, RATIO, SHIFT)
            .plots(Spectrum.PLOT, PLOT)
            .examples(
                    Example.of(
                            "dye-samples",
                            "Five seawater samples with two additions of dye each (simulated)",
                            "samples.csv"),
                    Example.of("dye-spectra", "One sample from three scans (simulated)", "scans.csv"))
            .correction(MESSAGES.get("corrected-repeats"), job -> job.text(ROW).equals("repeat"))
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        double noise = inputs.has(NOISE) ? inputs.quantity(NOISE).value() : 0;
        List<Specimen> repeats = repeats(noise, inputs, outputs);
        if (repeats.size() > 1) {
            average(repeats, inputs, outputs);
            return;
        }
        List<Specimen> samples = read(inputs, outputs).stream()
                .map(sample -> sample.withNoise(noise))
                .toList();
        List<Quantity> first =
                samples.stream().map(sample -> sample.ratio(DyeAddition.FIRST)).toList();
        if (!inputs.isDeclaredExact(NOISE) && first.stream().anyMatch(ratio -> ratio.standardUncertainty() == 0)) {
            outputs.warn(MESSAGES.get("exact-absorbances", NOISE));
        }
        List<Quantity> changes = changes(samples, first, inputs, outputs);
        for (int i = 0; i < samples.size(); i++) {
            Specimen sample = samples.get(i);
            Quantity ratio = unbiased(first.get(i).minus(changes.get(i)), inputs);
            Quantity ph = ph(sample, ratio, inputs, outputs);
            sample.result(outputs, PhParameters.PH, ph);
            sample.result(outputs, RATIO, ratio);
            if (sample.has(DyeAddition.SECOND)) {
                sample.result(outputs, SHIFT, ph.minus(ph(sample, unbiased(first.get(i), inputs), inputs, outputs)));
            }
        }
    }

    private static List<Specimen> repeats(double noise, Inputs inputs, Outputs outputs) {
        if (!inputs.has(READINGS)
                || inputs.table(READINGS).has(Spectrum.WAVELENGTH)
                || inputs.text(ROW).equals(SAMPLE)) {
            return List.of();
        }
        Readings table = inputs.table(READINGS);
        return Specimen.repeats(table, stages(table, inputs, outputs), noise);
    }

    /** Each repeat gives its own pH, so that what moves its absorbances together does not count as scatter. */
    private static void average(List<Specimen> repeats, Inputs inputs, Outputs outputs) {
        List<Quantity> ratios = new ArrayList<>();
        List<Quantity> values = new ArrayList<>();
        List<Quantity> shifts = new ArrayList<>();
        for (Specimen repeat : repeats) {
            Quantity first = repeat.ratio(DyeAddition.FIRST);
            Quantity change =
                    changes(List.of(repeat), List.of(first), inputs, outputs).get(0);
            Quantity ratio = unbiased(first.minus(change), inputs);
            Quantity ph = ph(repeat, ratio, inputs, outputs);
            ratios.add(ratio);
            values.add(ph);
            if (repeat.has(DyeAddition.SECOND)) {
                shifts.add(ph.minus(ph(repeat, unbiased(first, inputs), inputs, outputs)));
            }
        }
        Quantity ratio = Repeats.mean(ratios, Unit.ONE);
        if (ratio.standardUncertainty() == 0) {
            outputs.warn(MESSAGES.get("exact-absorbances", NOISE));
        }
        outputs.warnIfExact(outputs.result(PhParameters.PH, Repeats.mean(values, Unit.ONE)), Specimen.TEMPERATURE);
        outputs.result(RATIO, ratio);
        if (!shifts.isEmpty()) {
            outputs.result(SHIFT, Repeats.mean(shifts, Unit.ONE));
        }
    }

    private static List<DyeAddition> stages(Readings table, Inputs inputs, Outputs outputs) {
        return stages(stage -> stage.hasAny(table::has) || stage.hasAny(inputs::has), inputs, outputs);
    }

    private static List<Specimen> read(Inputs inputs, Outputs outputs) {
        if (!inputs.has(READINGS)) {
            return List.of(Specimen.typed(inputs, stages(stage -> stage.hasAny(inputs::has), inputs, outputs)));
        }
        Readings table = inputs.table(READINGS);
        if (table.has(Spectrum.WAVELENGTH)) {
            List<DyeAddition> scanned =
                    stages(stage -> !stage.scans(inputs, table).isEmpty(), inputs, outputs);
            return Specimen.inSpectra(table, scanned, inputs, outputs);
        }
        List<DyeAddition> stages = stages(table, inputs, outputs);
        return inputs.text(ROW).equals(SAMPLE)
                ? Specimen.inRows(table, stages)
                : List.of(Specimen.repeated(table, stages));
    }

    /** Those that the job asks for, or else those of which it gives any reading. */
    private static List<DyeAddition> stages(Predicate<DyeAddition> given, Inputs inputs, Outputs outputs) {
        List<DyeAddition> stages = new ArrayList<>();
        if (inputs.has(BLANK) ? inputs.text(BLANK).equals(SUBTRACT) : given.test(DyeAddition.BLANK)) {
            stages.add(DyeAddition.BLANK);
        } else if (!inputs.has(BLANK)) {
            outputs.warn(MESSAGES.get("no-blank", BLANK));
        }
        stages.add(DyeAddition.FIRST);
        if (inputs.has(DYE) ? !inputs.text(DYE).equals(NONE) : given.test(DyeAddition.SECOND)) {
            stages.add(DyeAddition.SECOND);
        }
        return stages;
    }

    /** What one addition of dye does to each sample's ratio. */
    private static List<Quantity> changes(
            List<Specimen> samples, List<Quantity> first, Inputs inputs, Outputs outputs) {
        if (!samples.get(0).has(DyeAddition.SECOND)) {
            outputs.warn(MESSAGES.get("dye-effect-ignored"));
            return Collections.nCopies(samples.size(), Quantity.constant(0));
        }
        List<Quantity> own = IntStream.range(0, samples.size())
                .mapToObj(i -> samples.get(i).ratio(DyeAddition.SECOND).minus(first.get(i)))
                .toList();
        double[] ratios = Repeats.values(first);
        Plot plot = Plot.of(PLOT, "Ratio after the first addition", "Change")
                .with(Series.of("Samples", Series.Style.POINTS, ratios, Repeats.values(own)));
        if (!inputs.has(DYE) || inputs.text(DYE).equals(EACH)) {
            if (samples.size() > 1) {
                outputs.plot(plot);
            }
            return own;
        }
        if (samples.size() < 3 || Arrays.stream(ratios).distinct().count() < 2) {
            throw inputs.problem(DYE, MESSAGES.get("too-few-samples"));
        }
        PolynomialFit line = PolynomialFit.ordinary("dye's effect", ratios, Unit.ONE, Repeats.values(own), Unit.ONE, 1);
        List<Quantity> coefficients = line.coefficients(Quantity.constant(0));
        outputs.state(
                MESSAGES.get("ratio-change"), MESSAGES.get("ratio-line", coefficients.get(0), coefficients.get(1)));
        double[] sorted = Arrays.stream(ratios).sorted().toArray();
        double[] fitted = Arrays.stream(sorted)
                .map(ratio -> line.at(Quantity.constant(ratio)).value())
                .toArray();
        outputs.plot(plot.with(Series.of("Straight line", Series.Style.LINE, sorted, fitted)));
        return first.stream().map(line::at).toList();
    }

    private static Quantity unbiased(Quantity ratio, Inputs inputs) {
        return inputs.has(BIAS) ? ratio.times(inputs.quantity(BIAS).plus(1)) : ratio;
    }

    private static Quantity ph(Specimen sample, Quantity ratio, Inputs inputs, Outputs outputs) {
        boolean liu = inputs.text(EQUATION).equals(LIU);
        MessageSink warnings = sample.name().isEmpty() ? outputs.warnings() : outputs.warnings(sample.row());
        try {
            return liu
                    ? SeawaterPh.liu2011(ratio, sample.salinity(), sample.temperature(), warnings)
                    : SeawaterPh.muellerRehder2018(ratio, sample.salinity(), sample.temperature(), warnings);
        } catch (InvalidValueException e) {
            throw new InputException(Message.of(e).at(sample.place()));
        }
    }
}
