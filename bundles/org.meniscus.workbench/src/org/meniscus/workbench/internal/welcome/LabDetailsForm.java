package org.meniscus.workbench.internal.welcome;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.report.LabProfile;
import org.meniscus.lab.LabDetails;
import org.meniscus.workbench.Dialogs;
import org.meniscus.workbench.internal.frame.Background;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.ScrolledPage;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The lab's name, address, accreditation and logo, which head its certificates. */
final class LabDetailsForm {
    private final ViewServices views;
    private final Background background;
    private final Dialogs dialogs;
    private final Runnable saved;
    private final Text name;
    private final Text address;
    private final Text accreditation;
    private final Text country;
    private final Button logo;
    private final Button save;
    private final Label state;
    private final ScrolledPage page;
    private boolean hasLogo;

    LabDetailsForm(ScrolledPage page, ViewServices views, Runnable saved) {
        this.page = page;
        this.views = views;
        background = views.background();
        dialogs = views.dialogs();
        this.saved = saved;
        Composite parent = page.body();
        Widgets.heading(parent, 1, "Your laboratory");
        Widgets.hint(parent, 1, "These details head every certificate.");
        new Label(parent, SWT.NONE).setText("Name");
        name = Widgets.named(new Text(parent, SWT.BORDER), "lab.name");
        Widgets.wrap(name, 1);
        new Label(parent, SWT.NONE).setText("Address");
        address = Widgets.lines(parent, "lab.address", 3);
        new Label(parent, SWT.NONE).setText("Accreditation, in your own words");
        accreditation = Widgets.lines(parent, "lab.accreditation", 2);
        new Label(parent, SWT.NONE).setText("Country code, such as DE");
        country = Widgets.named(new Text(parent, SWT.BORDER), "lab.country");
        country.setTextLimit(2);
        GridDataFactory.swtDefaults()
                .hint(Widgets.width(parent, 4), SWT.DEFAULT)
                .applyTo(country);
        Composite buttons = Widgets.strip(parent, 2);
        save = Widgets.button(buttons, "lab.save", "Save details", this::save);
        logo = Widgets.button(buttons, "lab.logo", "Add logo…", this::changeLogo);
        state = Widgets.named(Widgets.paragraph(parent, 1, ""), "lab.state");
        save.setEnabled(false);
        background.run(views.lab().details()::profile, this::show, this::complain);
    }

    /** Lets the window close once what was typed here is saved or given up. */
    void beforeClosing(Runnable close) {
        if (!save.getEnabled()) {
            close.run();
            return;
        }
        dialogs.choose("Save the changes to the lab's details?", "Save", "Don't save")
                .ifPresent(choice -> {
                    if (choice == 0) {
                        write(LabDetails::change, close);
                    } else {
                        close.run();
                    }
                });
    }

    private void show(LabProfile profile) {
        name.setText(profile.name());
        address.setText(profile.address());
        accreditation.setText(profile.accreditation());
        showLogo(profile);
        country.setText(profile.country());
        Stream.of(name, address, accreditation, country)
                .forEach(field -> field.addListener(SWT.Modify, event -> {
                    save.setEnabled(true);
                    state.setText("");
                }));
    }

    private void showLogo(LabProfile profile) {
        hasLogo = profile.logo().isPresent();
        logo.setText(hasLogo ? "Remove logo" : "Add logo…");
        page.arrange();
    }

    private Map<String, String> typed() {
        Map<String, String> details = new LinkedHashMap<>();
        details.put("name", name.getText());
        details.put("address", address.getText());
        details.put("accreditation", accreditation.getText());
        details.put("country", country.getText().strip().toUpperCase(Locale.ROOT));
        return details;
    }

    private void save() {
        write(LabDetails::change, () -> {});
    }

    private void changeLogo() {
        if (hasLogo) {
            write(
                    (lab, details) -> {
                        Map<String, String> all = new LinkedHashMap<>(details);
                        all.put("logo", "");
                        return lab.change(all);
                    },
                    () -> {});
        } else {
            dialogs.open("Choose the logo", List.of(new Dialogs.FileType("Pictures (PNG, JPEG)", "*.png;*.jpg;*.jpeg")))
                    .ifPresent(file -> write((lab, details) -> lab.change(details, file), () -> {}));
        }
    }

    private void write(BiFunction<LabDetails, Map<String, String>, LabProfile> change, Runnable next) {
        Map<String, String> details = typed();
        LabDetails lab = views.lab().details();
        background.write(
                () -> change.apply(lab, details),
                profile -> {
                    save.setEnabled(!typed().equals(details));
                    state.setForeground(Colours.green(state));
                    state.setText("Saved.");
                    showLogo(profile);
                    saved.run();
                    next.run();
                },
                this::complain);
    }

    private void complain(String problem) {
        state.setForeground(Colours.red(state));
        Widgets.say(state, problem);
        page.arrange();
    }
}
