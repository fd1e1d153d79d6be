package org.meniscus.records.internal;

import static org.meniscus.records.internal.RecordsMessages.MESSAGES;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.meniscus.api.calculator.MethodCorrection;
import org.meniscus.api.report.Reference;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.Column;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Job;
import org.meniscus.plugins.PluginException;
import org.meniscus.plugins.PluginKind;
import org.meniscus.records.Difference;
import org.meniscus.uncertainty.message.Message;

/** Finds the corrections since format version 1 whose condition a record meets: its calculator's, then the platform's. */
public final class KnownCorrections {
    private static final Pattern ANGULAR_SPEED = Pattern.compile("(rad|°|deg) ?(/ ?s|[ ·*]s(\\^?-1|⁻¹))\\b");
    private static final Pattern LATE_BRACKET =
            Pattern.compile("(^|value: )[\"']?[-+]?[\\d.]+([eE][-+]?\\d+| ?[^\\d\\s(,.][^(,]*?) ?\\([\\d.]+\\)");
    private static final Pattern ANGLE_READINGS =
            Pattern.compile("(?=.*unit: [\"']?(°|deg|rad)[\"']?[,}]).*readings: \\[([^]]*)]");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final List<String> OTHER_MEASURAND = List.of(
            "engine.kind-converted",
            "engine.condition-referred",
            "engine.other-kind",
            "engine.other-kind-give",
            "engine.other-condition",
            "engine.other-condition-give");

    private final RecordedJob recorded;
    private final Job job;

    private KnownCorrections(RecordedJob recorded) {
        this.recorded = recorded;
        job = recorded.saved().origin().job();
    }

    public static List<Message> of(RecordedJob recorded, List<Difference> differences) {
        List<Message> found = new ArrayList<>();
        for (MethodCorrection correction : recorded.declaration().corrections()) {
            if (PluginException.guard(
                    PluginKind.CALCULATOR,
                    recorded.saved().calculator(),
                    () -> correction.applies().test(recorded))) {
                found.add(correction.message());
            }
        }
        KnownCorrections general = new KnownCorrections(recorded);
        if (recorded.refusal().isPresent()) {
            // What only changes a figure is no reason for a refusal.
            found.removeIf(message -> !general.explainsRefusal(message));
        } else {
            general.addOfFigures(found, differences);
        }
        general.addOfInputs(found);
        return List.copyOf(found);
    }

    /** A correction explains a refusal if it would not apply without that. */
    private boolean explainsRefusal(Message message) {
        RecordedJob accepted = new RecordedJob(
                recorded.saved(), recorded.declaration(), recorded.restsOnRecord(), Optional.empty(), Optional.empty());
        return recorded.declaration().corrections().stream()
                .anyMatch(each ->
                        each.message().equals(message) && !each.applies().test(accepted));
    }

    private void addOfFigures(List<Message> found, List<Difference> differences) {
        if (recorded.saved().origin().lab().capabilities().stream().anyMatch(this::isForCalculator)) {
            found.add(MESSAGES.get("corrected-capability"));
        }
        if (differences.stream().anyMatch(VersionOneChanges::passesNow)) {
            found.add(MESSAGES.get("corrected-limit"));
        }
        if (hasAnglesAcrossTheEnd()) {
            found.add(MESSAGES.get("corrected-angles"));
        }
    }

    private void addOfInputs(List<Message> found) {
        Stream<String> units = Stream.concat(
                recorded.columns().map(Column::unit),
                Stream.of(job.settings().section("units").flow()));
        if (Stream.concat(entries(), units)
                .anyMatch(text -> ANGULAR_SPEED.matcher(text).find())) {
            found.add(MESSAGES.get("corrected-radians"));
        }
        if (entries().anyMatch(text -> LATE_BRACKET.matcher(text).find())) {
            found.add(MESSAGES.get("corrected-bracket"));
        }
        if (LinkDates.isNotOneIsoDay(job)
                && recorded.saved().traceability().stream().anyMatch(each -> each.kind() != Reference.Kind.RECORD)) {
            found.add(MESSAGES.get("corrected-date"));
        }
        if (OTHER_MEASURAND.stream().anyMatch(code -> said().anyMatch(each -> RecordedJob.mentions(each, code)))) {
            found.add(MESSAGES.get("corrected-measurand"));
        }
        if (recorded.isRefusedWith("engine.result-impossible")) {
            found.add(MESSAGES.get("corrected-impossible"));
        }
    }

    private boolean isForCalculator(YamlNode capability) {
        return capability instanceof Fields fields
                && fields.get("calculator")
                        .filter(name -> name.asText("calculator").equals(job.calculator()))
                        .isPresent();
    }

    private boolean hasAnglesAcrossTheEnd() {
        return recorded.columns().anyMatch(column -> spansHalfCircle(column.unit(), RecordedJob.numbers(column)))
                || entries()
                        .map(ANGLE_READINGS::matcher)
                        .filter(Matcher::lookingAt)
                        .anyMatch(readings -> spansHalfCircle(
                                readings.group(1),
                                NUMBER.matcher(readings.group(2))
                                        .results()
                                        .mapToDouble(each -> Double.parseDouble(each.group()))));
    }

    private static boolean spansHalfCircle(String unit, DoubleStream angles) {
        if (!List.of("°", "deg", "rad").contains(unit)) {
            return false;
        }
        DoubleSummaryStatistics range = angles.summaryStatistics();
        return range.getMax() - range.getMin() > (unit.equals("rad") ? Math.PI : 180);
    }

    private Stream<String> entries() {
        return job.inputs().fields().values().stream().map(YamlNode::flow);
    }

    /** All that today's run says in words. */
    private Stream<Message> said() {
        return Stream.concat(
                recorded.refusal().stream(),
                recorded.now().stream()
                        .flatMap(now -> Stream.concat(
                                now.notices().stream(),
                                Stream.concat(now.conditions().stream(), now.findings().stream())
                                        .map(Statement::textMessage))));
    }
}
