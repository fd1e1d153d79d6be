package org.meniscus.api.calculator;

import java.util.List;
import org.meniscus.api.InputException;
import org.meniscus.api.Measurand;
import org.meniscus.api.Parameter;
import org.meniscus.uncertainty.Input;
import org.meniscus.uncertainty.Quantity;
import org.meniscus.uncertainty.message.Message;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A job's inputs, already checked against the declaration. Asking for one that is missing throws an
 * {@link InputException} that tells the user so. Implemented by the platform only.
 */
@ProviderType
public interface Inputs {
    /** Whether it has a value: its own, its default, or the current row's. */
    boolean has(Parameter parameter);

    /** The same input at every call, so that it is counted once. */
    Input quantity(Parameter parameter);

    /**
     * The input as the kind and at the conditions that its {@link Parameter#meaning()} needs, by the conversions that
     * are declared there. {@link #quantity} refuses a value that would need one.
     */
    default Quantity converted(Parameter parameter) {
        return quantity(parameter);
    }

    /** What the job's value for it says of itself, before any conversion. */
    default Measurand measurand(Parameter parameter) {
        return Measurand.UNSTATED;
    }

    int integer(Parameter parameter);

    /** A text, or a choice in its declared spelling. */
    String text(Parameter parameter);

    /** Whether the job gives this table. */
    boolean has(TableDeclaration table);

    Readings table(TableDeclaration table);

    /** The names of the undeclared inputs and columns, for a calculator that takes other inputs. */
    List<String> otherNames();

    /** An undeclared input, in the unit that it was given in. */
    Input other(String name);

    /** Whether the job says {@code exact: true} of it. A calculator that finds a budget incomplete asks before it warns. */
    default boolean isDeclaredExact(Parameter parameter) {
        return false;
    }

    /** An exception to throw, which names the input and where it was given. */
    InputException problem(Parameter parameter, String message);

    default InputException problem(Parameter parameter, Message message) {
        return problem(parameter, message.text());
    }
}
