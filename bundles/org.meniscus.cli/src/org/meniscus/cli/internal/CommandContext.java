package org.meniscus.cli.internal;

import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.meniscus.lab.LabService;
import org.meniscus.uncertainty.message.Message;

/** What a command works with: the open lab, and the streams. */
final class CommandContext {
    final LabService lab;
    final boolean json;
    final InputStream in;
    /** For the result alone. */
    final PrintWriter out;

    final PrintWriter err;
    final CtrlC ctrlC;
    private final Path folder;

    CommandContext(LabService lab, boolean json, Streams streams, CtrlC ctrlC) {
        this.lab = lab;
        this.json = json;
        this.ctrlC = ctrlC;
        in = streams.in();
        out = streams.out();
        err = streams.err();
        folder = streams.folder();
    }

    /** A file that the user named. */
    Path path(String name) {
        return folder.resolve(name);
    }

    /** Tells the user something that is not the result. */
    void tell(String message) {
        err.println("meniscus: " + TextTable.printable(message));
        err.flush();
    }

    void tell(Message message) {
        tell(message.text());
    }
}
