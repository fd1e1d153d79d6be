package org.meniscus.workbench.internal;

import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.meniscus.plugins.StartDeadline;

/** Runs the e4 application if there is a screen, and otherwise says so in a sentence. */
public final class WorkbenchApplication implements IApplication {
    private static final String E4 = "org.eclipse.e4.ui.workbench.swt.E4Application";
    private static final int FAILED = 3;

    @Override
    public Object start(@Nullable IApplicationContext context) throws Exception {
        try {
            Display.setAppName("Meniscus");
            Display.getDefault();
        } catch (SWTError | LinkageError e) {
            System.err.println("meniscus: The workbench needs a graphical display (and GTK 3 on Linux); "
                    + "for the commands that need none, see 'meniscus --help'.");
            // Keeps the launcher from adding the path of a log.
            System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
            return FAILED;
        }
        IApplication e4 = (IApplication) RegistryFactory.getRegistry()
                .getExtension(E4)
                .getConfigurationElements()[0]
                .createExecutableExtension("run");
        Object status = e4.start(context);
        StartDeadline.haltIfHanging(0);
        return status;
    }

    @Override
    public void stop() {
        // The window ends with the process.
    }
}
