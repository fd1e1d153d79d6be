package org.meniscus.workbench.internal.frame;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.meniscus.lab.LabService;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.Dialogs;

/** What nearly every view needs of the frame. */
public record ViewServices(
        LabService lab,
        Background background,
        Dialogs dialogs,
        StatusMessages notices,
        WindowPreferences memory,
        Layouts layouts) {
    /** The key under which the name of whoever last saved something is remembered. */
    public static final String OPERATOR = "operator";

    /**
     * Writes a file in the background, and then offers to open it.
     *
     * @param what as in "the readings"
     * @param write gives the file that it wrote
     */
    public void save(String what, Supplier<Path> write) {
        background.write(
                write,
                saved -> notices.say("Saved " + what + " as " + saved + ".", "Open it", () -> dialogs.show(saved)),
                dialogs::complain);
    }

    /** Puts a problem that does not stop the work into the status line, from any thread. */
    public void tell(Message problem) {
        background.show(() -> notices.say(problem.text()));
    }
}
