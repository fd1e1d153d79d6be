package org.meniscus.job;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meniscus.api.table.DataFile;
import org.meniscus.api.table.Table;
import org.meniscus.files.DataFiles;

/**
 * What a procedure has put into one table of a job. It holds for as long as the job has a file with that content.
 *
 * @param name of that file when it was made
 * @param checksum of that file, which shows the table to whoever reads the job
 * @param values the table itself; empty if it is to be read from the file
 * @param cells for each column whose cells have terms or slopes, by its number from one, a quantity for each row
 */
public record CarriedTable(
        String name,
        String checksum,
        Optional<Table> values,
        Map<Integer, List<CarriedQuantity>> cells,
        Provenance provenance) {
    /** A file that is read like any other, and came from somewhere. */
    public static CarriedTable of(DataFile file, Provenance provenance) {
        return new CarriedTable(
                file.name().replaceFirst(".*[/\\\\]", ""), checksum(file), Optional.empty(), Map.of(), provenance);
    }

    /** Carriage returns do not count, since copying a file between systems adds and removes them. */
    public static String checksum(DataFile file) {
        String bytes = new String(DataFiles.bytes(file), StandardCharsets.ISO_8859_1).replace("\r", "");
        try {
            return HexFormat.of()
                    .formatHex(
                            MessageDigest.getInstance("SHA-256").digest(bytes.getBytes(StandardCharsets.ISO_8859_1)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    CarriedTable with(Provenance changed) {
        return new CarriedTable(name, checksum, values, cells, changed);
    }
}
