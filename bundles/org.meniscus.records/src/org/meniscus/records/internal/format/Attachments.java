package org.meniscus.records.internal.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.DataFiles;
import org.meniscus.store.Ledger;
import org.meniscus.store.StoredEntry;

/** The files of one entry. Its body names them by their checksums. */
public final class Attachments {
    private final Map<String, byte[]> added = new LinkedHashMap<>();

    /** Gives a file back by its checksum. */
    public interface Source extends Function<String, byte[]> {
        default DataFile file(JsonValue node) {
            DataFile file = DataFile.of(node.text("name"), apply(node.text("sha256")));
            for (Map.Entry<String, String> option :
                    node.get("options").textsByName().entrySet()) {
                file = file.withOption(option.getKey(), option.getValue());
            }
            return file;
        }
    }

    public static Source of(Ledger ledger, StoredEntry entry) {
        return checksum -> ledger.content(entry, checksum);
    }

    /** Where a file lay on the operator's computer is not part of a record. */
    public static String withoutFolder(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    public String add(byte[] content) {
        String checksum = Ledger.checksum(content);
        added.put(checksum, content);
        return checksum;
    }

    public JsonValue add(DataFile file) {
        return JsonValue.object()
                .put("name", withoutFolder(file.name()))
                .put("sha256", add(DataFiles.bytes(file)))
                .put("options", JsonValue.ofTexts(new TreeMap<>(file.options())));
    }

    public byte[] get(String checksum) {
        return added.get(checksum);
    }

    public List<byte[]> contents() {
        return List.copyOf(added.values());
    }
}
