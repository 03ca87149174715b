package org.ryokin.application.document;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.amount.Exact;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Dates;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * A value in a JSON or YAML document being read. It knows its place, gathers faults rather than stopping at the
 * first, and reports every key that its reader did not ask for.
 */
public final class Node {
    private static final int MAX_FAULTS = 200;

    private final @Nullable Map<String, Node> entries;
    private final @Nullable List<Node> items;
    private final @Nullable String scalar;
    private final int line;

    private final Set<String> asked;
    private String path = "";
    private List<Problem> faults = List.of();

    private Node(@Nullable Map<String, Node> entries, @Nullable List<Node> items, @Nullable String scalar, int line) {
        this.entries = entries;
        this.items = items;
        this.scalar = scalar;
        this.line = line;
        // Only an object is asked for keys, and a document can have a million other nodes.
        this.asked = entries == null ? Set.of() : new LinkedHashSet<>();
    }

    /** An object. In these factories {@code line} is 0 where the document's lines mean nothing. */
    public static Node ofMap(Map<String, Node> entries, int line) {
        return new Node(entries, null, null, line);
    }

    public static Node ofList(List<Node> items, int line) {
        return new Node(null, items, null, line);
    }

    /** A string, number or boolean as it was written, or null. */
    public static Node ofScalar(@Nullable String text, int line) {
        return new Node(null, null, text, line);
    }

    /** Reads a whole document, refusing with every fault in it. Faults of form carry {@code code}. */
    public <T> T read(ErrorCode code, Function<Node, T> reader) {
        faults = new ArrayList<>();
        Field<T> result = attempt(reader);
        Refusal.ifAny(faults.stream()
                .map(fault -> fault.code() == ErrorCode.INVALID_VALUE ? fault.as(code) : fault)
                .toList());
        return result.get();
    }

    public <T> Field<T> required(String key, Function<Node, T> reader) {
        Field<T> field = optional(key, reader);
        if (!has(key)) {
            report(fault("{0} がありません。", "{0} is missing.", key));
            return Field.failed();
        }
        return field;
    }

    public <T> Field<T> optional(String key, Function<Node, T> reader) {
        Node child = entries().get(key);
        asked.add(key);
        return child == null || child.isNull()
                ? Field.of(null)
                : adopt(child, pathTo(key)).attempt(reader);
    }

    /** A reader of lists. It reads every item, even after a faulty one. */
    public static <T> Function<Node, List<T>> listOf(Function<Node, T> reader) {
        return node -> node.each(reader).stream().map(Field::get).toList();
    }

    /** A reader of lists that must not be empty. */
    public static <T> Function<Node, List<T>> someOf(Function<Node, T> reader) {
        return listOf(reader).andThen(list -> {
            if (list.isEmpty()) {
                throw fault("1つ以上必要です。", "At least one item is needed.").refusal();
            }
            return list;
        });
    }

    /** A reader of objects whose keys are free, such as kWh by the name of the band. */
    public static <T> Function<Node, Map<String, T>> mapOf(Function<Node, T> reader) {
        return node -> {
            Map<String, Field<T>> fields = new LinkedHashMap<>();
            node.keys().forEach(key -> fields.put(key, node.required(key, reader)));
            Map<String, T> values = new LinkedHashMap<>();
            fields.forEach((key, field) -> values.put(key, field.get()));
            return values;
        };
    }

    public static <E extends Enum<E> & Coded> Function<Node, E> oneOf(Class<E> type) {
        return node -> Coded.parse(type, node.text());
    }

    public static Function<Node, Integer> between(int least, int most) {
        return node -> {
            Exact value = node.decimal();
            if (!value.isWhole() || value.compareTo(Exact.of(least)) < 0 || value.compareTo(Exact.of(most)) > 0) {
                throw fault(
                                "{0} ではなく、{1}〜{2} の整数にしてください。",
                                "This must be a whole number from {1} to {2}, not {0}.", value, least, most)
                        .refusal();
            }
            return (int) value.toLong();
        };
    }

    /** Reads each item of this list. */
    <T> List<Field<T>> each(Function<Node, T> reader) {
        if (items == null) {
            throw fault("ここにはリスト [...] が必要です。", "A list [...] is needed here.").refusal();
        }
        List<Field<T>> fields = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            fields.add(adopt(items.get(i), path + "[" + i + "]").attempt(reader));
        }
        return fields;
    }

    /** Builds a value from the list under a key. A problem that names an {@code item} is placed at that item. */
    public <T> T from(String key, Supplier<T> builder) {
        try {
            return builder.get();
        } catch (Refusal refusal) {
            Node list = entries().get(key);
            refusal.problems().forEach(list == null ? this::report : list::report);
            throw new Field.Abandoned();
        }
    }

    public String text() {
        if (scalar == null) {
            throw fault("ここには値が1つ必要です。", "A single value is needed here.").refusal();
        }
        return scalar;
    }

    public Exact decimal() {
        return Exact.parse(text());
    }

    public LocalDate day() {
        return Dates.day(text());
    }

    public YearMonth month() {
        return Dates.month(text());
    }

    public boolean flag() {
        if (!text().equalsIgnoreCase("true") && !text().equalsIgnoreCase("false")) {
            throw fault("true か false にしてください（指定: {0}）。", "This must be true or false, not {0}.", Typed.quote(text()))
                    .refusal();
        }
        return text().equalsIgnoreCase("true");
    }

    public boolean isMap() {
        return entries != null;
    }

    public boolean isNull() {
        return entries == null && items == null && scalar == null;
    }

    public boolean has(String key) {
        Node child = entries().get(key);
        return child != null && !child.isNull();
    }

    /** Whether a key holds an empty list or object, which is how generated clients send one that was never set. */
    @Internal
    public boolean hasEmpty(String key) {
        Node child = entries().get(key);
        return child != null && (List.of().equals(child.items) || Map.of().equals(child.entries));
    }

    /** The text under a key, without marking the key as read. */
    public Optional<String> peek(String key) {
        return Optional.ofNullable(entries).map(map -> map.get(key)).map(child -> child.scalar);
    }

    public Set<String> keys() {
        return entries().keySet();
    }

    /** Accepts keys without reading them. */
    public void ignore(Collection<String> keys) {
        if (isMap()) {
            asked.addAll(keys);
        }
    }

    /** Gives a problem this node's line and path. */
    public Problem place(Problem problem) {
        return (line > 0 ? problem.with("line", line) : problem).with("field", path);
    }

    /** Records a fault here, and carries on. */
    public void report(Problem problem) {
        Map<String, String> attributes = new LinkedHashMap<>(problem.attributes());
        String item = attributes.remove("item");
        Node at = item != null && items != null ? items.get(Integer.parseInt(item)) : this;
        if (faults.size() < MAX_FAULTS) {
            faults.add(at.place(new Problem(problem.code(), problem.message(), attributes)));
        }
    }

    /** The content alone, as maps in key order, lists and strings. */
    public @Nullable Object content() {
        if (entries != null) {
            Map<String, @Nullable Object> sorted = new TreeMap<>();
            entries.forEach((key, child) -> sorted.put(key, child.content()));
            return sorted;
        }
        return items != null ? items.stream().map(Node::content).toList() : scalar;
    }

    public static Problem fault(String ja, String en, Object... values) {
        return Problem.of(ErrorCode.INVALID_VALUE, ja, en, values);
    }

    private <T> Field<T> attempt(Function<Node, T> reader) {
        Field<T> result;
        try {
            result = Field.of(reader.apply(this));
        } catch (Refusal refusal) {
            refusal.problems().forEach(this::report);
            result = Field.failed();
        } catch (Field.Abandoned abandoned) {
            result = Field.failed();
        }
        if (entries != null && !asked.isEmpty()) {
            entries.forEach((key, child) -> {
                if (!asked.contains(key)) {
                    adopt(child, pathTo(key))
                            .report(fault(
                                    "キー {0} はここでは使えません。使えるのは {1} です。",
                                    "Unknown key {0}. The keys here are {1}.", Typed.quote(key), asked));
                }
            });
        }
        return result;
    }

    private Map<String, Node> entries() {
        if (entries == null) {
            throw fault("ここにはキーと値の組 {...} が必要です。", "An object {...} of keys and values is needed here.")
                    .refusal();
        }
        return entries;
    }

    private String pathTo(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private Node adopt(Node child, String childPath) {
        child.path = childPath;
        child.faults = faults;
        return child;
    }
}
