package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Text;

/**
 * A bill that was right when it was issued, but comes out differently under this release of Ryokin.
 *
 * @param total what it now comes to from the same contract and readings; null where it can no longer be worked out
 * @param problem why not
 */
@Internal
public record ReleaseCorrection(
        Bill bill,
        String release,
        @Nullable Long total,
        @Nullable Problem problem) {
    public Text text() {
        Text which = Text.of("請求 {0}（{1}、{2}分）", "Bill {0} ({1}, {2})", bill.number(), bill.contractId(), bill.month());
        return problem == null
                ? Text.of(
                        "{0}は {1} 円でしたが、Ryokin {2} では {3} 円になります。",
                        "{0} was {1} yen, and comes to {3} yen under Ryokin {2}.",
                        which,
                        bill.amounts().total(),
                        release,
                        requireNonNull(total))
                : Text.of(
                        "{0}は、Ryokin {1} では計算できません: {2}",
                        "{0} cannot be worked out under Ryokin {1}: {2}", which, release, problem.message());
    }

    public Tree document(Language language) {
        return Tree.of("bill", bill.number())
                .and("contractId", bill.contractId())
                .and("billMonth", bill.month())
                .and("total", bill.amounts().total())
                .and("correctedTotal", total)
                .and("release", release)
                .and("message", text().in(language));
    }
}
