package org.meniscus.api.report;

import java.util.Objects;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.internal.RowLabels;
import org.meniscus.uncertainty.message.Message;

/** A verdict on a requirement, with its reason. Two that read the same are equal, whatever their codes. */
public record Check(Message nameMessage, boolean passed, Message reason) {
    public Check(String name, boolean passed, String message) {
        this(Message.plain(name), passed, Message.plain(message));
    }

    public String name() {
        return nameMessage.text();
    }

    /** The text of its reason. */
    public String message() {
        return reason.text();
    }

    /** The code of its requirement, or else that of its reason. It is empty if both are plain. */
    public String code() {
        return RowLabels.code(nameMessage, reason);
    }

    /** Its name without the row. */
    public Message requirement() {
        return RowLabels.withoutRow(nameMessage);
    }

    /** The row of a table that it was made for, counted from one. */
    public OptionalInt row() {
        return RowLabels.row(nameMessage);
    }

    /** The same for one row of a table, counted from one. */
    public Check ofRow(int row) {
        return new Check(RowLabels.of(nameMessage, row), passed, reason);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Check that
                && name().equals(that.name())
                && passed == that.passed
                && message().equals(that.message());
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), passed, message());
    }

    @Override
    public String toString() {
        return "Check[name=" + name() + ", passed=" + passed + ", message=" + message() + "]";
    }
}
