package org.meniscus.api.report;

import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.internal.RowLabels;
import org.meniscus.uncertainty.message.Message;

/** One labelled line of a report. Two that read the same are equal, whatever their codes. */
public record Statement(Message labelMessage, Message textMessage) {
    public Statement(String label, String text) {
        this(Message.plain(label), Message.plain(text));
    }

    public String label() {
        return labelMessage.text();
    }

    public String text() {
        return textMessage.text();
    }

    /** The code of its label, apart from any row, or else that of its text. It is empty if both are plain. */
    public String code() {
        return RowLabels.code(labelMessage, textMessage);
    }

    /** The same about one row of a table, counted from one. */
    public Statement ofRow(int row) {
        return new Statement(RowLabels.of(labelMessage, row), textMessage);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Statement that && label().equals(that.label()) && text().equals(that.text());
    }

    @Override
    public int hashCode() {
        return 31 * label().hashCode() + text().hashCode();
    }

    @Override
    public String toString() {
        return "Statement[label=" + label() + ", text=" + text() + "]";
    }
}
