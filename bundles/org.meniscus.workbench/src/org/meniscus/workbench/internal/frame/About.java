package org.meniscus.workbench.internal.frame;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.meniscus.files.LabFolder;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.Icons;
import org.meniscus.workbench.internal.widgets.Widgets;
import org.osgi.framework.FrameworkUtil;

/** The About box. */
public final class About {
    private About() {}

    public static void show(Shell parent, LabFolder lab) {
        FormDialog dialog = new FormDialog(parent, "About Meniscus", 2, 62);
        Label logo = new Label(dialog.body(), SWT.NONE);
        logo.setImage(Icons.of("meniscus", 64));
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 3)
                .applyTo(logo);
        Widgets.title(dialog.body(), 1, "Meniscus");
        Widgets.paragraph(
                dialog.body(), 1, "Measurement results with their uncertainty, from readings to certificate.");
        String facts = "Version " + FrameworkUtil.getBundle(About.class).getVersion()
                + "\nJava " + Runtime.version() + " on " + System.getProperty("os.name")
                + "\nLab folder: " + lab.folder().toAbsolutePath();
        Widgets.named(Widgets.paragraph(dialog.body(), 1, facts), "about");
        dialog.openToRead();
    }
}
