package org.meniscus.engine.internal.input;

import static org.meniscus.engine.internal.EngineMessages.MESSAGES;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meniscus.api.InputException;
import org.meniscus.api.table.Column;
import org.meniscus.files.Names;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedTable;
import org.meniscus.tables.TableFile;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.Unit;
import org.meniscus.uncertainty.message.Message;

/** Finds a file's columns by name, and remembers which were read so that the others can be reported. */
final class Columns {
    private final TableFile file;
    private final int[] rows;
    private final Optional<CarriedTable> carried;
    private final EffectIds ids;
    private final List<String> names;
    private final List<String> keys;
    private final Map<String, Boolean> present = new HashMap<>();
    private final BitSet read = new BitSet();

    /** @param rows where each of its rows stood before any was excluded, counted from zero */
    Columns(TableFile file, int[] rows, Optional<CarriedTable> carried, EffectIds ids) {
        this.carried = carried;
        this.ids = ids;
        this.rows = rows;
        this.file = file;
        names = file.table().columns().stream().map(Column::name).toList();
        keys = names.stream().map(Names::key).toList();
        // The times of a run are there unasked, so leaving them unused is no slip.
        read.set(0, file.headerLine() == 0);
    }

    /** The typed values of a column's rows that count; empty if it has none. */
    List<CarriedQuantity> carried(int index) {
        int number = file.columnNumbers()[index];
        return carried.filter(table -> table.cells().containsKey(number))
                .map(table -> IntStream.of(rows)
                        .mapToObj(table.cells().get(number)::get)
                        .toList())
                .orElse(List.of());
    }

    EffectIds ids(int index) {
        return ids.within(file.columnNumbers()[index]);
    }

    TableFile file() {
        return file;
    }

    /** What a row is called: its number from one, with the excluded rows counted. */
    int number(int row) {
        return rows[row] + 1;
    }

    List<String> names() {
        return names;
    }

    List<String> names(Unit like) {
        return file.table().columns().stream()
                .filter(column -> hasDimension(column, like))
                .map(Column::name)
                .filter(name -> subject(name).isEmpty() || !has(subject(name)))
                .toList();
    }

    private static boolean hasDimension(Column column, Unit like) {
        try {
            return (column.unit().isEmpty() ? Unit.ONE : Unit.of(column.unit())).hasDimensionOf(like);
        } catch (InvalidValueException unknownUnit) {
            return false;
        }
    }

    boolean isFilled(int row, String name) {
        OptionalInt index = find(name);
        return index.isPresent()
                && !file.table().columns().get(index.getAsInt()).text(row).isEmpty();
    }

    boolean has(String name) {
        return present.computeIfAbsent(name, asked -> keys.contains(Names.key(asked)));
    }

    /** Where names such as {@code v} and {@code V} both occur, the exact spelling decides. */
    OptionalInt find(String name) {
        String key = Names.key(name);
        return only(() -> Message.plain(name), header -> Names.key(header).equals(key), name::equals);
    }

    /** The column {@code u name} or {@code U name}. */
    OptionalInt findUncertainty(String name) {
        String key = Names.key(name);
        return only(
                MESSAGES.later("uncertainty-of", name),
                header ->
                        !subject(header).isEmpty() && Names.key(subject(header)).equals(key),
                header -> subject(header).equals(name));
    }

    Column take(int index) {
        read.set(index);
        return file.table().columns().get(index);
    }

    InputException missing(String name) {
        List<String> unread = unread().mapToObj(names::get).toList();
        Message problem = Names.closest(name, unread)
                .map(typed -> MESSAGES.get("column-misspelt", name, typed))
                .orElseGet(() -> MESSAGES.get("column-missing", name, String.join(", ", names)));
        return new InputException(problem.at(file.headerPlace()));
    }

    /** A column without a unit is taken for a label, such as a cycle number, unless it looks like a known name. */
    List<Message> warnings(Collection<String> known) {
        List<Message> warnings = new ArrayList<>();
        warnings.addAll(file.warnings());
        List<String> absent = known.stream().filter(name -> !has(name)).toList();
        unread().forEach(index -> {
            String name = names.get(index);
            Optional<String> meant = Names.closest(name, absent);
            boolean uncertainty = !subject(name).isEmpty() && (has(subject(name)) || name.matches("[uU][ _(-].*"));
            if (meant.isPresent()
                    || uncertainty
                    || !file.table().columns().get(index).unit().isEmpty()) {
                Message unused = meant.isPresent()
                        ? MESSAGES.get("column-unused-misspelt", meant.get())
                        : MESSAGES.get("column-unused");
                warnings.add(unused.at(file.headerPlace(index)));
            }
        });
        return warnings;
    }

    private IntStream unread() {
        return IntStream.range(0, names.size()).filter(index -> !read.get(index));
    }

    /** What a header would be the uncertainty of; empty if it starts with neither u nor U. */
    private static String subject(String header) {
        return header.startsWith("u") || header.startsWith("U")
                ? header.substring(1).replaceAll("^[ _(-]+|\\)$", "")
                : "";
    }

    private OptionalInt only(Supplier<Message> what, Predicate<String> loosely, Predicate<String> exactly) {
        int[] found = IntStream.range(0, names.size())
                .filter(i -> loosely.test(names.get(i)))
                .toArray();
        int[] exact =
                IntStream.of(found).filter(i -> exactly.test(names.get(i))).toArray();
        if (found.length > 1 && exact.length != 1) {
            throw new InputException(MESSAGES.get("column-twice", file.columnNumbers()[found[0]], what.get())
                    .at(file.headerPlace(found[1])));
        }
        return IntStream.of(found.length > 1 ? exact : found).findFirst();
    }
}
