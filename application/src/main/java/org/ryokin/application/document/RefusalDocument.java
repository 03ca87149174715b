package org.ryokin.application.document;

import java.util.List;
import java.util.Map;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** A refusal as JSON. */
public final class RefusalDocument {

    private static final Map<String, String> FLAGS =
            Map.of("overridable", "canOverride", "overridden", "wasOverridden");
    private static final Map<String, String> NUMBERS = Map.of(
            "line", "lineNumber",
            "column", "columnNumber",
            "times", "occurrences",
            "missingHalfHours", "missingHalfHourCount",
            "total", "totalYen");

    private RefusalDocument() {}

    /** The first problem's code, all the messages as one, and each problem with its attributes. */
    public static Tree of(Refusal refusal, Language language) {
        return Tree.of("code", refusal.code())
                .and("message", refusal.text().in(language))
                .and("problems", of(refusal.problems(), language));
    }

    public static List<Tree> of(List<Problem> problems, Language language) {
        return problems.stream()
                .map(problem -> {
                    Tree tree = Tree.of("code", problem.code())
                            .and("message", problem.message().in(language));
                    problem.attributes().forEach((name, value) -> tree.and(name, value.isEmpty() ? null : value));
                    problem.attributes().forEach((name, value) -> addTyped(tree, name, value));
                    return tree;
                })
                .toList();
    }

    /** Attributes were released as text, so those that are numbers or flags have a typed twin. */
    private static void addTyped(Tree tree, String name, String value) {
        if (FLAGS.containsKey(name)) {
            tree.and(FLAGS.get(name), Boolean.valueOf(value));
        } else if (NUMBERS.containsKey(name) && value.matches("-?\\d{1,18}")) {
            tree.and(NUMBERS.get(name), Long.valueOf(value));
        }
    }
}
