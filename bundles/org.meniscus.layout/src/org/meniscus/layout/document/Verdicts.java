package org.meniscus.layout.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meniscus.api.report.Check;
import org.meniscus.layout.document.Grid.Head;
import org.meniscus.layout.document.Grid.Row;
import org.meniscus.layout.document.Grid.Tone;
import org.meniscus.uncertainty.message.Message;

/** Sets out the checks. One that is made for many rows has a table of its own, which says the rule only once. */
final class Verdicts {
    static final String HEADING = "Conformity and checks";

    private Verdicts() {}

    static List<Block> of(List<Check> checks) {
        Map<String, List<Check>> byRow = new LinkedHashMap<>();
        for (Check check : checks) {
            check.row()
                    .ifPresent(row -> byRow.computeIfAbsent(check.requirement().text(), key -> new ArrayList<>())
                            .add(new Check(Message.plain(Integer.toString(row)), check.passed(), check.reason())));
        }
        byRow.values().removeIf(rows -> rows.size() <= ResultTables.FEW);
        List<Check> single = checks.stream()
                .filter(check -> check.row().isEmpty()
                        || !byRow.containsKey(check.requirement().text()))
                .toList();
        List<Block> blocks = new ArrayList<>();
        if (!single.isEmpty()) {
            blocks.add(table("Requirement", single, 0));
        }
        byRow.forEach((name, rows) -> {
            int shared = sharedSentences(rows);
            blocks.add(new Block.Heading(2, Particulars.capitalised(name)));
            if (shared > 0) {
                blocks.add(new Block.Paragraph(
                        "For every row: " + text(rows.get(0).reason().parts().subList(0, shared))));
            }
            blocks.add(table("Row", rows, shared));
        });
        return blocks;
    }

    private static Grid table(String subject, List<Check> checks, int skipped) {
        return new Grid(
                checks.size() > ResultTables.FEW ? Grid.Size.COMPACT : Grid.Size.NORMAL,
                List.of(new Head(subject, false), new Head("Verdict", false), new Head("Rule and reason", false)),
                checks.stream()
                        .map(check -> new Row(
                                check.passed() ? Tone.PLAIN : Tone.FAILED,
                                List.of(
                                        check.name(),
                                        check.passed() ? "Passed" : "FAILED",
                                        reasonAfter(skipped, check.reason()))))
                        .toList());
    }

    private static String reasonAfter(int skipped, Message reason) {
        return skipped == 0
                ? reason.text()
                : text(reason.parts().subList(skipped, reason.parts().size()));
    }

    private static String text(List<Message> sentences) {
        return Message.join(" ", sentences).text();
    }

    /** How many of the sentences that the reasons are joined from they all start with. Each keeps its last. */
    private static int sharedSentences(List<Check> checks) {
        List<Message> first = checks.get(0).reason().parts();
        int shared = first.size();
        for (Check check : checks) {
            List<Message> own = check.reason().parts();
            int same = 0;
            while (same < Math.min(shared, own.size() - 1)
                    && own.get(same).text().equals(first.get(same).text())) {
                same++;
            }
            shared = same;
        }
        return shared;
    }
}
