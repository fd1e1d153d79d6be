package org.meniscus.job;

import static org.meniscus.job.internal.JobMessages.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.internal.TermsReader;
import org.meniscus.job.internal.TermsWriter;
import org.meniscus.uncertainty.message.Message;

/**
 * Carried quantities as a list of entries, which a record and a job's file of terms both hold. Each random effect is
 * listed once, and the values name it by its number. Provenance is not among them.
 */
public final class CarriedTerms {
    /** The key under which a job names its file of terms. */
    public static final String KEY = "carried-terms";

    public static final String FILE = KEY + ".yaml";

    private static final String HEADING = """
            # What a job and its CSV files cannot hold: the random effects behind each value that a procedure gave.
            # Values that share an effect are correlated. Meniscus wrote this, one entry to a line. Do not edit it.
            """;

    private CarriedTerms() {}

    /** With the slopes, which mean something only beside the standards and records of one lab. */
    public static List<Fields> entries(CarriedValues values) {
        return new TermsWriter(true).write(values);
    }

    public static CarriedValues of(List<Fields> entries) {
        TermsReader reader = new TermsReader(true);
        entries.forEach(reader::read);
        return reader.values();
    }

    /** Empty if no value has a term, so that the job and its tables say all. */
    public static Optional<DataFile> file(CarriedValues values) {
        Map<String, CarriedInput> inputs = new LinkedHashMap<>(values.inputs());
        inputs.values().removeIf(input -> !hasTerms(input.quantity().stream()));
        List<CarriedTable> tables = values.tables().stream()
                .filter(table -> hasTerms(table.cells().values().stream().flatMap(List::stream)))
                .toList();
        CarriedValues uncertain = new CarriedValues(inputs, tables);
        if (uncertain.isEmpty()) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder(HEADING);
        new TermsWriter(false)
                .write(uncertain)
                .forEach(entry -> text.append("- ").append(entry.flow()).append('\n'));
        return Optional.of(DataFile.of(FILE, text.toString().getBytes(StandardCharsets.UTF_8)));
    }

    /** It is read line by line, since a long run gives more than a job file may hold. */
    public static CarriedValues read(DataFile file) {
        TermsReader reader = new TermsReader(false);
        List<String> lines = file.text().lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                    reader.read(YamlNode.typed(KEY, lines.get(i).replaceFirst("^- ", ""))
                            .asFields(KEY));
                }
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                throw new InputException(MESSAGES.get("terms-damaged", Message.of(e))
                        .at(MESSAGES.get("terms-line", file.name(), i + 1)));
            }
        }
        if (reader.values().isEmpty()) {
            throw new InputException(MESSAGES.get("terms-empty").at(file.name()));
        }
        return reader.values();
    }

    private static boolean hasTerms(Stream<CarriedQuantity> quantities) {
        return quantities.anyMatch(quantity -> !quantity.terms().isEmpty());
    }
}
