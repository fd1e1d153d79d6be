package org.meniscus.workbench.internal.job;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.api.table.DataFile;
import org.meniscus.job.CarriedTerms;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Provenance;
import org.meniscus.uncertainty.message.Message;

/** A draft as stored properties. Unlike a job file, they can hold whatever is in the form, however unfinished. */
final class Snapshot {
    private static final String VERSION = "1";

    private final Properties values;

    private Snapshot(Properties values) {
        this.values = values;
    }

    static Properties of(Draft open, Optional<Path> file) {
        CarriedValues carried = open.carried();
        Draft draft = marked(open, carried.provenance());
        Snapshot snapshot = new Snapshot(new Properties());
        snapshot.put(
                "job",
                List.of(
                        VERSION,
                        draft.calculator(),
                        draft.origin().title(),
                        file.map(Path::toString).orElse("")));
        int count = 0;
        for (Field field : draft.fields()) {
            FieldText stated = field.stated();
            if (!stated.isBlank() || field.section() == Field.Section.OTHER) {
                snapshot.put(
                        "field." + count++,
                        List.of(
                                field.section().name(),
                                field.name(),
                                stated.value(),
                                stated.uncertainty().name(),
                                stated.size(),
                                stated.k()));
            }
        }
        snapshot.put("example", draft.exampleDetails().stream().map(Field::key).toList());
        count = 0;
        for (Map.Entry<String, TableSource> table : draft.readings().entrySet()) {
            snapshot.putTable("table." + count++, table.getKey(), table.getValue());
        }
        CarriedTerms.file(carried).ifPresent(terms -> snapshot.values.setProperty(CarriedTerms.KEY, terms.text()));
        return snapshot.values;
    }

    /** Like a job file, a copy cannot vouch for a run, so it has the simulated mark and the remarks as its own. */
    private static Draft marked(Draft draft, Provenance provenance) {
        Draft marked = provenance.simulated() ? draft.markedSimulated() : draft;
        if (provenance.remarks().isEmpty()) {
            return marked;
        }
        String own = draft.field("detail.remarks")
                .map(field -> field.stated().value())
                .orElse("");
        String all = (own + " " + String.join(" ", provenance.remarks())).strip();
        return Drafts.holding(marked, Field.Section.DETAIL, "remarks", FieldText.of(all));
    }

    /** @throws RuntimeException if they are damaged or of a later version, or the calculator is missing */
    static Draft read(Properties values, Function<String, Declaration> calculators) {
        Snapshot snapshot = new Snapshot(values);
        List<String> job = snapshot.get("job");
        if (!job.get(0).equals(VERSION)) {
            throw new InputException(MESSAGES.get("later-version"));
        }
        Draft draft = Drafts.blank(job.get(1), calculators.apply(job.get(1)));
        for (List<String> row : snapshot.all("field.")) {
            FieldText stated =
                    new FieldText(row.get(2), FieldText.Uncertainty.valueOf(row.get(3)), row.get(4), row.get(5));
            draft = Drafts.holding(draft, Field.Section.valueOf(row.get(0)), row.get(1), stated);
        }
        for (int i = 0; values.containsKey("table." + i); i++) {
            draft = draft.withReadings(snapshot.get("table." + i).get(0), snapshot.table("table." + i));
        }
        List<Field> ofExample = snapshot.get("example").stream()
                .map(draft::field)
                .flatMap(Optional::stream)
                .toList();
        Optional<Path> file =
                Optional.of(job.get(3)).filter(name -> !name.isEmpty()).map(Path::of);
        CarriedValues carried = values.containsKey(CarriedTerms.KEY)
                ? CarriedTerms.read(DataFile.of(
                        CarriedTerms.FILE, values.getProperty(CarriedTerms.KEY).getBytes(StandardCharsets.UTF_8)))
                : CarriedValues.NONE;
        Draft.Origin origin = new Draft.Origin(job.get(2), file, !ofExample.isEmpty(), ofExample, Map.of(), carried);
        return new Draft(draft.calculator(), draft.declaration(), origin, draft.fields(), draft.readings());
    }

    private void putTable(String key, String name, TableSource source) {
        String bytes =
                source.edited().isPresent() ? "" : Base64.getEncoder().encodeToString(TableSource.bytes(source.file()));
        put(key, List.of(name, source.file().name(), source.problem().text(), bytes, source.run()));
        putPairs(key + ".option.", source.options());
        putPairs(key + ".excluded.", source.excluded());
        source.edited().ifPresent(cells -> {
            put(key + ".edited", List.of());
            for (int i = 0; i < cells.headings().size(); i++) {
                put(
                        key + ".heading." + i,
                        List.of(
                                cells.headings().get(i).name(),
                                cells.headings().get(i).unit()));
            }
            for (int i = 0; i < cells.rows().size(); i++) {
                put(key + ".row." + i, cells.rows().get(i));
            }
        });
    }

    private TableSource table(String key) {
        List<String> table = get(key);
        Map<String, String> options = new HashMap<>();
        all(key + ".option.").forEach(pair -> options.put(pair.get(0), pair.get(1)));
        SortedMap<Integer, String> excluded = new TreeMap<>();
        all(key + ".excluded.").forEach(pair -> excluded.put(Integer.valueOf(pair.get(0)), pair.get(1)));
        EditableTable cells = new EditableTable(
                all(key + ".heading.").stream()
                        .map(pair -> new EditableTable.Heading(pair.get(0), pair.get(1)))
                        .toList(),
                all(key + ".row."));
        return new TableSource(
                DataFile.of(table.get(1), Base64.getDecoder().decode(table.get(3))),
                table.size() > 4 ? table.get(4) : "",
                options,
                problem(table.get(1), table.get(2)),
                values.containsKey(key + ".edited") ? Optional.of(cells) : Optional.empty(),
                excluded);
    }

    private void putPairs(String prefix, Map<?, String> pairs) {
        int count = 0;
        for (Map.Entry<?, String> pair : pairs.entrySet()) {
            put(prefix + count++, List.of(String.valueOf(pair.getKey()), pair.getValue()));
        }
    }

    /** Bars separate the texts. */
    private void put(String key, List<String> texts) {
        values.setProperty(
                key,
                texts.stream()
                        .map(text -> text.replace("%", "%25").replace("|", "%7C"))
                        .collect(Collectors.joining("|")));
    }

    private List<String> get(String key) {
        return Arrays.stream(values.getProperty(key, "").split("\\|", -1))
                .map(text -> text.replace("%7C", "|").replace("%25", "%"))
                .toList();
    }

    private List<List<String>> all(String prefix) {
        return IntStream.iterate(0, i -> values.containsKey(prefix + i), i -> i + 1)
                .mapToObj(i -> get(prefix + i))
                .toList();
    }

    /** Only its text was kept. It gets its file back as its place, which ties it to the table. */
    private static Message problem(String file, String text) {
        return text.isEmpty()
                ? Message.EMPTY
                : Message.plain(text.replaceFirst("^" + Pattern.quote(file + ": "), ""))
                        .at(file);
    }
}
