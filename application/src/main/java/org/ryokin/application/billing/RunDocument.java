package org.ryokin.application.billing;

import java.util.Arrays;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/** Billing runs as JSON. */
public final class RunDocument {

    private RunDocument() {}

    public static Tree of(Run run, Language language) {
        Text failure = run.failure();
        Tree counts = new Tree();
        Arrays.stream(Outcome.values()).forEach(outcome -> counts.and(outcome.field(), run.count(outcome)));
        return Tree.of("id", run.id())
                .and("month", run.scope().month())
                .and("readingDate", run.scope().readingDate())
                .and("dryRun", run.dryRun())
                .and("status", run.status())
                .and("contracts", run.contracts())
                .and("done", run.done())
                .and("counts", counts)
                .and("yen", run.yen())
                .and("actor", run.author().actor())
                .and("reason", run.author().reason())
                .and("startedAt", run.startedAt())
                .and("updatedAt", run.updatedAt())
                .and("failure", failure == null ? null : failure.in(language));
    }

    public static Tree of(Run.Item item, Language language) {
        Problem problem = item.problem();
        return Tree.of("contractId", item.contractId())
                .and("billMonth", item.month())
                .and("outcome", item.outcome())
                .and("total", item.total())
                .and("difference", item.difference())
                .and("correctedByRelease", item.correctedByRelease())
                .and("code", problem == null ? null : problem.code())
                .and("message", problem == null ? null : problem.message().in(language));
    }
}
