package org.meniscus.workbench.internal.frame;

import jakarta.annotation.PostConstruct;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.meniscus.files.LabFolder;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The line at the foot of the window: the last notice, and which lab is in use. */
public final class StatusBar {
    private Runnable action = () -> {};

    @PostConstruct
    void create(Composite parent, StatusMessages notices, LabFolder lab) {
        Composite line = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 3)
                .spacing(16, 0)
                .applyTo(line);
        Link notice = Widgets.link(line, "status", "", () -> action.run());
        Label folder = new Label(line, SWT.NONE);
        Widgets.say(folder, "Lab: " + lab.folder().toAbsolutePath().normalize().getFileName());
        folder.setToolTipText(
                Widgets.literal("The lab's folder is " + lab.folder().toAbsolutePath()));
        folder.setForeground(Colours.grey(line));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(0, folder.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(notice);
        Widgets.until(line, notices.follow(last -> {
            action = last.action();
            notice.setText(Widgets.linkText(last.text() + "  ", last.link()));
            line.requestLayout();
            notice.setToolTipText(Widgets.literal(last.text()));
        }));
    }
}
