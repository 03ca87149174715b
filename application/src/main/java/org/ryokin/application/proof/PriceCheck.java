package org.ryokin.application.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.pricing.PriceCodec;
import org.ryokin.application.pricing.PriceStore;
import org.ryokin.domain.common.Text;

/** Holds each of the retailer's monthly prices against its audit entry, which has all its fields. */
final class PriceCheck implements RecordCheck {
    private static final String TABLE = "price";

    private final Verdict verdict;
    private final List<String> unmatched;

    PriceCheck(PriceStore prices, Verdict verdict) {
        this.verdict = verdict;
        this.unmatched = prices.all().stream()
                .map(entry -> PriceCodec.write(entry.price()).text())
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public void expect(AuditEntry entry) {
        if (entry.action().equals("price.recorded") && !unmatched.remove(entry.detail())) {
            verdict.fault(TABLE, entry.detail(), new Text("削除または変更されています。", "It has been removed or altered."));
        }
    }

    @Override
    public void findUnrecorded() {
        unmatched.forEach(price -> verdict.fault(TABLE, price, UNRECORDED));
    }
}
