package org.ryokin.application.contract;

import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.eligibility.Finding;
import org.ryokin.domain.tariff.Source;

/** A condition of its plan that a contract no longer meets. It stays on the list until its plan or its facts change. */
@Internal
public record UnmetCondition(Contract contract, Finding finding) {
    public @Nullable String clause(Language language) {
        Source source = finding.source();
        return source == null ? null : source.clause().in(language);
    }

    public Tree document(Language language) {
        return Tree.of("contractId", contract.id())
                .and("customerName", contract.customerName())
                .and("plan", finding.plan())
                .and("rule", finding.rule())
                .and("since", finding.day())
                .and("clause", clause(language))
                .and("message", finding.message().in(language));
    }
}
