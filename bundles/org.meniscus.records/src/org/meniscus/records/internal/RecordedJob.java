package org.meniscus.records.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.calculator.SavedJob;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.api.table.Column;
import org.meniscus.engine.FinishedCalculation;
import org.meniscus.files.YamlNode;
import org.meniscus.job.InputLink;
import org.meniscus.job.Job;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.message.Message;

/**
 * A record's job as a calculator's corrections ask about it.
 *
 * @param now empty if the job is refused
 */
public record RecordedJob(
        FinishedCalculation saved,
        Declaration declaration,
        boolean restsOnRecord,
        Optional<FinishedCalculation> now,
        Optional<Message> refusal)
        implements SavedJob {
    private static final Pattern UNCERTAIN =
            Pattern.compile("[(±]|\\+/?-|\\b(u|U|half-width|resolution|components|readings|record|standard):");

    @Override
    public boolean has(Parameter parameter) {
        return entry(parameter).isPresent() || column(parameter.name()).isPresent();
    }

    @Override
    public String text(Parameter parameter) {
        return entry(parameter)
                .filter(YamlNode.Text.class::isInstance)
                .map(entry -> entry.asText(parameter.name()).strip().toLowerCase(Locale.ROOT))
                .orElse("");
    }

    @Override
    public boolean isLinked(Parameter parameter) {
        return entry(parameter).filter(InputLink::isLink).isPresent();
    }

    @Override
    public boolean isUncertain(Parameter parameter) {
        return column("u " + parameter.name()).isPresent()
                || entry(parameter)
                        .filter(entry -> UNCERTAIN.matcher(entry.flow()).find())
                        .isPresent();
    }

    @Override
    public int rows(TableDeclaration table) {
        Map<String, TableFile> files = saved.origin().files();
        boolean main = !files.containsKey(table.name())
                && declaration.tables().stream()
                        .limit(1)
                        .anyMatch(first -> first.name().equals(table.name()));
        return Optional.ofNullable(files.get(main ? Job.MAIN_TABLE : table.name()))
                .map(file -> file.table().rowCount())
                .orElse(0);
    }

    @Override
    public boolean repeats(Parameter parameter) {
        return column(parameter.name())
                .filter(column -> IntStream.range(0, column.size())
                                .mapToObj(row ->
                                        Double.isNaN(column.number(row)) ? column.text(row) : "" + column.number(row))
                                .distinct()
                                .count()
                        < column.size())
                .isPresent();
    }

    @Override
    public boolean hasLargeOffset(Parameter parameter) {
        double[] values = column(parameter.name()).stream()
                .flatMapToDouble(RecordedJob::numbers)
                .toArray();
        double mean = Arrays.stream(values).average().orElse(0);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return Arrays.stream(values).distinct().count() > 1
                && Math.sqrt(squares / (values.length - 1)) < 1e-9 * Math.abs(mean);
    }

    @Override
    public int columnsIn(String... units) {
        return (int)
                columns().map(Column::unit).filter(List.of(units)::contains).count();
    }

    @Override
    public boolean losesCheck() {
        return now.filter(today -> today.checks().size() < saved.checks().size())
                .isPresent();
    }

    @Override
    public boolean isRefusedWith(String code) {
        return refusal.stream().anyMatch(message -> mentions(message, code));
    }

    static boolean mentions(Message message, String code) {
        return message.code().equals(code) || message.arguments().stream().anyMatch(part -> mentions(part, code));
    }

    static DoubleStream numbers(Column column) {
        return IntStream.range(0, column.size()).mapToDouble(column::number).filter(Double::isFinite);
    }

    Stream<Column> columns() {
        return saved.origin().files().values().stream().flatMap(file -> file.table().columns().stream());
    }

    private Optional<YamlNode> entry(Parameter parameter) {
        return saved.origin().job().inputs().get(parameter.name());
    }

    private Optional<Column> column(String name) {
        return columns()
                .filter(column -> plain(column.name()).equals(plain(name)))
                .findFirst();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_()-]", "");
    }
}
