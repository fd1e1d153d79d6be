package org.meniscus.workbench.internal.instruments;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.InputException;
import org.meniscus.api.Parameter;
import org.meniscus.api.instrument.Reading;
import org.meniscus.lab.LabInstruments;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.live.Channels;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The form that adds an instrument or changes one, made from its driver's settings. */
final class SetupDialog {
    /** @param more the settings that every instrument has */
    private record Offer(String id, String title, List<Parameter> own, List<Parameter> more) {}

    private final LabInstruments service;
    private final ViewServices views;
    private final Optional<InstrumentSetup> old;
    private final FormDialog dialog;
    private final Text name;
    private final Combo driver;
    private final Address address;
    private final SettingsForm own;
    private final SettingsForm line;
    private final Text serialNumber;
    private final Button test;
    private final Label trial;
    private List<Offer> offers = List.of();

    SetupDialog(Control owner, ViewServices views, Optional<InstrumentSetup> old) {

        service = views.lab().instruments();
        this.views = views;
        this.old = old;
        dialog = new FormDialog(
                owner, old.map(setup -> "Settings of " + setup.name()).orElse("Add instrument"), 2, 88);
        Composite body = dialog.body();
        name = Widgets.field(
                body, "setup.name", "Name", old.map(InstrumentSetup::name).orElse(""));
        name.setMessage("Such as balance-1");
        name.setEnabled(old.isEmpty());
        new Label(body, SWT.NONE).setText("Kind");
        driver = Widgets.combo(body, "setup.driver", List.of());
        driver.setEnabled(false);
        Widgets.wrap(driver, 1);
        address = new Address(body, old.map(InstrumentSetup::address).orElse(""));
        serialNumber = Widgets.field(
                body,
                "setup.serial",
                "Serial number",
                old.map(InstrumentSetup::serialNumber).orElse(""));
        serialNumber.setMessage("Optional. If given, any other instrument on that port is refused");
        TabFolder tabs = new TabFolder(body, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(0, Widgets.width(body, 30))
                .applyTo(tabs);
        own = new SettingsForm(Widgets.tab(tabs, "Instrument settings", 1, 0), 1);
        line = new SettingsForm(Widgets.tab(tabs, "Line settings", 1, 0), 2);
        test = Widgets.button(body, "setup.test", "Test connection", this::test);
        trial = Widgets.named(
                Widgets.hint(
                        body,
                        1,
                        "Connects and takes one reading. The drivers that come with Meniscus have not been tried on real instruments, so compare it with the display."),
                "setup.trial");
        driver.addListener(SWT.Selection, event -> showSettings());
    }

    /** @param saved is given the instrument's name */
    void open(Consumer<String> saved) {
        new LatestRequest(driver, views.background()).run(this::offers, this::offer, problem -> report(problem, false));
        new LatestRequest(driver, views.background())
                .run(service::ports, address::found, problem -> report(problem, false));
        dialog.open(
                old.isEmpty() ? "Add" : "Save",
                views.background(),
                () -> {
                    InstrumentSetup setup = read(name.getText().strip());
                    return () -> {
                        service.add(setup, old.isPresent());
                        return setup.name();
                    };
                },
                saved);
    }

    /** A driver that fails is left out, and the status line says so. */
    private List<Offer> offers() {
        return views.lab().catalogue().drivers(views::tell).stream()
                .map(each -> {
                    List<Parameter> declared = each.declaration().settings();
                    return new Offer(
                            each.id(),
                            each.declaration().title(),
                            declared,
                            each.settings()
                                    .subList(declared.size(), each.settings().size()));
                })
                .sorted(Comparator.comparing(Offer::title, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private void offer(List<Offer> found) {
        offers = found;
        driver.setItems(found.stream().map(Offer::title).toArray(String[]::new));
        driver.setEnabled(true);
        old.ifPresent(
                setup -> driver.select(found.stream().map(Offer::id).toList().indexOf(setup.driver())));
        if (found.isEmpty()) {
            report("No driver is installed. Add one under Plug-ins.", false);
        }
        showSettings();
    }

    private Optional<Offer> chosen() {
        return driver.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(offers.get(driver.getSelectionIndex()));
    }

    /** Settings are kept only while the driver is. */
    private Map<String, String> earlier() {
        return old.filter(setup -> chosen().map(Offer::id).equals(Optional.of(setup.driver())))
                .map(InstrumentSetup::settings)
                .orElse(Map.of());
    }

    private void showSettings() {
        chosen().ifPresent(offer -> {
            own.show(offer.own(), earlier(), true);
            line.show(offer.more(), earlier(), false);
        });
    }

    private InstrumentSetup read(String called) {
        Offer offer = chosen().orElseThrow(() -> new InputException(MESSAGES.get("driver-needed")));
        Map<String, String> settings = new LinkedHashMap<>(earlier());
        own.writeInto(settings);
        line.writeInto(settings);
        return new InstrumentSetup(
                called,
                offer.id(),
                address.read(),
                settings,
                serialNumber.getText().strip());
    }

    private void test() {
        InstrumentSetup setup;
        try {
            setup = read(
                    name.getText().isBlank() ? "The instrument" : name.getText().strip());
        } catch (InvalidValueException e) {
            report(String.valueOf(e.getMessage()), false);
            return;
        }
        test.setEnabled(false);
        trial.setForeground(null);
        Widgets.say(trial, "Connecting…");
        new LatestRequest(test, views.background())
                .run(() -> service.test(setup), this::report, problem -> report(problem, false));
    }

    private void report(LabInstruments.TrialReading found) {
        Optional<Reading> good = found.readings().stream()
                .filter(reading -> reading.value().isPresent())
                .findFirst();
        String outcome = good.map(
                        reading -> "It reads " + Channels.Recent.of(reading).text() + ".")
                .orElse("It gave no value. "
                        + found.readings().stream()
                                .map(Reading::reason)
                                .findFirst()
                                .orElse(""));
        report("Connected to " + Channels.describe(found.instrument()) + ". " + outcome, good.isPresent());
    }

    private void report(String words, boolean good) {
        test.setEnabled(true);
        Widgets.say(trial, words);
        trial.setForeground(good ? Colours.green(trial) : Colours.red(trial));
        dialog.grow();
    }
}
