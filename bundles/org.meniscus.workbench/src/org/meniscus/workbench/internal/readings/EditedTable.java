package org.meniscus.workbench.internal.readings;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.meniscus.api.calculator.TableDeclaration;
import org.meniscus.workbench.internal.job.EditableTable;
import org.meniscus.workbench.internal.job.OpenJob;
import org.meniscus.workbench.internal.job.ParsedTable;
import org.meniscus.workbench.internal.job.TableSource;

/** One table of the open job, with what can be done to it. */
record EditedTable(OpenJob job, TableDeclaration table) {
    Optional<TableSource> source() {
        return job.draft().flatMap(draft -> draft.source(table.name()));
    }

    boolean isRun() {
        return source().filter(TableSource::isRun).isPresent();
    }

    /** What to show and edit. Empty while a file is being read, and if it cannot be. */
    Optional<EditableTable> cells() {
        Optional<TableSource> source = source();
        if (source.isEmpty()) {
            return job.draft().map(draft -> EditableTable.blank(table, draft.declaration()));
        }
        return source.get().edited().or(() -> job.readings(table.name()).map(ParsedTable::cells));
    }

    void replace(TableSource source) {
        job.edit(draft -> draft.withReadings(table.name(), source));
    }

    void change(BiFunction<TableSource, EditableTable, TableSource> how) {
        cells().map(cells -> how.apply(source().orElseGet(() -> TableSource.typed(cells)), cells))
                .ifPresent(changed -> job.edit(draft -> draft.withEditedReadings(table.name(), changed)));
    }

    void put(int row, int column, List<List<String>> block) {
        change((source, cells) -> source.withBlock(cells, row, column, block));
    }
}
