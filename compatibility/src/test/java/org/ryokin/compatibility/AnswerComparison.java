package org.ryokin.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.ryokin.compatibility.Exchange.Likeness;

/** Today's answer beside a release's. */
final class AnswerComparison {
    private static final String ABSENT = "absent";
    private static final Pattern MARKUP = Pattern.compile("(?s)<style.*?</style>|<[^>]*>");

    private final Request request;
    private final List<Difference> found = new ArrayList<>();

    private AnswerComparison(Request request) {
        this.request = request;
    }

    static List<Difference> differences(Exchange released, Answer today) {
        AnswerComparison comparison = new AnswerComparison(released.request());
        comparison.compare(released.likeness(), released.answer(), today);
        return comparison.found;
    }

    private void compare(Likeness likeness, Answer was, Answer is) {
        if (was.status() != is.status()) {
            differ("the status", was.status(), is);
            return;
        }
        was.headers().forEach((name, value) -> {
            if (!value.equals(is.headers().get(name))) {
                differ(name, value, is.headers().getOrDefault(name, ABSENT));
            }
        });
        if (isJson(was) && !isJson(is)) {
            differ("the body", was.body(), is.body());
        } else if (isJson(was)) {
            switch (likeness) {
                case SAME -> same("$", corrected(was.json()), withoutNewSeries(is.json()));
                case GROWN -> grown(was.json().required("items"), is.json().path("items"));
                case SHAPE -> shaped(was.json(), is.json());
            }
        } else if (likeness == Likeness.SAME) {
            text(was, is);
        }
    }

    private JsonNode corrected(JsonNode was) {
        JsonNode copy = was.deepCopy();
        if (copy.path("items") instanceof ArrayNode items) {
            items.removeIf(item -> CorrectedResults.wasWronglyOverdue(
                    request,
                    item.path("contractId").asText(),
                    item.path("billMonth").asText()));
        }
        return copy;
    }

    /** A month's prices now include the shipped high-voltage subsidy, a series that release 0.1.0 did not have. */
    private JsonNode withoutNewSeries(JsonNode is) {
        JsonNode copy = is.deepCopy();
        if (request.line().startsWith("GET /v1/prices?") && copy.path("prices") instanceof ArrayNode prices) {
            prices.removeIf(price -> price.path("series").asText().equals("high-voltage-subsidy"));
        }
        return copy;
    }

    private void text(Answer was, Answer is) {
        if (was.body().startsWith("<")) {
            boolean statement = CorrectedResults.isStatement(request);
            inOrder(
                    "text",
                    statement ? CorrectedResults.withoutDebit(textOf(was.body())) : textOf(was.body()),
                    textOf(is.body()),
                    (old, now) -> old.equals(now) || (statement && CorrectedResults.isReworded(old, now)));
        } else if (request.line().matches("ryokin export .*|GET .*\\.csv")) {
            inOrder(
                    "row",
                    rowsOf(was.body()).stream()
                            .filter(row -> row.size() < 2
                                    || !CorrectedResults.wasWronglyOverdue(request, row.get(0), row.get(1)))
                            .toList(),
                    rowsOf(is.body()),
                    (old, now) -> now.size() >= old.size()
                            && now.subList(0, old.size()).equals(old));
        } else if (request.line().matches("ryokin (ledger \\S+|settings)")) {
            grownTable(was.body(), is.body());
        } else {
            inOrder(
                    "line",
                    List.of(was.body().split("\n", -1)),
                    List.of(is.body().split("\n", -1)),
                    (old, now) -> old.equals(now) || CorrectedSources.bothMentionOne(old, now));
        }
    }

    /** A table for people may gain rows, and columns at the end. Each line of the release's must still begin one, in order. */
    private void grownTable(String was, String is) {
        Iterator<String> now = is.lines().map(AnswerComparison::unpadded).iterator();
        for (String line : was.lines()
                .map(AnswerComparison::unpadded)
                .filter(words -> !words.isBlank())
                .toList()) {
            boolean kept = false;
            while (!kept && now.hasNext()) {
                kept = now.next().startsWith(line);
            }
            if (!kept) {
                differ("a line", line, is);
                return;
            }
        }
    }

    private static String unpadded(String line) {
        return line.strip().replaceAll(" +", " ") + " ";
    }

    private void same(String place, JsonNode was, JsonNode is) {
        if (CorrectedSources.bothMentionOne(
                was.path("note").asText(), is.path("note").asText())) {
            return;
        }
        if (was.isObject() && is.isObject()) {
            was.properties()
                    .forEach(field -> same(place + "." + field.getKey(), field.getValue(), is.path(field.getKey())));
        } else if (was.isArray() && is.isArray()) {
            for (int i = 0; i < Math.max(was.size(), is.size()); i++) {
                same(place + "[" + i + "]", was.path(i), is.path(i));
            }
        } else if (!was.equals(is) && !CorrectedSources.bothMentionOne(was.asText(), is.asText())) {
            differ(place, was.isMissingNode() ? ABSENT : was, is.isMissingNode() ? ABSENT : is);
        }
    }

    private void grown(JsonNode was, JsonNode is) {
        int next = 0;
        for (int i = 0; i < was.size(); i++) {
            int at = next;
            while (at < is.size() && !isSame(was.get(i), is.get(at))) {
                at++;
            }
            if (at < is.size()) {
                next = at + 1;
            } else {
                same("$.items[" + i + "]", was.get(i), is.path(next++));
            }
        }
    }

    private boolean isSame(JsonNode was, JsonNode is) {
        AnswerComparison trial = new AnswerComparison(request);
        trial.same("", was, is);
        return trial.found.isEmpty();
    }

    private void shaped(JsonNode was, JsonNode is) {
        Set<String> lost = shapeOf("$", was, new TreeSet<>());
        lost.removeAll(shapeOf("$", is, new TreeSet<>()));
        lost.forEach(field -> differ(field, "given", ABSENT));
    }

    private static Set<String> shapeOf(String place, JsonNode node, Set<String> shape) {
        shape.add(place + " (" + (place.endsWith(".code") ? node : node.getNodeType()) + ")");
        if (node.isArray()) {
            node.forEach(item -> shapeOf(place + "[]", item, shape));
        }
        node.properties().forEach(field -> shapeOf(place + "." + field.getKey(), field.getValue(), shape));
        return shape;
    }

    private <T> void inOrder(String unit, List<T> was, List<T> is, BiPredicate<T, T> alike) {
        for (int i = 0; i < Math.max(was.size(), is.size()); i++) {
            if (i >= was.size() || i >= is.size() || !alike.test(was.get(i), is.get(i))) {
                differ(unit + " " + (i + 1), i < was.size() ? was.get(i) : ABSENT, i < is.size() ? is.get(i) : ABSENT);
                if (was.size() != is.size()) {
                    // All that follows is out of step.
                    return;
                }
            }
        }
    }

    private static boolean isJson(Answer answer) {
        return answer.body().startsWith("{") || answer.body().startsWith("[");
    }

    private static List<String> textOf(String html) {
        return MARKUP.splitAsStream(html)
                .map(text -> text.replaceAll("\\s+", " ").strip())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static List<List<String>> rowsOf(String csv) {
        return CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(csv)
                .stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    private void differ(String place, Object was, Object is) {
        found.add(new Difference(request, place, was.toString(), is.toString()));
    }
}
