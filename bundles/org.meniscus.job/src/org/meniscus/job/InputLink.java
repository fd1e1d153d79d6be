package org.meniscus.job;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.meniscus.api.table.Days;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.uncertainty.message.Message;

/**
 * An input that is given as <code>{standard: ID}</code> or <code>{record: ID, result: NAME}</code>.
 *
 * @param revision empty for the one that is in force
 * @param name of the standard's value or of the record's result; empty if the job leaves it open
 * @param row of the result
 * @param date the days to reckon a standard's drift and due date for, in place of the certificate's
 */
public record InputLink(
        boolean isRecord, String id, OptionalInt revision, String name, OptionalInt row, Optional<Days> date) {
    private static final String RECORD = "record";
    private static final String STANDARD = "standard";

    public static boolean isLink(YamlNode entry) {
        return entry instanceof Fields fields && (fields.has(RECORD) || fields.has(STANDARD));
    }

    /** Reads an entry that {@linkplain #isLink is a link}. Its {@code components} are the caller's to read. */
    public static InputLink of(String input, YamlNode entry) {
        Fields fields = entry.asFields(input);
        boolean isRecord = fields.has(RECORD);
        fields.allowing(
                input,
                isRecord
                        ? List.of(RECORD, "result", "row", "revision", "components", "kind", "conditions", "exact")
                        : List.of(STANDARD, "value", "revision", "date", "components", "kind", "conditions", "exact"));
        return new InputLink(
                isRecord,
                text(input, fields, isRecord ? RECORD : STANDARD),
                count(input, fields, "revision"),
                text(input, fields, isRecord ? "result" : "value"),
                count(input, fields, "row"),
                fields.get("date").map(typed -> typed.checked(input, () -> Days.parse(typed.asText(input)))));
    }

    /** The same link with nothing left open. */
    public InputLink pinned(int usedRevision, String usedName) {
        return new InputLink(isRecord, id, OptionalInt.of(usedRevision), usedName, row, date);
    }

    public InputLink on(LocalDate day) {
        return new InputLink(isRecord, id, revision, name, row, Optional.of(Days.of(day)));
    }

    /** Writes the name, the revision and the date into the entry that this link was read from. */
    public Fields writtenInto(Fields entry) {
        Fields named = name.isEmpty() ? entry : entry.with(isRecord ? "result" : "value", new YamlNode.Text(name, ""));
        Fields dated = date.map(day -> named.with("date", new YamlNode.Text(day.toString(), "")))
                .orElse(named);
        return revision.isEmpty() ? dated : dated.with("revision", new YamlNode.Text("" + revision.getAsInt(), ""));
    }

    /** As {@link #of} reads it. */
    public Fields entry() {
        Fields entry = Fields.EMPTY.with(isRecord ? RECORD : STANDARD, new YamlNode.Text(id, ""));
        return writtenInto(row.isEmpty() ? entry : entry.with("row", new YamlNode.Text("" + row.getAsInt(), "")));
    }

    /** Such as "standard W100" or "record 2026-0042". */
    public String source() {
        return (isRecord ? RECORD : STANDARD) + " " + id;
    }

    /** The {@link #source}, as a part of a sentence. */
    public Message sourceMessage() {
        return isRecord ? MESSAGES.get("record", id) : MESSAGES.get("standard", id);
    }

    private static String text(String input, Fields fields, String key) {
        return fields.get(key).map(entry -> entry.asText(input).strip()).orElse("");
    }

    private static OptionalInt count(String input, Fields fields, String key) {
        String typed = text(input, fields, key);
        if (fields.has(key) && !typed.matches("[1-9]\\d{0,8}")) {
            throw fields.problem(input, MESSAGES.get("bad-count", key));
        }
        return typed.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(typed));
    }
}
