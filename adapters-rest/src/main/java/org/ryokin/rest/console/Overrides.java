package org.ryokin.rest.console;

import static org.ryokin.rest.console.ConsoleMessages.message;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.Contracts;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Typed;

/** The exceptions that a clerk makes to a plan's conditions. A reason is asked for once a rule that allows one has refused. */
final class Overrides {
    private static final String PREFIX = "override-";

    private final Form form;
    private final Map<String, Answer<String>> reasons = new TreeMap<>();

    /** Call it after the form's other questions. */
    Overrides(Form form) {
        this.form = form;
        form.section("overrides.title");
        form.page.names().stream()
                .filter(name -> name.startsWith(PREFIX))
                .sorted()
                .forEach(name -> ask(name.substring(PREFIX.length())));
        form.onProblem(problem -> {
            String rule = problem.attributes().get("rule");
            if (rule != null
                    && Boolean.parseBoolean(problem.attributes().get("overridable"))
                    && !reasons.containsKey(rule)) {
                ask(rule);
            }
        });
    }

    Contracts.Request by(Author author) {
        Map<String, String> given = new TreeMap<>();
        reasons.forEach((rule, reason) -> reason.sound().ifPresent(why -> given.put(rule, why)));
        return new Contracts.Request(author, given);
    }

    /** Shows what was let pass. */
    static void show(PageBuilder effects, List<Problem> warnings) {
        warnings.forEach(warning -> effects.notice(
                "warning",
                warning.attributes().containsKey("overridden")
                        ? message("overrides.made", warning.message())
                        : warning.message()));
    }

    private void ask(String rule) {
        reasons.put(
                rule,
                form.ask(PREFIX + rule, message("overrides.reason", Typed.shortened(rule)), "long")
                        .hint("overrides.hint")
                        .blamedFor(TermsQuestions.rule(rule))
                        .optional(Form::checkedReason));
    }
}
