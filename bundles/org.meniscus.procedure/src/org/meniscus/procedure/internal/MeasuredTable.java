package org.meniscus.procedure.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meniscus.api.instrument.Waveform;
import org.meniscus.api.table.Column;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Table;
import org.meniscus.files.CsvCells;
import org.meniscus.job.CarriedQuantity;
import org.meniscus.job.CarriedTable;
import org.meniscus.job.CarriedValues;
import org.meniscus.job.Job;
import org.meniscus.job.Provenance;
import org.meniscus.job.ValueText;
import org.meniscus.uncertainty.Unit;

/**
 * Rows or a waveform as a job gets them.
 *
 * @param file shows the values as CSV, for the record's files and for an unfinished run. The engine does not read it
 */
record MeasuredTable(DataFile file, CarriedTable carried) {
    static MeasuredTable of(String name, RowColumns rows) {
        return of(name, rows.columns(), rows.carried(), rows.provenance());
    }

    /** @param column what to call the samples */
    static MeasuredTable of(String name, String column, Unit unit, Waveform trace, Provenance provenance) {
        double[] samples = trace.samples();
        double[] times = IntStream.range(0, samples.length)
                .mapToDouble(i -> trace.start() + i * trace.step())
                .toArray();
        List<Column> columns =
                List.of(ValueText.column("time", Unit.of("s"), times), ValueText.column(column, unit, samples));
        return of(name, columns, Map.of(), provenance);
    }

    /** @param table the job's name for it */
    Job addedTo(Job job, String table) {
        return job.withTable(table, file).withCarried(job.carried().or(new CarriedValues(Map.of(), List.of(carried))));
    }

    private static MeasuredTable of(
            String name, List<Column> columns, Map<Integer, List<CarriedQuantity>> cells, Provenance provenance) {
        StringBuilder csv = new StringBuilder(line(columns, Column::heading));
        IntStream.range(0, columns.get(0).size()).forEach(row -> csv.append(line(columns, column -> column.text(row))));
        DataFile file = DataFile.of(name + ".csv", csv.toString().getBytes(StandardCharsets.UTF_8));
        Table values = Table.of(file.name(), columns);
        return new MeasuredTable(
                file,
                new CarriedTable(file.name(), CarriedTable.checksum(file), Optional.of(values), cells, provenance));
    }

    private static String line(List<Column> columns, Function<Column, String> cell) {
        return columns.stream().map(cell).map(CsvCells::quoted).collect(Collectors.joining(",", "", "\n"));
    }
}
