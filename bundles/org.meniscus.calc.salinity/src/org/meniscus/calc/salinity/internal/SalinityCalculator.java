package org.meniscus.calc.salinity.internal;

import static org.meniscus.calc.salinity.internal.SalinityMessages.MESSAGES;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.Plugin;
import org.meniscus.api.calculator.Calculator;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.Example;
import org.meniscus.api.calculator.Inputs;
import org.meniscus.api.calculator.Outputs;
import org.meniscus.api.calculator.Readings;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.report.Result;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.Repeats;
import org.meniscus.uncertainty.Term;
import org.meniscus.uncertainty.Unit;
import org.osgi.service.component.annotations.Component;

/** Salinity from density, refractive index and speed of sound, and whether those routes agree. */
@Component
@Plugin("salinity")
public final class SalinityCalculator implements Calculator {
    private static final String PLOT = "Salinity against sample";
    private static final String DIFFERENCES = "Difference of the routes against salinity";
    private static final Parameter NUMBER = Parameter.quantity("number", "Sample, in the order of the table", "1");

    private static final Parameter[] MEASURED = Stream.concat(
                    Stream.of(Route.values()).flatMap(route -> Stream.of(route.reading, route.correction)),
                    Stream.of(
                            SalinityParameters.TEMPERATURE, SalinityParameters.PRESSURE, SalinityParameters.WAVELENGTH))
            .toArray(Parameter[]::new);
    private static final TableDeclaration READINGS = TableDeclaration.of(
                    "readings",
                    "Readings",
                    Stream.concat(Stream.of(SalinityParameters.SAMPLE), Stream.of(MEASURED))
                            .toArray(Parameter[]::new))
            .optional()
            .withHelp("Any of its columns can be an input instead.");

    private static final Declaration DECLARATION = Declaration.builder(
                    "Salinity",
                    "Water and salinity",
                    "Each reading is corrected for the instrument and converted to salinity, and a sample's repeats are averaged, on the"
                            + " scale that is named with the result. The budget includes the conversion's own uncertainty.")
            .sources(
                    "André, Measuring absolute salinity through density, refractive index, and sound speed traceability (thesis, 2023)",
                    "IOC, SCOR and IAPSO, Manuals and Guides 56 (2010) (TEOS-10)",
                    "Quan and Fry, Appl. Opt. 34 (1995) 3477",
                    "CRC Handbook of Chemistry and Physics, 102nd edition (the NaCl table)")
            .ranges(
                    "teos-10: up to 42 g/kg and -2 °C to 40 °C; by refractive index, up to 35.2 g/kg and 0 °C to 30 °C",
                    "nacl: up to 260 g/kg, at 20 °C. There is no NaCl table for the speed of sound")
            .inputs(MEASURED)
            .inputs(
                    SalinityParameters.SCALE,
                    SalinityParameters.FRACTION_LIMIT,
                    SalinityParameters.DENSITY_LIMIT,
                    SalinityParameters.INDEX_LIMIT)
            .tables(READINGS, SalinityParameters.OWN_TABLE)
            .results(SalinityParameters.SALINITY, Route.DENSITY.salinity, Route.INDEX.salinity, Route.SPEED.salinity)
            .results(Agreement.ofEachPair(List.of(Route.values())).stream()
                    .map(pair -> pair.difference)
                    .toArray(Parameter[]::new))
            .plots(PLOT, DIFFERENCES)
            .procedures(Example.procedure(
                    "salinity-series", "Samples on a density meter and a refractometer", "refractometer.yaml"))
            .examples(
                    Example.of("salinity-nacl", "Eight NaCl solutions by density", "readings.csv", "table.csv"),
                    Example.of(
                            "salinity-two-routes",
                            "The same by density and refractive index",
                            "readings.csv",
                            "table.csv"),
                    Example.of("salinity-seawater", "Seawater by three routes, with repeats", "readings.csv"))
            .correction(MESSAGES.get("corrected-repeats"), job -> job.repeats(SalinityParameters.SAMPLE))
            .correction(
                    MESSAGES.get("corrected-routes"),
                    job -> job.text(SalinityParameters.SCALE).equals(SalinityParameters.NACL)
                            && Stream.of(Route.values())
                                            .filter(route -> job.has(route.reading))
                                            .count()
                                    > 1)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public void calculate(Inputs inputs, Outputs outputs) {
        Optional<Readings> table = inputs.has(READINGS) ? Optional.of(inputs.table(READINGS)) : Optional.empty();
        boolean nacl = inputs.text(SalinityParameters.SCALE).equals(SalinityParameters.NACL);
        List<Route> routes = new ArrayList<>(Stream.of(Route.values())
                .filter(route -> isGiven(route.reading, inputs, table))
                .toList());
        if (routes.isEmpty()) {
            throw new InputException(MESSAGES.get("no-route"));
        }
        if (nacl && routes.remove(Route.SPEED)) {
            if (routes.isEmpty()) {
                throw inputs.problem(SalinityParameters.SCALE, MESSAGES.get("no-nacl-table"));
            }
            outputs.warn(MESSAGES.get("route-skipped"));
        }
        SalinityScale scale = nacl ? new NaclScale(inputs, routes) : new SeawaterScale();
        outputs.state(MESSAGES.get("scale"), scale.meaning());

        List<Conversion> conversions = routes.stream()
                .map(route -> new Conversion(
                        route,
                        isGiven(route.correction, inputs, table),
                        route.salinity.renamed(
                                (routes.size() == 1 ? SalinityParameters.SALINITY : route.salinity).name(),
                                route.salinity.label() + " (" + scale.name() + ")")))
                .toList();
        Run run = new Run(scale, conversions, Agreement.ofEachPair(routes), outputs);
        SalinitySample.all(inputs, table).forEachOrdered(run::add);
        Agreement.tabulate(run.pairs, outputs);
        run.pairs.forEach(pair -> pair.check(outputs));
    }

    private static boolean isGiven(Parameter parameter, Inputs inputs, Optional<Readings> table) {
        return inputs.has(parameter) || table.isPresent() && table.get().has(parameter);
    }

    private record Conversion(Route route, boolean corrected, Parameter result) {}

    /** Takes the samples in turn. */
    private static final class Run {
        final List<Agreement> pairs;
        private final SalinityScale scale;
        private final List<Conversion> conversions;
        private final Outputs outputs;
        private int count;

        Run(SalinityScale scale, List<Conversion> conversions, List<Agreement> pairs, Outputs outputs) {
            this.scale = scale;
            this.conversions = conversions;
            this.pairs = pairs;
            this.outputs = outputs;
        }

        void add(SalinitySample sample) {
            count++;
            Map<Route, Quantity> found = new EnumMap<>(Route.class);
            for (Conversion conversion : conversions) {
                Quantity salinity = convert(conversion, sample);
                found.put(conversion.route(), salinity);
                outputs.point(
                        PLOT,
                        "Salinity",
                        NUMBER,
                        count,
                        conversion.route().salinity.label(),
                        sample.report(outputs, conversion.result(), salinity));
            }
            for (Agreement pair : pairs) {
                Quantity first = found.get(pair.first);
                Result difference = sample.report(outputs, pair.difference, first.minus(found.get(pair.second)));
                pair.add(sample, difference);
                outputs.point(
                        DIFFERENCES,
                        "Difference of the routes",
                        SalinityParameters.SALINITY,
                        first.value(),
                        pair.difference.label(),
                        difference);
            }
        }

        /** Each repeat is converted at its own temperature, so that a bath's wandering does not count as scatter. */
        private Quantity convert(Conversion conversion, SalinitySample sample) {
            Route route = conversion.route();
            List<Quantity> repeats = sample.eachRepeat(row -> {
                Quantity reading = row.apply(route.reading);
                Quantity corrected = conversion.corrected() ? reading.plus(row.apply(route.correction)) : reading;
                return scale.salinity(route, corrected, row, sample.warnings(outputs));
            });
            if (repeats.size() == 1) {
                return repeats.get(0);
            }
            Term scatter = Repeats.sample(repeats).term().named(repeats.size() + " determinations");
            Unit unit = SalinityParameters.SALINITY.unit().orElseThrow();
            return Quantity.mean(repeats)
                    .plus(Input.ofSi("repeatability by " + route.words, 0, unit, List.of(scatter)));
        }
    }
}
