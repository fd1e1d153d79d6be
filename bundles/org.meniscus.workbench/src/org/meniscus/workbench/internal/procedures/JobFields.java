package org.meniscus.workbench.internal.procedures;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.meniscus.api.Parameter;
import org.meniscus.api.calculator.Declaration;
import org.meniscus.files.Names;
import org.meniscus.files.YamlNode;
import org.meniscus.procedure.Procedure;
import org.meniscus.workbench.internal.form.LinkDialog;
import org.meniscus.workbench.internal.form.UncertaintyDialog;
import org.meniscus.workbench.internal.job.Components;
import org.meniscus.workbench.internal.job.Field;
import org.meniscus.workbench.internal.job.FieldText;
import org.meniscus.workbench.internal.records.RecordLabels;
import org.meniscus.workbench.internal.widgets.ParameterField;
import org.meniscus.workbench.internal.widgets.Widgets;

/** The inputs and the certificate's details of the job that a procedure ends in, to be changed before it starts. */
final class JobFields {
    private static final String CERTIFICATE = "certificate";

    private final LinkDialog picker;
    private final YamlNode.Fields root;
    private final Map<String, Supplier<YamlNode>> inputs = new LinkedHashMap<>();
    private final Map<String, Text> details = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();

    /** @param root all of the procedure's file */
    JobFields(YamlNode.Fields root, LinkDialog picker) {
        this.root = root;
        this.picker = picker;
    }

    /** Adds rows to a grid of three columns. A text that takes a value from the steps is left to the file. */
    void addDetails(Composite body) {
        for (String key : List.of("item", "customer")) {
            String written = root.section(CERTIFICATE)
                    .get(key)
                    .map(entry -> entry.asText(key))
                    .orElse("");
            if (!written.contains("$")) {
                details.put(key, Widgets.field(body, "procedure." + key, RecordLabels.capital(key), written));
                Widgets.wrap(details.get(key), 2);
            }
        }
    }

    void addInputs(Composite body, Declaration declaration) {
        root.section("inputs").fields().forEach((name, entry) -> {
            Parameter parameter = declaration.inputs().stream()
                    .filter(each -> Names.key(each.name()).equals(Names.key(name)))
                    .findFirst()
                    .orElse(Parameter.anyQuantity(name, name));
            Field field = new Field(Field.Section.INPUT, "procedure.input." + name, parameter, name, FieldText.BLANK);
            labels.put(name, parameter.label());
            if (entry.flow().contains("$")) {
                Widgets.say(new Label(body, SWT.NONE), parameter.label());
                Widgets.hint(body, 2, "From the steps");
            } else if (field.takesUncertainty()) {
                quantity(body, field, entry);
            } else if (entry instanceof YamlNode.Text text && parameter.kind() != Parameter.Kind.LINES) {
                Supplier<String> typed = ParameterField.of(body, field.key(), parameter, text.text());
                Widgets.wrap(body.getChildren()[body.getChildren().length - 1], 2);
                inputs.put(name, () -> new YamlNode.Text(typed.get().strip(), ""));
            }
        });
    }

    /** What was not changed stays the file's own entry, so that a fault in it is reported with its line. */
    Procedure applyTo(Procedure procedure) {
        Procedure changed = procedure;
        for (String name : inputs.keySet()) {
            changed = isUnchanged(name)
                    ? changed
                    : changed.withInput(name, inputs.get(name).get());
        }
        for (Map.Entry<String, Text> detail : details.entrySet()) {
            String text = detail.getValue().getText().strip();
            if (!text.isEmpty() || root.section(CERTIFICATE).has(detail.getKey())) {
                changed = changed.with(CERTIFICATE, detail.getKey(), new YamlNode.Text(text, ""));
            }
        }
        return changed;
    }

    /** The labels of the inputs that are still as the file gives them. */
    List<String> unchanged() {
        return inputs.keySet().stream()
                .filter(this::isUnchanged)
                .map(labels::get)
                .toList();
    }

    private boolean isUnchanged(String name) {
        return inputs.get(name)
                .get()
                .flow()
                .equals(root.section("inputs").get(name).orElseThrow().flow());
    }

    private void quantity(Composite body, Field blank, YamlNode written) {
        AtomicReference<Field> field = new AtomicReference<>(blank.with(FieldText.split(written)));
        Widgets.say(new Label(body, SWT.NONE), blank.label());
        Link link = Widgets.named(new Link(body, SWT.NONE), blank.key());
        Widgets.wrap(link, 1);
        Widgets.say(link, "", summary(field.get().stated()));
        inputs.put(blank.name(), () -> written);
        Consumer<FieldText> accept = stated -> {
            field.set(blank.with(stated));
            inputs.put(blank.name(), field.get()::entry);
            Widgets.say(link, "", summary(stated));
        };
        link.addListener(SWT.Selection, event -> UncertaintyDialog.open(body, field.get(), accept));
        Link pick = Widgets.link(
                body,
                blank.key() + ".pick",
                Widgets.linkText("", "From the register…"),
                () -> picker.open(body, field.get(), accept));
        GridDataFactory.swtDefaults().applyTo(pick);
    }

    private static String summary(FieldText stated) {
        if (stated.isWhole()) {
            return stated.value();
        }
        String rest = stated.uncertainty() == FieldText.Uncertainty.EXACT
                ? stated.uncertainty().label()
                : Components.summary(stated.mapping());
        return stated.value().isBlank() ? rest : stated.value() + ", " + rest;
    }
}
