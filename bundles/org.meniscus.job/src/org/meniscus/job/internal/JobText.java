package org.meniscus.job.internal;

import java.util.Map;
import java.util.TreeMap;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.YamlNode;
import org.meniscus.files.YamlNode.Fields;
import org.meniscus.job.CarriedTerms;
import org.meniscus.job.Job;

/** Writes a job as YAML. Files are named without their folders, which are the operator's own business. */
public final class JobText {
    private JobText() {}

    public static String of(Job job, String terms) {
        Fields root = Fields.EMPTY.with("calculator", text(job.calculator()));
        if (!job.inputs().fields().isEmpty()) {
            root = root.with("inputs", job.inputs());
        }
        Map<String, DataFile> files = job.tables();
        for (String name : job.tableNames()) {
            YamlNode table = files.containsKey(name)
                    ? file(files.get(name))
                    : job.runTables().get(name).entry();
            root = name.equals(Job.MAIN_TABLE)
                    ? root.with("table", table)
                    : root.with("tables", root.section("tables").with(name, table));
        }
        if (job.carried().quantities().anyMatch(quantity -> !quantity.terms().isEmpty())) {
            root = root.with(CarriedTerms.KEY, text(terms));
        }
        StringBuilder yaml = new StringBuilder();
        write(yaml, "", root);
        write(yaml, "", job.settings());
        return yaml.toString();
    }

    private static void write(StringBuilder yaml, String indent, Fields fields) {
        fields.fields().forEach((key, value) -> {
            yaml.append(indent).append(text(key).flow()).append(':');
            if (indent.isEmpty()
                    && value instanceof Fields inner
                    && !inner.fields().isEmpty()) {
                write(yaml.append('\n'), "  ", inner);
            } else if (value instanceof YamlNode.Text lines && isBlock(lines.text())) {
                yaml.append(" |\n");
                lines.text().lines().forEach(line -> yaml.append(indent + "  " + line + "\n"));
            } else {
                yaml.append(' ').append(value.flow()).append('\n');
            }
        });
    }

    /** Whether a literal block gives back exactly this text. */
    private static boolean isBlock(String text) {
        return text.endsWith("\n")
                && !text.endsWith("\n\n")
                && !Character.isWhitespace(text.charAt(0))
                && text.matches("[\\n[^\\p{C}\\p{Zl}\\p{Zp}]]*");
    }

    private static YamlNode file(DataFile file) {
        YamlNode name = text(file.name().replaceFirst(".*[/\\\\]", ""));
        Fields options = Fields.EMPTY.with("file", name);
        for (Map.Entry<String, String> option : new TreeMap<>(file.options()).entrySet()) {
            options = options.with(option.getKey(), text(option.getValue()));
        }
        return file.options().isEmpty() ? name : options;
    }

    private static YamlNode text(String text) {
        return new YamlNode.Text(text, "");
    }
}
