package org.meniscus.records.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meniscus.api.report.Check;
import org.meniscus.uncertainty.message.Message;

/**
 * Gives codes to what the first release stored as English alone. It is the only code that reads a sentence, and is not
 * for anything that was stored with codes. Its patterns are that release's, so they do not follow the catalogues. Of
 * the warnings it knows those that the records act on; the others stay plain text. No text is changed.
 */
final class VersionOneTexts {
    /** The groups of the pattern are the arguments. */
    private record Wording(String code, Pattern pattern) {
        Wording(String code, String pattern) {
            this(code, Pattern.compile(pattern, Pattern.DOTALL));
        }

        Optional<Message> read(String text) {
            Matcher matcher = pattern.matcher(text);
            if (!matcher.matches()) {
                return Optional.empty();
            }
            List<Message> arguments = new ArrayList<>();
            for (int group = 1; group <= matcher.groupCount(); group++) {
                arguments.add(Message.plain(matcher.group(group)));
            }
            return Optional.of(new Message(code, arguments, List.of(), text));
        }
    }

    private static final String OVERDUE = " was overdue on ([\\d-]+): its certificate (.*) held until ([\\d-]+)\\.";
    private static final String REVISED = " is used in revision (\\d+), which revision (\\d+) ";
    private static final String JAR = " ([^ ,]+), SHA-256 (\\w+)";
    private static final List<Wording> WARNINGS = List.of(
            new Wording("records.standard-overdue", "The standard (.+?)" + OVERDUE),
            new Wording("records.instrument-overdue", "The instrument (.+?)" + OVERDUE),
            new Wording("records.record-unapproved", "The record (\\S+) had not been approved when it was used\\."),
            new Wording("records.record-superseded", "The record (\\S+)" + REVISED + "supersedes\\."),
            new Wording("records.standard-corrected", "The standard (\\S+)" + REVISED + "corrects\\."));
    private static final Wording IN_THE_RUN = new Wording("job.in-the-run", "In the run");
    private static final List<Wording> PLACES =
            List.of(IN_THE_RUN, new Wording("records.in-record", "In the record (\\S+)"));
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) (?=.)");
    private static final Pattern CALCULATOR = Pattern.compile("\\S+");
    private static final Pattern OF_ROW = Pattern.compile("(.*), row ([1-9]\\d{0,8})", Pattern.DOTALL);

    private static final Wording CONFORMITY = new Wording("engine.conformity", "conformity of (.+)");

    private static final List<Wording> OF_RECORDS = List.of(
            new Wording("records.saved", "Saved: (.*)"),
            new Wording("records.amended", "Amended: (.*)"),
            new Wording("records.run-begun", "Begun: (.*)"));
    private static final List<Wording> OF_APPROVALS = List.of(new Wording("records.approved", "Approved"));
    private static final List<Wording> OF_STANDARDS =
            List.of(new Wording("records.registered", "Registered"), new Wording("records.revised", "Revised: (.*)"));
    private static final List<Wording> OF_RUN_ENDS = List.of(
            new Wording("records.run-ended", "Ended, (\\w+), after (\\d+) readings\\."),
            new Wording("records.run-ended-because", "Ended, (\\w+), after (\\d+) readings\\. (.*)"));
    private static final List<Wording> OF_PLUGINS = List.of(
            new Wording("install.installed", "installed" + JAR),
            new Wording("install.removed", "removed" + JAR),
            new Wording("install.approved", "approved" + JAR),
            new Wording("install.approved-because", "approved" + JAR + ": (.*)"),
            new Wording("install.revoked", "approval revoked for" + JAR),
            new Wording("install.revoked-because", "approval revoked for" + JAR + ": (.*)"));

    private static final Wording VALIDATED = new Wording("install.validated", "(.*) Report: SHA-256 (\\w+)");
    private static final String EXAMPLES = ": (\\d+) of (\\d+) examples give the expected values\\.";
    private static final List<Wording> OUTCOMES = List.of(
            new Wording("install.validation-passed", "Passed" + EXAMPLES),
            new Wording("install.validation-failed", "FAILED" + EXAMPLES));

    private VersionOneTexts() {}

    static Message warning(String text) {
        return warning(text, false);
    }

    /** @param kind of the entry */
    static Message event(String kind, String text) {
        List<Wording> wordings = switch (kind) {
            case "record" -> OF_RECORDS;
            case "approval" -> OF_APPROVALS;
            case "standard" -> OF_STANDARDS;
            case "end of run" -> OF_RUN_ENDS;
            case "plug-in" -> OF_PLUGINS;
            default -> List.of();
        };
        return first(wordings, text)
                .or(() -> kind.equals("plug-in") ? validation(text) : Optional.empty())
                .orElse(Message.plain(text));
    }

    /** Finds the row and the sentences, by which a certificate gathers the checks of a long table. */
    static Check check(Check stored) {
        Matcher name = OF_ROW.matcher(stored.name());
        if (!name.matches()) {
            return new Check(requirement(stored.name()), stored.passed(), stored.reason());
        }
        List<Message> sentences =
                SENTENCE_END.splitAsStream(stored.message()).map(Message::plain).toList();
        Check check = new Check(requirement(name.group(1)), stored.passed(), Message.join(" ", sentences));
        return CheckFormat.ofRow(check, Integer.parseInt(name.group(2)), stored.name());
    }

    private static Message requirement(String name) {
        return CONFORMITY.read(name).orElse(Message.plain(name));
    }

    /** @param ofStep whether it may start with the id of the calculator that a step of a procedure ran */
    private static Message warning(String text, boolean ofStep) {
        int colon = text.indexOf(": ");
        if (colon > 0) {
            String start = text.substring(0, colon);
            String rest = text.substring(colon + 2);
            Optional<Message> place = first(PLACES, start);
            if (place.isPresent()) {
                return warning(rest, place.get().code().equals(IN_THE_RUN.code()))
                        .at(place.get());
            }
            if (ofStep && CALCULATOR.matcher(start).matches()) {
                return warning(rest, false).at(start);
            }
        }
        return first(WARNINGS, text).orElse(Message.plain(text));
    }

    private static Optional<Message> validation(String text) {
        return VALIDATED
                .read(text)
                .flatMap(event -> first(OUTCOMES, event.arguments().get(0).text())
                        .map(outcome -> new Message(
                                event.code(), List.of(outcome, event.arguments().get(1)), List.of(), text)));
    }

    private static Optional<Message> first(List<Wording> wordings, String text) {
        return wordings.stream().flatMap(wording -> wording.read(text).stream()).findFirst();
    }
}
