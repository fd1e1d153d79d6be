package org.meniscus.workbench.internal.standards;

import static org.meniscus.workbench.internal.WorkbenchMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.DataFiles;
import org.meniscus.files.YamlNode;
import org.meniscus.lab.LabService;
import org.meniscus.records.Standard;
import org.meniscus.workbench.internal.calculate.JobActions;
import org.meniscus.workbench.internal.frame.ViewServices;
import org.meniscus.workbench.internal.records.RecordLabels;
import org.meniscus.workbench.internal.widgets.FormDialog;
import org.meniscus.workbench.internal.widgets.LatestRequest;
import org.meniscus.workbench.internal.widgets.NameField;
import org.meniscus.workbench.internal.widgets.RowsEditor;
import org.meniscus.workbench.internal.widgets.ScrolledPage;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The form that registers a standard, its next certificate or a correction. What it has no field for is kept. */
final class StandardDialog {
    private static final List<String> KINDS = List.of("standard", "reference-material", "instrument");
    private static final String DATE = "YYYY-MM-DD";

    private final Control owner;
    private final LabService lab;
    private final ViewServices views;
    private final Consumer<Standard> saved;
    private final Map<String, Text> fields = new LinkedHashMap<>();
    private final List<DataFile> files = new ArrayList<>();
    private YamlNode.Fields start = YamlNode.Fields.EMPTY;

    StandardDialog(Control owner, LabService lab, ViewServices views, Consumer<Standard> saved) {
        this.owner = owner;
        this.lab = lab;
        this.views = views;
        this.saved = saved;
    }

    /** @param mayBeKnown whether to ask for the reason that a registered id needs */
    void add(YamlNode.Fields definition, List<DataFile> sources, boolean mayBeKnown) {
        files.addAll(sources);
        open("Add standard", definition, List.of(), mayBeKnown ? "Only if the id is registered already" : "");
    }

    /** The old figures are not offered, so that none is taken over unnoticed. */
    void recalibrate(Standard old) {
        YamlNode.Fields blank = YamlNode.Fields.EMPTY;
        for (Standard.Value value : old.values()) {
            blank = blank.with(value.name(), new YamlNode.Text("", ""));
        }
        YamlNode.Fields kept = old.definition()
                .without("certificate")
                .without("date")
                .without("due")
                .without("notes")
                .without("caveats")
                .without("correlations");
        open("New certificate of " + old.id(), kept.with("values", blank), List.of("id"), "Such as: recalibrated");
    }

    void correct(Standard old, List<DataFile> attached) {
        files.addAll(attached);
        open("Correct " + old.id(), old.definition(), List.of("id", "certificate"), "What was wrong");
    }

    private void open(String title, YamlNode.Fields definition, List<String> fixed, String reasonHint) {
        start = definition;
        FormDialog dialog = new FormDialog(owner, title, 4, 96);
        Composite body = dialog.body();
        field(body, "id", "Id", "Short, such as E1-200g");
        new Label(body, SWT.NONE).setText("Kind");
        Combo kind = Widgets.combo(
                body,
                "standard.kind",
                KINDS.stream()
                        .map(each -> RecordLabels.capital(each.replace('-', ' ')))
                        .toList());
        kind.select(Math.max(0, KINDS.indexOf(text("kind"))));
        Widgets.wrap(kind, 1);
        field(body, "name", "Name", "Such as 200 g weight, class E1");
        field(body, "serial-number", "Serial number", "");
        field(body, "certificate", "Certificate", "Its number");
        field(body, "issuer", "Issued by", "");
        field(body, "date", "Calibrated on", DATE);
        field(body, "due", "Due on", DATE);
        fixed.forEach(key -> fields.get(key).setEnabled(false));
        RowsEditor values = values(dialog);
        attachments(body);
        NameField name = new NameField(body, "standard.operator", views.memory(), ViewServices.OPERATOR);
        Optional<Text> reason = reasonHint.isEmpty()
                ? Optional.empty()
                : Optional.of(Widgets.field(body, "standard.reason", "Reason", ""));
        reason.ifPresent(text -> text.setMessage(reasonHint));
        dialog.open(
                "Register",
                views.background(),
                () -> {
                    String chosen = KINDS.get(kind.getSelectionIndex());
                    YamlNode.Fields typed = definition()
                            .with("kind", new YamlNode.Text(chosen, ""))
                            .with("values", ValueRows.read(values.rows(), !chosen.equals("instrument")));
                    String why = reason.map(Text::getText).orElse("");
                    String by = name.required();
                    // In a correction, a row that was taken out of the form is meant to go.
                    List<String> dropped = start.section("values").fields().keySet().stream()
                            .filter(value -> fixed.contains("certificate")
                                    && !typed.section("values").has(value))
                            .toList();
                    List<DataFile> kept = List.copyOf(files);
                    return () -> lab.as(by).standards().register(typed, dropped, kept, why);
                },
                saved);
    }

    private RowsEditor values(FormDialog dialog) {
        Widgets.heading(dialog.body(), 4, "Values on the certificate");
        Widgets.hint(
                dialog.body(),
                4,
                "With their units, as in: mass, 200.00004 g, 0.03 mg, 2. A drift is optional, as in 2 µg/year. To say what a value is, write it as {value: 200.00004 g, kind: conventional-mass}.");
        List<List<String>> rows = ValueRows.of(start.section("values"));
        ScrolledPage page = new ScrolledPage(dialog.body(), 1, 0);
        GridDataFactory.fillDefaults()
                .span(4, 1)
                .grab(true, true)
                .hint(0, Widgets.width(owner, 8 + 5 * Math.max(2, Math.min(4, rows.size()))))
                .applyTo(page.control());
        RowsEditor values = new RowsEditor(
                page.body(),
                "standard.values",
                List.of(
                        new RowsEditor.Head("Name", 12, RowsEditor.Input.TEXT),
                        new RowsEditor.Head("Value", 24, RowsEditor.Input.NUMBER),
                        new RowsEditor.Head("Expanded U", 12, RowsEditor.Input.NUMBER),
                        new RowsEditor.Head("k", 4, RowsEditor.Input.NUMBER),
                        new RowsEditor.Head("Drift", 14, RowsEditor.Input.NUMBER)),
                "Add value",
                page::arrange);
        values.show(rows.isEmpty() ? List.of(List.of("", "", "", "", "")) : rows);
        return values;
    }

    private void attachments(Composite body) {
        Composite line = Widgets.strip(body, 2);
        Widgets.wrap(line, 4);
        Button attach = Widgets.named(new Button(line, SWT.PUSH), "standard.attach");
        attach.setText("Attach file…");
        Label names = Widgets.named(Widgets.hint(line, 1, ""), "standard.files");
        Runnable list = () -> Widgets.say(
                names,
                files.isEmpty()
                        ? "Keeps a copy of the certificate with it."
                        : files.stream()
                                .map(file -> file.name().replaceFirst(".*[/\\\\]", ""))
                                .collect(Collectors.joining(", ")));
        list.run();
        LatestRequest reading = new LatestRequest(line, views.background());
        attach.addListener(
                SWT.Selection,
                event -> views.dialogs()
                        .open("Attach file", List.of(JobActions.ANY))
                        .ifPresent(path -> reading.run(
                                () -> DataFiles.read(path),
                                file -> {
                                    files.add(file);
                                    list.run();
                                },
                                views.dialogs()::complain)));
    }

    private void field(Composite body, String key, String caption, String hint) {
        Text text = Widgets.field(body, "standard." + key, caption, text(key));
        text.setMessage(hint);
        fields.put(key, text);
    }

    private String text(String key) {
        return start.get(key).map(entry -> entry.asText(key)).orElse("");
    }

    private YamlNode.Fields definition() {
        if (Stream.of("id", "certificate", "date")
                .anyMatch(key -> fields.get(key).getText().isBlank())) {
            throw new InputException(MESSAGES.get("incomplete-standard"));
        }
        YamlNode.Fields typed = start;
        for (Map.Entry<String, Text> field : fields.entrySet()) {
            String text = field.getValue().getText().strip();
            typed = text.isEmpty()
                    ? typed.without(field.getKey())
                    : typed.with(field.getKey(), new YamlNode.Text(text, ""));
        }
        return typed;
    }
}
