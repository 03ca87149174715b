package org.ryokin.application.document;

import java.util.List;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;

/** A refusal as JSON. */
public final class RefusalDocument {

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
                    return tree;
                })
                .toList();
    }
}
