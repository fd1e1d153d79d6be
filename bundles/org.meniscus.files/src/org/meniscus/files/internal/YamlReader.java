package org.meniscus.files.internal;

import static org.meniscus.files.internal.FilesMessages.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.meniscus.api.InputException;
import org.meniscus.api.table.DataFile;
import org.meniscus.files.FilePosition;
import org.meniscus.files.YamlNode;
import org.meniscus.uncertainty.message.Message;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads YAML as far as its node tree, so that no object is constructed and no scalar is reinterpreted. */
public final class YamlReader {
    private static final int DEEPEST = 30;
    /** Counted with aliases expanded, which bounds what a small file can blow up to. */
    private static final int MOST_ENTRIES = 500_000;

    private static final int MOST_ALIASES = 1000;
    private static final int LARGEST_MEBIBYTES = 1;

    private final String source;
    private int entries;

    private YamlReader(String source) {
        this.source = source;
    }

    public static YamlNode read(DataFile file) {
        if (file.size() > LARGEST_MEBIBYTES << 20) {
            throw new InputException(
                    MESSAGES.get("yaml-too-large", LARGEST_MEBIBYTES).at(file.name()));
        }
        return read(file.name(), file.text());
    }

    /** @param source the file's name; empty for a typed value, whose entries then have no place */
    public static YamlNode read(String source, String text) {
        YamlReader reader = new YamlReader(source);
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(DEEPEST);
        limits.setMaxAliasesForCollections(MOST_ALIASES);
        try {
            Node root = new Composer(new ParserImpl(new StreamReader(text), limits), new Resolver(), limits)
                    .getSingleNode();
            if (root == null) {
                throw reader.problem(null, MESSAGES.get("empty"));
            }
            reader.count(root, 0);
            return reader.entry(root, root.getStartMark());
        } catch (MarkedYAMLException e) {
            throw reader.problem(e.getProblemMark(), explained(String.valueOf(e.getProblem())));
        } catch (YAMLException e) {
            String cause = String.valueOf(e.getMessage());
            boolean limit = cause.startsWith("Nesting") || cause.startsWith("Number of aliases");
            throw limit ? reader.beyondLimits(null) : reader.problem(null, MESSAGES.get("unreadable-yaml", cause));
        }
    }

    private static Message explained(String problem) {
        if (problem.contains("TAB")) {
            return MESSAGES.get("tab");
        }
        return MESSAGES.get("invalid-yaml", problem);
    }

    /** Before any entry is made, so that aliases that multiply take no memory. */
    private void count(Node node, int depth) {
        if (++entries > MOST_ENTRIES || depth > DEEPEST) {
            throw beyondLimits(node.getStartMark());
        }
        if (node instanceof MappingNode mapping) {
            mapping.getValue().forEach(field -> count(field.getValueNode(), depth + 1));
        } else if (node instanceof SequenceNode sequence) {
            sequence.getValue().forEach(item -> count(item, depth + 1));
        }
    }

    private InputException beyondLimits(@Nullable Mark mark) {
        return problem(mark, MESSAGES.get("yaml-beyond-limits", MOST_ALIASES, MOST_ENTRIES, DEEPEST));
    }

    /** @param mark where to point for this node: at its key, if it has one */
    private YamlNode entry(Node node, Mark mark) {
        if (node instanceof MappingNode mapping) {
            return new YamlNode.Fields(fields(mapping), place(mark));
        }
        if (node instanceof SequenceNode sequence) {
            refuseDecimalCommas(sequence.getValue());
            List<YamlNode> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(entry(item, item.getStartMark()));
            }
            return new YamlNode.Items(List.copyOf(items), place(mark));
        }
        return new YamlNode.Text(((ScalarNode) node).getValue(), place(mark));
    }

    private Map<String, YamlNode> fields(MappingNode mapping) {
        Map<String, YamlNode> fields = new LinkedHashMap<>();
        Node previous = mapping;
        for (NodeTuple field : mapping.getValue()) {
            Mark mark = field.getKeyNode().getStartMark();
            if (!(field.getKeyNode() instanceof ScalarNode key)) {
                throw problem(mark, MESSAGES.get("key-not-text"));
            }
            if (splitsNumber(previous, key)) {
                throw problem(mark, MESSAGES.get("comma-splits-number"));
            }
            if (fields.containsKey(key.getValue())) {
                throw problem(mark, MESSAGES.get("key-twice", key.getValue()));
            }
            fields.put(key.getValue(), entry(field.getValueNode(), mark));
            previous = field.getValueNode();
        }
        return fields;
    }

    /** In <code>{value: 1,5 g}</code> YAML sees the value 1 and a key "5 g". */
    private static boolean splitsNumber(Node value, ScalarNode key) {
        return value instanceof ScalarNode left
                && key.getStartMark().getIndex() - left.getEndMark().getIndex() == 1
                && key.getStartMark().getLine() == left.getEndMark().getLine()
                && left.getValue().matches(".*\\d")
                && key.getValue().matches("\\d.*");
    }

    /** In {@code [1,5, 2,5]} YAML sees four numbers; the uneven spacing shows that two were meant. */
    private void refuseDecimalCommas(List<Node> items) {
        Mark tight = null;
        boolean spaced = false;
        for (int i = 1; i < items.size(); i++) {
            if (items.get(i - 1) instanceof ScalarNode left && items.get(i) instanceof ScalarNode right) {
                boolean touching =
                        right.getStartMark().getIndex() - left.getEndMark().getIndex() == 1;
                spaced |= !touching;
                if (touching
                        && left.getValue().matches("[-+]?\\d+")
                        && right.getValue().matches("\\d[^.]*")) {
                    tight = left.getStartMark();
                }
            }
        }
        if (tight != null && spaced) {
            throw problem(tight, MESSAGES.get("decimal-comma-in-list"));
        }
    }

    private FilePosition place(@Nullable Mark mark) {
        return source.isEmpty() || mark == null
                ? FilePosition.of(source)
                : new FilePosition(source, mark.getLine() + 1, mark.getColumn() + 1);
    }

    private InputException problem(@Nullable Mark mark, Message message) {
        return new InputException(message.at(place(mark).message()));
    }
}
