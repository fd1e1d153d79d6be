package org.meniscus.lab.internal;

import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.logging.LogManager;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.files.LabFolder;
import org.meniscus.lab.Actor;

/**
 * The log of what Meniscus did and of what went wrong. Every bundle writes to it through {@link System.Logger}. It is
 * for finding faults; the evidence is in the audit trail.
 */
public final class LabLog {
    /** The logger of what the user has done, or has been told too. */
    static final String SHOWN = "org.meniscus.lab";

    private LabLog() {}

    public static Path folder(LabFolder lab) {
        return lab.folder().resolve("log");
    }

    /** From now on, all that this process logs goes to this lab's folder, and nowhere else. */
    static void writeTo(LabFolder lab) {
        LogManager.getLogManager().reset();
        java.util.logging.Logger.getLogger("").addHandler(new RotatingLog(folder(lab)));
    }

    public static void done(Actor actor, String action) {
        System.getLogger(SHOWN).log(Level.INFO, actor + " " + action);
    }

    public static void shown(Level level, String text, Throwable failure) {
        System.getLogger(SHOWN).log(level, text, failure);
    }

    /** For a problem that does not stop the work, and that the user meets wherever it matters. */
    public static void passedOver(@Nullable Object problem) {
        System.getLogger(SHOWN).log(Level.WARNING, String.valueOf(problem));
    }
}
