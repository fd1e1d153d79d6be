package org.meniscus.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.meniscus.acquisition.InstrumentClock;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.acquisition.InstrumentState;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Driver;
import org.meniscus.api.instrument.DriverDeclaration;
import org.meniscus.api.instrument.InstrumentException;
import org.meniscus.api.instrument.InstrumentException.Failure;
import org.meniscus.api.instrument.LineSettings;
import org.meniscus.api.instrument.Reading;
import org.meniscus.api.instrument.Simulation;
import org.meniscus.api.instrument.Wire;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.job.TypedValues;
import org.meniscus.uncertainty.Unit;

/** What every driver must do, tried against its own simulator. Call it from a unit test, once for each mode. */
public final class DriverContract {
    private static final int READINGS = 4;
    private static final int MOST_TO_RECOVER = 12;
    private static final int MOST_COMMANDS_DELAYED = 12;
    private static final int GARBLED_READINGS = 150;

    private final Driver driver;
    private final List<String> settings;

    private DriverContract(Driver driver, List<String> settings) {
        this.driver = driver;
        this.settings = settings;
    }

    /** @throws AssertionError that says which rule is broken */
    public static void check(Driver driver, String... settings) {
        DriverContract contract = new DriverContract(driver, List.of(settings));
        contract.describesItself();
        contract.readsTheSameOnABadLineAndInAnyLocale();
        contract.neverTakesALateReplyForTheNext();
        contract.givesNoNumberOutOfRange();
        contract.marksAGapAndRecovers();
        contract.survivesGarbledReplies();
        contract.guardsItsOutputs();
    }

    private void describesItself() {
        try (Rig rig = rig()) {
            DriverDeclaration declaration = rig.instrument().declaration();
            require(
                    !declaration.title().isBlank() && !declaration.sources().isEmpty(),
                    "It needs a title and a source");
            require(!declaration.channels().isEmpty(), "It needs a channel, if only one that reads a set-point back");
            InstrumentUsed used = rig.connect();
            require(
                    used.serialNumber().isEmpty() || used.serialNumber().equals(Simulation.SERIAL_NUMBER),
                    "Its simulator must give Simulation.SERIAL_NUMBER");
        }
    }

    private void readsTheSameOnABadLineAndInAnyLocale() {
        List<Object> plain = transcript();
        for (String fault : List.of("split", "empty-line", "no-block-end")) {
            require(plain.equals(transcript("sim-fault=" + fault)), "The fault " + fault + " changes its readings");
        }
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            require(plain.equals(transcript()), "Its commands or readings depend on the locale");
        } finally {
            Locale.setDefault(before);
        }
    }

    private List<Object> transcript(String... more) {
        try (Rig rig = rig(more)) {
            List<Object> seen = new ArrayList<>();
            for (int i = 0; i < READINGS; i++) {
                List<Reading> readings = rig.read();
                require(haveValues(readings), "Its simulator must give values " + List.of(more) + ": " + readings);
                readings.forEach(reading -> seen.add(reading.value()));
            }
            driveOutputs(rig);
            seen.add(rig.commands());
            return seen;
        }
    }

    /** The delayed reply carries a spike, by which it would be known if it turned up as a later reading. */
    private void neverTakesALateReplyForTheNext() {
        double normal;
        double spike;
        int commands;
        try (Rig rig = rig()) {
            normal = first(recover(rig, "connecting"));
            int before = rig.commands().size();
            rig.misbehave("spike:1");
            spike = Math.abs(first(rig.read()) - normal);
            commands = Math.min(rig.commands().size() - before, MOST_COMMANDS_DELAYED);
            rig.behave();
            // A channel that does not come from a sensor has no spike, and is only checked for recovery.
            spike = spike > 20 * Math.abs(first(rig.read()) - normal) ? spike : Double.POSITIVE_INFINITY;
        }
        for (int command = 1; command <= commands; command++) {
            for (double lateness : new double[] {1.5, 2.7, 4.5}) {
                try (Rig rig = rig("sim-delay=" + lateness * timeout() + " s")) {
                    rig.read();
                    rig.misbehave("spike:1");
                    rig.misbehave("late@" + command);
                    rig.read();
                    rig.behave();
                    double next = first(recover(rig, "a late reply"));
                    require(Math.abs(next - normal) < spike / 2, "It took a late reply for the next one");
                }
            }
        }
    }

    private void givesNoNumberOutOfRange() {
        for (String fault : List.of("overload", "underload")) {
            try (Rig rig = rig()) {
                rig.read();
                rig.misbehave(fault);
                List<Reading> readings = rig.read();
                boolean expressed = rig.instrument().simulator().orElseThrow().reportsRange();
                require(!expressed || !haveValues(readings), "An " + fault + " became a number: " + readings);
                rig.behave();
                recover(rig, fault);
            }
        }
    }

    private void marksAGapAndRecovers() {
        for (String fault : List.of("silent", "unplug@1", "endless@1", "flood@1", "joined@1", "reject@1")) {
            try (Rig rig = rig()) {
                rig.read();
                rig.misbehave(fault);
                List<Reading> readings = rig.read();
                requireNoCrash(rig, fault);
                if (fault.matches("silent|unplug.*|endless.*")) {
                    require(readings.stream().allMatch(each -> each.value().isEmpty()), fault + " gave " + readings);
                }
                rig.behave();
                recover(rig, fault);
            }
        }
    }

    private void survivesGarbledReplies() {
        try (Rig rig = rig()) {
            for (int i = 0; i < GARBLED_READINGS; i++) {
                rig.behave();
                rig.misbehave(i % 2 == 0 ? "garble:1" : "garble@" + (1 + i / 2 % MOST_COMMANDS_DELAYED));
                List<Reading> readings = rig.read();
                requireNoCrash(
                        rig, "the garbled reply " + Wire.escaped(readings.get(0).raw()));
                rig.behave();
                recover(rig, "a garbled reply");
            }
        }
        for (int seed = 0; seed < GARBLED_READINGS / 3; seed++) {
            try (Rig rig = rig("sim-seed=" + seed, "sim-fault=garble@" + (1 + seed % MOST_COMMANDS_DELAYED))) {
                rig.read();
                requireNoCrash(rig, "a garbled reply on connecting");
            }
        }
    }

    private void guardsItsOutputs() {
        try (Rig rig = rig()) {
            rig.connect();
            for (Parameter setPoint : rig.instrument().declaration().setPoints()) {
                if (isNumber(setPoint)) {
                    require(Double.isFinite(setPoint.highest() - setPoint.lowest()), setPoint + " needs both limits");
                    refuses(rig, setPoint, setPoint.highest() + Math.max(1, Math.abs(setPoint.highest())));
                }
            }
            driveOutputs(rig);
            recover(rig, "the safe state");
        }
    }

    private static void refuses(Rig rig, Parameter setPoint, double number) {
        int sent = rig.commands().size();
        try {
            rig.set(setPoint.name(), written(setPoint, number));
        } catch (InputException e) {
            require(rig.commands().size() == sent, "A refused " + setPoint + " must send nothing");
            return;
        }
        throw new AssertionError(setPoint + " took a value out of range");
    }

    /** The instrument may refuse a value or an action in its present state, but must understand it. */
    private static void driveOutputs(Rig rig) {
        DriverDeclaration declaration = rig.instrument().declaration();
        List<Runnable> steps = new ArrayList<>();
        for (Parameter setPoint : declaration.setPoints()) {
            if (isNumber(setPoint) && Double.isFinite(setPoint.highest() - setPoint.lowest())) {
                double middle = (setPoint.lowest() + setPoint.highest()) / 2;
                steps.add(() -> rig.set(setPoint.name(), written(setPoint, middle)));
            }
            setPoint.choices().forEach(choice -> steps.add(() -> rig.set(setPoint.name(), choice)));
        }
        declaration.actions().keySet().forEach(action -> steps.add(() -> rig.perform(action)));
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (InstrumentException e) {
                require(e.failure() == Failure.REFUSED, String.valueOf(e.getMessage()));
            }
        }
        rig.makeSafe();
    }

    private static boolean isNumber(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.QUANTITY || parameter.kind() == Parameter.Kind.INTEGER;
    }

    private static String written(Parameter parameter, double number) {
        return parameter.kind() == Parameter.Kind.INTEGER
                ? Long.toString(Math.round(number))
                : parameter.unit().orElse(Unit.ONE).append(Double.toString(number));
    }

    private List<Reading> recover(Rig rig, String after) {
        List<Reading> readings = rig.read();
        for (int i = 0; i < MOST_TO_RECOVER && !haveValues(readings); i++) {
            requireNoCrash(rig, after);
            if (rig.instrument().state().is(Failure.NO_CONNECTION)) {
                rig.pass(InstrumentClock.duration(timeout()));
            }
            readings = rig.read();
        }
        require(haveValues(readings), "It does not recover after " + after + ": " + readings);
        return readings;
    }

    private static void requireNoCrash(Rig rig, String cause) {
        InstrumentState state = rig.instrument().state();
        require(!state.is(Failure.DRIVER_FAULT), "It crashed on " + cause + ": " + state.reason());
    }

    private static boolean haveValues(List<Reading> readings) {
        return readings.stream().allMatch(reading -> reading.value().isPresent());
    }

    private static double first(List<Reading> readings) {
        return readings.get(0).value().orElse(Double.NaN);
    }

    private double timeout() {
        String text = driver.declaration()
                .lineSettings()
                .get(LineSettings.ALL.indexOf(LineSettings.TIMEOUT))
                .defaultText()
                .orElseThrow();
        String given = InstrumentSetup.of("", "", settings).settings().getOrDefault(LineSettings.TIMEOUT.name(), text);
        return TypedValues.quantity(LineSettings.TIMEOUT, given);
    }

    private Rig rig(String... more) {
        return Rig.simulated(
                driver, Stream.concat(settings.stream(), Stream.of(more)).toArray(String[]::new));
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new AssertionError(rule);
        }
    }
}
