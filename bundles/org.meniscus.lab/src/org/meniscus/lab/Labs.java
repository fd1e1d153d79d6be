package org.meniscus.lab;

import org.meniscus.files.LabFolder;

/** The service that opens a lab. One is open at a time, since its plug-ins are loaded into this process. */
public interface Labs {
    /** What happens to the jars in the lab's folder. */
    enum PluginLoading {
        /** They are loaded where they lie, which is quickest. */
        ONCE,
        /** They may come and go. They are then copied, since Windows locks a file in use. */
        FOLLOW,
        /** The same, but they are first loaded in the background, so that one which hangs does not hold up a window. */
        FOLLOW_LATER
    }

    /** Loads the lab's plug-ins. Its database is opened at the first use, and made when something is first saved. */
    LabService open(LabFolder folder, Actor actor, PluginLoading loading);
}
