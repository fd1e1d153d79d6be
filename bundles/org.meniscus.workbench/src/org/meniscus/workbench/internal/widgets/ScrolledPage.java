package org.meniscus.workbench.internal.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;

/** A grid of widgets that scrolls up and down when it does not fit, and whose text wraps to its width. */
public final class ScrolledPage {
    private static final int SCROLL_STEP = 24;

    private final ScrolledComposite scroller;
    private final int columns;
    private final int margin;
    private Composite body;

    public ScrolledPage(Composite parent, int columns, int margin) {
        this.columns = columns;
        this.margin = margin;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        if (parent.getLayout() instanceof GridLayout) {
            Widgets.fill(scroller, 1);
        }
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(SCROLL_STEP);
        body = newBody();
        scroller.addListener(SWT.Resize, event -> arrange());
    }

    public ScrolledComposite control() {
        return scroller;
    }

    public Composite body() {
        return body;
    }

    /** Removes everything, and gives the new body. */
    public Composite clear() {
        body.dispose();
        body = newBody();
        return body;
    }

    /** Call this after changing what is on the page. */
    public void arrange() {
        int width = scroller.getClientArea().width;
        if (width > 0) {
            scroller.setMinHeight(body.computeSize(width, SWT.DEFAULT, true).y);
            body.layout(true, true);
        }
    }

    private Composite newBody() {
        Composite made = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(columns)
                .margins(margin, Math.min(margin, 12))
                .spacing(8, 4)
                .applyTo(made);
        scroller.setContent(made);
        // GTK narrows the page for a scroll bar that has just appeared only later, and sends no event.
        made.addListener(SWT.Paint, event -> {
            if (made.getSize().x != scroller.getClientArea().width) {
                made.getDisplay().asyncExec(() -> {
                    if (!made.isDisposed()) {
                        made.setSize(scroller.getClientArea().width, made.getSize().y);
                        arrange();
                    }
                });
            }
        });
        return made;
    }
}
