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
            String shared = sharedSentences(rows);
            blocks.add(new Block.Heading(2, Particulars.capitalised(name)));
            if (!shared.isEmpty()) {
                blocks.add(new Block.Paragraph("For every row: " + shared.strip()));
            }
            blocks.add(table("Row", rows, shared.length()));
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
                                        check.message().substring(skipped))))
                        .toList());
    }

    /** The whole sentences that all the messages start with. */
    private static String sharedSentences(List<Check> checks) {
        String shared = checks.get(0).message();
        do {
            int end = shared.lastIndexOf(". ", shared.length() - 3);
            shared = end < 0 ? "" : shared.substring(0, end + 2);
        } while (!startsAll(shared, checks));
        return shared;
    }

    private static boolean startsAll(String start, List<Check> checks) {
        return checks.stream().allMatch(check -> check.message().startsWith(start));
    }
}
