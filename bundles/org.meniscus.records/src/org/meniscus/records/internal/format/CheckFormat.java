package org.meniscus.records.internal.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.api.report.Check;
import org.meniscus.uncertainty.message.Message;

/**
 * A calculation's checks. Each has its texts, and the numbers of its requirement and its reason in a list of messages.
 * The rows of a long table share these, which keeps a record of many rows small in memory.
 */
final class CheckFormat {
    private static final String SHARED = "checkMessages";

    private CheckFormat() {}

    static void put(JsonValue calculation, List<Check> checks) {
        Map<Message, Integer> numbers = new LinkedHashMap<>();
        calculation.put("checks", checks, check -> write(check, numbers));
        calculation.put(SHARED, numbers.keySet(), StoredMessages::write);
    }

    static List<Check> get(JsonValue calculation) {
        if (calculation.find(SHARED).isEmpty()) {
            return calculation.list(
                    "checks",
                    node -> VersionOneTexts.check(
                            new Check(node.text("name"), node.flag("passed"), node.text("message"))));
        }
        List<Message> messages = calculation.list(SHARED, StoredMessages::read);
        return calculation.list("checks", node -> read(node, messages));
    }

    /** @param shown the name as it was stored, which stands whatever today's catalogue says */
    static Check ofRow(Check check, int row, String shown) {
        Message name = check.ofRow(row).nameMessage();
        return new Check(new Message(name.code(), name.arguments(), List.of(), shown), check.passed(), check.reason());
    }

    private static JsonValue write(Check check, Map<Message, Integer> numbers) {
        JsonValue node = JsonValue.object()
                .put("name", check.name())
                .put("passed", check.passed())
                .put("message", check.message())
                .put("requirement", number(check.requirement(), numbers))
                .put("reason", number(check.reason(), numbers));
        check.row().ifPresent(row -> node.put("row", row));
        return node;
    }

    private static int number(Message message, Map<Message, Integer> numbers) {
        return numbers.computeIfAbsent(message, added -> numbers.size());
    }

    private static Check read(JsonValue node, List<Message> messages) {
        Check check = new Check(
                messages.get(node.integer("requirement")), node.flag("passed"), messages.get(node.integer("reason")));
        return node.find("row").isPresent() ? ofRow(check, node.integer("row"), node.text("name")) : check;
    }
}
