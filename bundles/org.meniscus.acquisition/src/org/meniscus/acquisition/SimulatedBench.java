package org.meniscus.acquisition;

import static org.meniscus.acquisition.internal.AcquisitionMessages.MESSAGES;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.SimulatedWorld;
import org.meniscus.job.TypedValues;
import org.meniscus.uncertainty.Unit;

/** What the instruments of one run share: the clock, and the quantities that their simulators measure. */
public final class SimulatedBench implements SimulatedWorld {
    /** An exponential approach, in SI. */
    private record Course(Unit unit, double from, double to, double since, double timeConstant) {
        double at(double time) {
            return timeConstant <= 0 ? to : to + (from - to) * Math.exp((since - time) / timeConstant);
        }
    }

    private final InstrumentClock clock;
    private final Map<String, Course> courses = new HashMap<>();

    public SimulatedBench(InstrumentClock clock) {
        this.clock = clock;
    }

    public InstrumentClock clock() {
        return clock;
    }

    /** Sets a quantity as a user writes it, such as {@code 200.0003 g}. */
    public void set(String quantity, String text) {
        Unit unit = TypedValues.unit(text);
        double si = TypedValues.quantity(Parameter.anyQuantity(quantity, quantity), text);
        put(quantity, new Course(unit, si, si, 0, 0));
    }

    @Override
    public void set(String quantity, double value, String unit) {
        approach(quantity, value, value, unit, Duration.ZERO);
    }

    @Override
    public double get(String quantity, String unit, double otherwise) {
        return get(quantity, Unit.of(unit), otherwise);
    }

    public synchronized double get(String quantity, Unit unit, double otherwise) {
        if (!courses.containsKey(quantity)) {
            return otherwise;
        }
        Course course = courses.get(quantity);
        if (!course.unit().hasDimensionOf(unit)) {
            throw new InputException(
                    MESSAGES.get("simulated-unit", quantity, course.unit().symbol(), unit.symbol()));
        }
        return unit.fromSi(course.at(clock.seconds()));
    }

    @Override
    public synchronized void approach(
            String quantity, double start, double target, String unit, Duration timeConstant) {
        Unit parsed = Unit.of(unit);
        double from = parsed.toSi(get(quantity, parsed, start));
        put(
                quantity,
                new Course(parsed, from, parsed.toSi(target), clock.seconds(), InstrumentClock.seconds(timeConstant)));
    }

    private synchronized void put(String quantity, Course course) {
        courses.put(quantity, course);
    }
}
