package org.ryokin.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses YAML into nodes that keep their lines. Scalars stay text, so 50.73 never passes through a double. */
final class YamlParser {
    private static final int MAX_NODES = 200_000;
    private static final int MAX_DEPTH = 30;
    private static final int MAX_MERGE_DEPTH = 200;
    private static final int MAX_MERGED_KEYS = 2_000_000;
    private static final Pattern ODD_SPACE = Pattern.compile("(?m)^ *(- *)?([a-z-]+:)?[\\u3000\\u00a0]");

    private final Consumer<Problem> faults;
    private int nodes;
    private int merged;

    private YamlParser(Consumer<Problem> faults) {
        this.faults = faults;
    }

    /** Refuses text that is not YAML. Faults that leave the rest readable go to {@code faults}. */
    static Node parse(String text, Consumer<Problem> faults) {
        Matcher oddSpace = ODD_SPACE.matcher(text);
        if (oddSpace.find()) {
            int line = (int) text.substring(0, oddSpace.end()).lines().count();
            throw fault(
                            line,
                            "字下げかキーの後に、全角スペースなどの特殊な空白があります。半角スペースに直してください。",
                            "There is a full-width or no-break space in the indentation, or after the key. Use ordinary spaces.")
                    .refusal();
        }
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(1000);
        // Each caller limits the text's length.
        options.setCodePointLimit(Integer.MAX_VALUE);
        StreamReader reader = new StreamReader(text);
        org.yaml.snakeyaml.nodes.Node root;
        try {
            root = new Composer(new CountingParser(reader, options), new Resolver(), options).getSingleNode();
        } catch (MarkedYAMLException e) {
            String cause = (e.getContext() == null ? "" : e.getContext() + ", ") + e.getProblem();
            throw notYaml(e.getProblemMark().getLine() + 1, cause);
        } catch (YAMLException e) {
            throw notYaml(1, String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException e) {
            // SnakeYAML has no exception of its own for some faulty escapes and tags.
            throw notYaml(reader.getLine() + 1, "a faulty escape or tag");
        }
        if (root == null) {
            throw fault(1, "ファイルが空です。", "The file is empty.").refusal();
        }
        return new YamlParser(faults).convert(root, lineOf(root), 0);
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int line, int depth) {
        if (++nodes > MAX_NODES || depth > MAX_DEPTH) {
            throw tooLarge(line);
        }
        if (node instanceof MappingNode mapping) {
            Map<String, Node> entries = new LinkedHashMap<>();
            for (NodeTuple entry : entriesOf(mapping, 0)) {
                int keyLine = lineOf(entry.getKeyNode());
                String key = keyOf(entry);
                if (mapping.getFlowStyle() == DumperOptions.FlowStyle.FLOW
                        && key.matches("\\d{3}(\\.\\d+)?")
                        && entry.getValueNode().getTag().equals(Tag.NULL)) {
                    faults.accept(fault(
                            keyLine,
                            "{...} の中では、数値の桁区切りのカンマが項目の区切りになります。カンマを除いてください。",
                            "Inside {...}, a comma in a number ends the value. Leave the comma out."));
                } else if (entries.putIfAbsent(key, convert(entry.getValueNode(), keyLine, depth + 1)) != null) {
                    faults.accept(fault(
                            keyLine,
                            "キー {0} が2回あります。1つにしてください。",
                            "The key {0} stands twice. Keep one.",
                            Typed.quote(key)));
                }
            }
            return Node.ofMap(entries, line);
        }
        if (node instanceof SequenceNode sequence) {
            return Node.ofList(
                    sequence.getValue().stream()
                            .map(item -> convert(item, lineOf(item), depth + 1))
                            .toList(),
                    line);
        }
        return Node.ofScalar(node.getTag().equals(Tag.NULL) ? null : ((ScalarNode) node).getValue(), line);
    }

    /**
     * A mapping's own entries, and then those that {@code <<} merges in and that it lacks. SnakeYAML's own merging never
     * ends for a mapping that merges itself.
     */
    private List<NodeTuple> entriesOf(MappingNode mapping, int depth) {
        if (depth > MAX_MERGE_DEPTH || merged > MAX_MERGED_KEYS) {
            throw fault(
                            lineOf(mapping),
                            "マージ（<<）が自分自身を含んでいるか、上限（{0} 段、合計 {1} キー）を超えています。",
                            "A merge (<<) includes itself, or is past the limit of {0} levels or {1} keys in all.",
                            MAX_MERGE_DEPTH,
                            MAX_MERGED_KEYS)
                    .refusal();
        }
        List<NodeTuple> entries = new ArrayList<>();
        List<org.yaml.snakeyaml.nodes.Node> sources = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!entry.getKeyNode().getTag().equals(Tag.MERGE)) {
                entries.add(entry);
                keys.add(keyOf(entry));
            } else if (entry.getValueNode() instanceof SequenceNode several) {
                sources.addAll(several.getValue());
            } else {
                sources.add(entry.getValueNode());
            }
        }
        for (org.yaml.snakeyaml.nodes.Node source : sources) {
            if (!(source instanceof MappingNode other)) {
                throw fault(
                                lineOf(source),
                                "マージ（<<）できるのは、マッピングかそのリストだけです。",
                                "Only a mapping, or a list of mappings, can be merged with <<.")
                        .refusal();
            }
            List<NodeTuple> theirs = entriesOf(other, depth + 1);
            merged += 1 + theirs.size();
            for (NodeTuple entry : theirs) {
                if (keys.add(keyOf(entry))) {
                    entries.add(entry);
                }
            }
        }
        return entries;
    }

    private static String keyOf(NodeTuple entry) {
        return entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "?";
    }

    private static int lineOf(org.yaml.snakeyaml.nodes.Node node) {
        return node.getStartMark().getLine() + 1;
    }

    private static Refusal tooLarge(int line) {
        return fault(
                        line,
                        "エイリアスを展開すると大きすぎるか、深すぎます。上限は値 {0} 個、入れ子 {1} 段です。",
                        "With its aliases expanded, the file is too large or too deep. The limits are {0} values, nested {1} deep.",
                        MAX_NODES,
                        MAX_DEPTH)
                .refusal();
    }

    /** Stops a file of too many values before they fill the memory. Each value may have a key. */
    private static final class CountingParser extends ParserImpl {
        private int keysAndValues;

        CountingParser(StreamReader reader, LoaderOptions options) {
            super(reader, options);
        }

        @Override
        public Event getEvent() {
            Event event = super.getEvent();
            if (event instanceof NodeEvent && ++keysAndValues > 2 * MAX_NODES) {
                throw tooLarge(event.getStartMark().getLine() + 1);
            }
            return event;
        }
    }

    private static Refusal notYaml(int line, String cause) {
        return fault(
                        line,
                        "YAML として読めません（{0}）。字下げと引用符を確認してください。",
                        "This is not valid YAML ({0}). Check the indentation and quotes.",
                        Typed.printable(cause))
                .refusal();
    }

    private static Problem fault(int line, String ja, String en, Object... values) {
        return Problem.of(ErrorCode.INVALID_CATALOG, ja, en, values).with("line", line);
    }
}
