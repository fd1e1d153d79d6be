package org.meniscus.records;

import java.util.List;
import java.util.Map;
import org.meniscus.api.report.InstrumentUsed;
import org.meniscus.api.report.Statement;
import org.meniscus.api.table.DataFile;
import org.meniscus.plugins.PluginKind;
import org.meniscus.plugins.Plugins;

/**
 * What is known of a run before its first reading.
 *
 * @param instruments as they said they are, so connect them first
 * @param checksums of the software, by the bundle's name
 * @param files to keep with it, such as the procedure
 */
public record RunSetup(
        String title,
        List<InstrumentUsed> instruments,
        List<Statement> software,
        Map<String, String> checksums,
        List<DataFile> files) {
    /** With the bundles of the instruments' drivers as its software. */
    public static RunSetup of(String title, List<InstrumentUsed> instruments, List<DataFile> files, Plugins plugins) {
        List<Statement> software = instruments.stream()
                .flatMap(used -> plugins.software(plugins.get(PluginKind.DRIVER, used.driver())).stream())
                .distinct()
                .toList();
        return new RunSetup(
                title, instruments, software, plugins.checksums(software).get(), files);
    }
}
