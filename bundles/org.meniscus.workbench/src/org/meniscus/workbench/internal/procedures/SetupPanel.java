package org.meniscus.workbench.internal.procedures;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.meniscus.acquisition.InstrumentSetup;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.files.YamlNode;
import org.meniscus.lab.LabInstruments;
import org.meniscus.procedure.Binding;
import org.meniscus.procedure.Procedure;
import org.meniscus.procedure.Role;
import org.meniscus.uncertainty.InvalidValueException;
import org.meniscus.uncertainty.message.Message;
import org.meniscus.workbench.internal.form.LinkDialog;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.widgets.Colours;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.NameField;
import org.meniscus.workbench.internal.widgets.ScrolledPage;
import org.meniscus.workbench.internal.widgets.Split;
import org.meniscus.workbench.internal.widgets.Widgets;

/** What is settled before a procedure starts: its instruments, its inputs, and who runs it. */
final class SetupPanel {
    private record Read(
            Procedure procedure,
            List<Role> roles,
            YamlNode.Fields root,
            Declaration declaration,
            List<InstrumentSetup> lab) {}

    private final Split split;

    private final LabInstruments instruments;
    private final ViewServices views;
    private final Consumer<Runner.Ready> started;
    private final Composite panel;
    private final Label title;
    private final Composite roleRows;
    private final ScrolledPage page;
    private final Label problem;
    private final NameField operator;
    private final Button unattended;
    private final Button start;
    private final LatestRequest reading;
    private final List<RoleChoice> roles = new ArrayList<>();
    private List<Object> built = List.of();
    private Runnable check = () -> {};
    private Optional<JobFields> fields = Optional.empty();

    SetupPanel(Split split, ViewServices views, Consumer<Runner.Ready> started) {

        this.split = split;
        instruments = views.lab().instruments();
        this.views = views;
        this.started = started;
        panel = split.panel(1);
        reading = new LatestRequest(panel, views.background());
        title = Widgets.named(Widgets.title(panel, 1, ""), "procedure.title");
        roleRows = Widgets.strip(panel, 3);
        Widgets.wrap(roleRows, 1);
        page = new ScrolledPage(panel, 3, 0);
        problem = Widgets.named(Widgets.paragraph(panel, 1, ""), "procedure.error");
        problem.setForeground(Colours.red(panel));
        Composite foot = Widgets.strip(panel, 4);
        Widgets.wrap(foot, 1);
        operator = new NameField(foot, "procedure.operator", views.memory(), ViewServices.OPERATOR);
        unattended = Widgets.named(new Button(foot, SWT.CHECK), "procedure.unattended");
        unattended.setText("Answer the prompts for me");
        unattended.setToolTipText("Only when every instrument is a simulator.");
        start = Widgets.button(foot, "procedure.start", "Start", () -> check.run());
        start.setFont(Widgets.bold());
        GridDataFactory.swtDefaults()
                .hint(Widgets.width(foot, 18), Widgets.width(foot, 5))
                .applyTo(start);
    }

    /** @param simulated whether to pass over the instruments that were bound last time */
    void show(ListedProcedure offer, boolean simulated) {
        start.setEnabled(false);
        reading.run(() -> read(offer), read -> fill(offer, read, simulated), split::say);
    }

    private Read read(ListedProcedure offer) {
        Procedure procedure = offer.read().get();
        YamlNode.Fields root = YamlNode.read(procedure.file()).asFields("procedure");
        // These complain of a malformed file, which must not wait until the form is half built.
        root.section("inputs");
        Stream.of("item", "customer")
                .forEach(key -> root.section("certificate").get(key).ifPresent(entry -> entry.asText(key)));
        procedure.title();
        return new Read(
                procedure,
                procedure.roles(),
                root,
                views.lab().catalogue().calculator(procedure.calculator()),
                instruments.setups(views::tell));
    }

    private void fill(ListedProcedure offer, Read read, boolean simulated) {
        Widgets.say(title, read.procedure().title());
        say("");
        Arrays.stream(roleRows.getChildren()).forEach(Control::dispose);
        roles.clear();
        Widgets.heading(roleRows, 3, "Instruments");
        for (Role role : read.roles()) {
            String key = "role." + offer.key() + "." + role.name();
            roles.add(new RoleChoice(
                    roleRows, role, read.lab(), simulated ? "" : views.memory().get(key), () -> bound(offer)));
        }
        // What was typed stays while the user looks at another area.
        List<Object> wanted = List.of(offer.key(), read.root().flow());
        if (!wanted.equals(built)) {
            built = wanted;
            JobFields made = new JobFields(read.root(), new LinkDialog(views.lab(), views.background()));
            Composite body = page.clear();
            Widgets.heading(body, 3, "For the certificate");
            made.addDetails(body);
            Widgets.heading(
                    body, 3, "Inputs of the calculation: " + read.declaration().title());
            made.addInputs(body, read.declaration());
            fields = Optional.of(made);
        }
        check = () -> check(offer, read.procedure());
        bound(offer);
        start.setEnabled(true);
        split.show(panel);
        page.arrange();
    }

    private void bound(ListedProcedure offer) {
        roles.forEach(role -> views.memory().put("role." + offer.key() + "." + role.role(), role.label()));
        unattended.setEnabled(isSimulated());
        unattended.setSelection(unattended.getSelection() && isSimulated());
    }

    private boolean isSimulated() {
        return roles.stream().allMatch(RoleChoice::isSimulated);
    }

    private void check(ListedProcedure offer, Procedure written) {
        Map<String, Binding> bindings = new HashMap<>();
        roles.forEach(role -> role.binding().ifPresent(binding -> bindings.put(role.role(), binding)));
        boolean passPrompts = unattended.getSelection();
        try {
            String by = isSimulated() ? operator.optional() : operator.required();
            Procedure procedure = fields.orElseThrow().applyTo(written);
            say("");
            start.setEnabled(false);
            views.background()
                    .run(
                            () -> new Runner.Ready(
                                    procedure.title(),
                                    views.lab()
                                            .as(by)
                                            .procedures()
                                            .prepare(procedure, bindings, passPrompts, OptionalDouble.empty())),
                            ready -> confirm(offer, ready),
                            this::say);
        } catch (InvalidValueException e) {
            say(String.valueOf(e.getMessage()));
        }
    }

    private void confirm(ListedProcedure offer, Runner.Ready ready) {
        List<Message> cautions = new ArrayList<>(ready.run().notices());
        ready.run().instruments().stream()
                .filter(instruments::isWatched)
                .forEach(name -> cautions.add(MESSAGES.get("being-read", name)));
        List<String> unchanged = fields.orElseThrow().unchanged();
        if (offer.isExample() && !isSimulated() && !unchanged.isEmpty()) {
            cautions.add(MESSAGES.get("inputs-of-example", String.join(", ", unchanged)));
        }
        if (cautions.isEmpty()
                || views.dialogs().confirm(Message.join("\n\n", cautions).text(), "Start")) {
            started.accept(ready);
        } else {
            views.background()
                    .write(
                            () -> {
                                ready.run().close();
                                return ready;
                            },
                            closed -> {},
                            views.notices()::say);
        }
        start.setEnabled(true);
    }

    private void say(String words) {
        Widgets.say(problem, words);
        Widgets.show(problem, !words.isEmpty());
        start.setEnabled(true);
    }
}
