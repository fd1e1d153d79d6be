package org.meniscus.workbench.internal.instruments;

import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The last bytes that went to an instrument and came from it. */
final class TrafficPage {
    private final Button hold;
    private final StyledText text;
    private String shown = "";
    private Optional<InstrumentActivity> source = Optional.empty();

    TrafficPage(Composite page) {
        Widgets.hint(page, 1, "For finding faults. Garbled replies usually mean a wrong baud rate or parity.");
        hold = Widgets.named(new Button(page, SWT.CHECK), "instrument.traffic.hold");
        hold.setText("Hold still");
        text = Widgets.named(
                new StyledText(page, SWT.BORDER | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL), "instrument.traffic");
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(6, 4, 6, 4);
        text.setCaret(null);
        Widgets.fill(text, 2);
    }

    void show(InstrumentActivity session) {
        if (!source.equals(Optional.of(session))) {
            source = Optional.of(session);
            hold.setSelection(false);
        }
        if (text.isVisible() && !hold.getSelection()) {
            String now = session.traffic();
            if (!now.equals(shown)) {
                shown = now;
                text.setText(now);
                text.setTopIndex(text.getLineCount() - 1);
            }
        }
    }
}
