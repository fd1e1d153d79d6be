package org.meniscus.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.meniscus.api.table.DataFile;
import picocli.CommandLine.Option;

/** The option that settles what a table's file leaves open. */
final class ReadOption {
    @Option(
            names = "--read",
            paramLabel = "OPTION=VALUE",
            description = "How to read a table where its content leaves that open, as in encoding=windows-1252.")
    Map<String, String> options = new LinkedHashMap<>();

    DataFile applyTo(DataFile file) {
        DataFile changed = file;
        for (Map.Entry<String, String> option : options.entrySet()) {
            changed = changed.withOption(option.getKey(), option.getValue());
        }
        return changed;
    }
}
