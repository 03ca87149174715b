package org.ryokin.application.bulk;

import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/** Words the problems of work whose input has no row for each contract. */
final class Reports {
    private Reports() {}

    static Problem about(String contract, Problem problem) {
        return new Problem(
                        problem.code(),
                        Text.of("契約 {0}: {1}", "Contract {0}: {1}", Typed.quote(contract), problem.message()),
                        problem.attributes())
                .with("contractId", contract);
    }
}
