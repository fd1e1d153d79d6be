package org.meniscus.records;

import org.meniscus.files.LabFolder;
import org.meniscus.plugins.Plugins;

/** The service that opens a lab's archive. */
public interface Archives {
    /** Cheap: the database is opened at the first use, and made when something is first saved. */
    LabArchive open(LabFolder lab, Plugins plugins);
}
