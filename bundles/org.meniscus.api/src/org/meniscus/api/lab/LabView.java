package org.meniscus.api.lab;

import java.util.List;
import org.meniscus.api.report.Calculation;
import org.meniscus.api.table.DataFile;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The lab that is open, as a service for a third party's bundle. Nothing that is done through it changes the lab. Any
 * thread may call it, and calls block. Bad input is an {@link org.meniscus.api.InputException}.
 */
@ProviderType
public interface LabView {
    /**
     * The ids of saved calculations, the newest first.
     *
     * @param words all have to occur in a record's id, title, customer, item, operator or standards; empty for all
     */
    List<String> findRecords(String words, int limit);

    /** The newest revision of a saved calculation. */
    Calculation record(String id);

    /** @param revision counted from one */
    Calculation record(String id, int revision);

    /**
     * Runs a job with the lab's settings, standards, records and approved plug-ins, and saves nothing.
     *
     * @param job as it would stand in a job file
     * @param tables the files that it names
     */
    Calculation calculate(DataFile job, List<DataFile> tables);
}
