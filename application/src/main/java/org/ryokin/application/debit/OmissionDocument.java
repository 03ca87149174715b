package org.ryokin.application.debit;

import org.ryokin.application.document.Tree;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.debit.Omission;

/** What a request leaves out or warns of, as JSON. */
@Internal
public final class OmissionDocument {
    private OmissionDocument() {}

    public static Tree of(Omission omission, Language language) {
        return Tree.of("contractId", omission.contractId())
                .and("code", omission.reason())
                .and("reason", omission.reason().text().in(language))
                .and("amount", omission.yen());
    }
}
