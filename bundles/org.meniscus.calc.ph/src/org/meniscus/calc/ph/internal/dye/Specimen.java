package org.meniscus.calc.ph.internal.dye;

import static org.meniscus.calc.ph.internal.PhMessages.MESSAGES;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plot;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.report.Result;
import org.meniscus.calc.ph.internal.PhParameters;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/**
 * One sample's readings, from inputs, from a row, or from spectra.
 *
 * @param name empty for a job's only sample
 * @param row counted from zero
 * @param place of a message about it
 */
record Specimen(
        String name,
        int row,
        Message place,
        Quantity salinity,
        Quantity temperature,
        Map<DyeAddition, List<Quantity>> absorbances) {
    static final Parameter NAME = Parameter.text("sample", "Sample").optional();
    static final Parameter SALINITY = PhParameters.SALINITY.measured();
    static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature in the cell", "°C")
            .systematic()
            .measured()
            .plausible(-5, 60);

    static Specimen typed(Inputs inputs, List<DyeAddition> stages) {
        return new Specimen(
                "",
                0,
                Message.EMPTY,
                inputs.converted(SALINITY),
                inputs.quantity(TEMPERATURE),
                read(stages, (stage, wavelength) -> inputs.quantity(stage.absorbance(wavelength))));
    }

    static List<Specimen> inRows(Readings table, List<DyeAddition> stages) {
        return table.eachRow(row -> {
            Readings one = table.only(row);
            return new Specimen(
                    one.has(NAME) ? one.texts(NAME).get(0) : "sample " + one.number(0),
                    one.number(0) - 1,
                    one.where(0),
                    salinity(one),
                    one.mean(TEMPERATURE),
                    read(stages, (stage, wavelength) -> one.mean(stage.absorbance(wavelength))));
        });
    }

    /** Each row of one sample's repeats, if every row has all the absorbances; otherwise none. */
    static List<Specimen> repeats(Readings table, List<DyeAddition> stages, double noise) {
        Map<String, Quantity> noises = new HashMap<>();
        for (DyeAddition stage : stages) {
            for (int wavelength : DyeAddition.WAVELENGTHS) {
                Parameter column = stage.absorbance(wavelength);
                if (table.has(column)
                        && !IntStream.range(0, table.rowCount()).allMatch(row -> table.has(row, column))) {
                    return List.of();
                }
                noises.put(
                        column.name(),
                        noise > 0 ? Input.ofSi(column + " noise", 0, Unit.ONE, noise(noise)) : Quantity.constant(0));
            }
        }
        return table.eachRow(row -> new Specimen(
                "",
                0,
                table.where(row),
                table.quantities(SALINITY).get(row),
                table.quantities(TEMPERATURE).get(row),
                read(stages, (stage, wavelength) -> {
                    Parameter column = stage.absorbance(wavelength);
                    return table.quantities(column).get(row).plus(noises.get(column.name()));
                })));
    }

    /** As in a Cary's kinetics, where each trace has times of its own, and so gaps in the rows of the others. */
    static Specimen repeated(Readings table, List<DyeAddition> stages) {
        return new Specimen(
                "", 0, Message.EMPTY, salinity(table), table.mean(TEMPERATURE), read(stages, (stage, wavelength) -> {
                    Parameter column = stage.absorbance(wavelength);
                    int[] filled = IntStream.range(0, table.rowCount())
                            .filter(row -> table.has(row, column))
                            .toArray();
                    return (filled.length == 0 ? table : table.only(filled)).mean(column);
                }));
    }

    static List<Specimen> inSpectra(Readings table, List<DyeAddition> stages, Inputs inputs, Outputs outputs) {
        List<String> names = DyeAddition.FIRST.scans(inputs, table);
        if (names.isEmpty()) {
            throw table.problem(MESSAGES.get("scans-not-named", String.join(", ", table.columnNames(Unit.ONE))));
        }
        Map<String, Spectrum> spectra = new LinkedHashMap<>();
        for (DyeAddition stage : stages) {
            if (stage.scans(inputs, table).size() != names.size()) {
                throw inputs.problem(stage.scan(), MESSAGES.get("scan-count", DyeAddition.FIRST.scan()));
            }
            for (String scan : stage.scans(inputs, table)) {
                if (spectra.containsKey(scan) && stage != DyeAddition.BLANK) {
                    throw inputs.problem(stage.scan(), MESSAGES.get("scan-twice", scan));
                }
                spectra.computeIfAbsent(scan, name -> new Spectrum(table, name));
            }
            if (!inputs.has(stage.scan())) {
                outputs.state(
                        MESSAGES.get("chosen-scan", stage.scan().label()),
                        stage.scans(inputs, table).get(0));
            }
        }
        Plot plot = Plot.of(Spectrum.PLOT, "Wavelength / nm", "Absorbance");
        for (Spectrum spectrum : spectra.values()) {
            plot = plot.with(spectrum.series());
        }
        for (int wavelength : DyeAddition.WAVELENGTHS) {
            plot = plot.withMarker(wavelength + " nm", wavelength);
        }
        outputs.plot(plot);
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Specimen(
                        names.size() == 1 ? "" : names.get(i),
                        i,
                        MESSAGES.get("scan", names.get(i)),
                        inputs.converted(SALINITY),
                        inputs.quantity(TEMPERATURE),
                        read(
                                stages,
                                (stage, wavelength) -> Input.of(
                                        stage.absorbance(wavelength).name(),
                                        Objects.requireNonNull(spectra.get(stage.scans(inputs, table)
                                                        .get(i)))
                                                .at(wavelength),
                                        Unit.ONE))))
                .toList();
    }

    /** With this standard deviation added to each reading, as an effect of its own. */
    Specimen withNoise(double noise) {
        Map<DyeAddition, List<Quantity>> noisy = new LinkedHashMap<>();
        absorbances.forEach((stage, readings) -> noisy.put(
                stage,
                readings.stream()
                        .map(each -> each instanceof Input input
                                ? PhParameters.renamed(input, input.name(), noise(noise))
                                : each)
                        .toList()));
        return new Specimen(name, row, place, salinity, temperature, noisy);
    }

    private static List<Term> noise(double noise) {
        return noise > 0 ? List.of(Term.normal(noise).named("noise")) : List.of();
    }

    boolean has(DyeAddition stage) {
        return absorbances.containsKey(stage);
    }

    /** (A578 − A730)/(A434 − A730), less the blank if there is one. */
    Quantity ratio(DyeAddition stage) {
        Quantity acid = net(stage, 0).minus(net(stage, 2));
        Quantity base = net(stage, 1).minus(net(stage, 2));
        if (acid.value() <= 0 || base.value() <= 0) {
            throw new InputException(
                    MESSAGES.get("absorbance-not-positive", stage.absorbance(acid.value() <= 0 ? 434 : 578))
                            .at(place));
        }
        return base.dividedBy(acid);
    }

    Result result(Outputs outputs, Parameter parameter, Quantity value) {
        return name.isEmpty()
                ? outputs.result(parameter, value)
                : outputs.result(
                        parameter.renamed(parameter.name(), parameter.label() + Result.BEFORE_GROUP + name),
                        row,
                        value);
    }

    /** An input in place of the column may be on another scale. */
    private static Quantity salinity(Readings rows) {
        return rows.has(SALINITY)
                ? rows.mean(SALINITY)
                : rows.quantities(SALINITY).get(0);
    }

    private Quantity net(DyeAddition stage, int index) {
        Quantity reading = absorbances.getOrDefault(stage, List.of()).get(index);
        List<Quantity> blank = absorbances.getOrDefault(DyeAddition.BLANK, List.of());
        return blank.isEmpty() ? reading : reading.minus(blank.get(index));
    }

    private static Map<DyeAddition, List<Quantity>> read(
            List<DyeAddition> stages, BiFunction<DyeAddition, Integer, Quantity> reading) {
        Map<DyeAddition, List<Quantity>> all = new LinkedHashMap<>();
        stages.forEach(stage -> all.put(
                stage,
                DyeAddition.WAVELENGTHS.stream()
                        .map(at -> reading.apply(stage, at))
                        .toList()));
        return all;
    }
}
