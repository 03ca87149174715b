package org.ryokin.application.billing;

import java.util.List;
import org.ryokin.application.document.Tree;
import org.ryokin.application.rating.CalculationDocument;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Problem;

/** One contract's preview, hold and new bills as JSON. */
@Internal
public final class ContractBillingDocument {
    private ContractBillingDocument() {}

    public static Tree of(List<ContractBilling.Done> done, Language language) {
        return Tree.of(
                "items",
                done.stream()
                        .map(one -> RunDocument.of(one.item(), language).and("bill", one.bill()))
                        .toList());
    }

    public static Tree of(BillingHold hold) {
        return Tree.of("contractId", hold.contractId())
                .and("since", hold.since())
                .and("actor", hold.author().actor())
                .and("reason", hold.author().reason());
    }

    public static Tree of(BillPreviews.Preview preview, Language language) {
        Problem held = preview.held();
        return Tree.of("contractId", preview.contractId())
                .and("billMonth", preview.month())
                .and("asIfEnding", preview.asIfEnding())
                .and("liveBill", preview.liveBill())
                .and("difference", preview.difference())
                .and("otherMonths", preview.otherMonths())
                .and("cancelsLiveBill", preview.cancelsLiveBill())
                .and("heldCode", held == null ? null : held.code())
                .and("heldMessage", held == null ? null : held.message().in(language))
                .and("calculation", CalculationDocument.of(preview.calculation(), language));
    }
}
