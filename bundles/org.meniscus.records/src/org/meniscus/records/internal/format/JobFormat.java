package org.meniscus.records.internal.format;

import java.util.LinkedHashMap;
import java.util.Map;
import org.meniscus.api.report.LabProfile;
import org.meniscus.engine.LabSettings;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.Job;
import org.meniscus.job.RunLink;

/** A job as it was written, with its files, and the lab's settings that it ran under. */
public final class JobFormat {
    private JobFormat() {}

    public static JsonValue write(YamlNode entry) {
        if (entry instanceof Fields fields) {
            JsonValue node = JsonValue.object();
            fields.fields().forEach((key, value) -> node.put(key, write(value)));
            return node;
        }
        return entry instanceof YamlNode.Items items
                ? JsonValue.list(items.items(), item -> write(item))
                : JsonValue.of(entry.asText(""));
    }

    public static YamlNode entry(JsonValue node) {
        if (node.isText()) {
            return new YamlNode.Text(node.text(), "");
        }
        if (node.isList()) {
            return new YamlNode.Items(
                    node.items().stream().map(JobFormat::entry).toList(), "");
        }
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        node.members().forEach((key, value) -> fields.put(key, entry(value)));
        return new Fields(fields, "");
    }

    static JsonValue write(Job job, Attachments files) {
        JsonValue tables = JsonValue.object();
        job.tables().forEach((name, file) -> tables.put(name, files.add(file)));
        JsonValue node = JsonValue.object()
                .put("calculator", job.calculator())
                .put("inputs", write(job.inputs()))
                .put("settings", write(job.settings()))
                .put("tables", tables);
        if (!job.runTables().isEmpty()) {
            JsonValue runs = JsonValue.object();
            job.runTables().forEach((name, run) -> runs.put(name, write(run.entry())));
            node.put("runTables", runs).putTexts("tableOrder", job.tableNames());
        }
        job.source().ifPresent(file -> node.put("source", files.add(file)));
        return node;
    }

    static Job job(JsonValue node, Attachments.Source files) {
        Job job = Job.of(node.text("calculator"))
                .withInputs(entry(node.get("inputs")).asFields("inputs"))
                .withSettings(entry(node.get("settings")).asFields("settings"));
        Map<String, JsonValue> tables = node.get("tables").members();
        for (String name : node.find("tableOrder").isPresent() ? node.texts("tableOrder") : tables.keySet()) {
            job = tables.containsKey(name)
                    ? job.withTable(name, files.file(tables.get(name)))
                    : job.withRunTable(
                            name, RunLink.of(name, entry(node.get("runTables").get(name))));
        }
        return node.find("source").map(files::file).map(job::withSource).orElse(job);
    }

    static JsonValue write(LabSettings lab, Attachments files) {
        LabProfile profile = lab.profile();
        JsonValue node = JsonValue.object()
                .put("name", profile.name())
                .put("address", profile.address())
                .put("country", profile.country())
                .put("accreditation", profile.accreditation())
                .put("equations", write(lab.equations()))
                .put("capabilities", lab.capabilities(), capability -> write(capability));
        if (!lab.statement().fields().isEmpty()) {
            node.put("statement", write(lab.statement()));
        }
        profile.logo().ifPresent(logo -> node.put("logo", files.add(logo)));
        return node;
    }

    static LabSettings lab(JsonValue node, Attachments.Source files) {
        LabProfile plain = LabProfile.of(node.text("name"), node.text("address"), node.text("accreditation"))
                .withCountry(node.text("country"));
        LabProfile profile = node.find("logo")
                .map(logo -> plain.withLogo(files.apply(logo.text())))
                .orElse(plain);
        return new LabSettings(
                profile,
                node.list("capabilities", JobFormat::entry),
                entry(node.get("equations")).asFields("equations"),
                node.find("statement")
                        .map(rule -> entry(rule).asFields("statement"))
                        .orElse(Fields.EMPTY));
    }
}
