package org.ryokin.application.statement;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.tariff.PaymentTerms;

/**
 * What a paper says of one contract, beside its money.
 *
 * @param address 需要場所; null where none is recorded, or it has been erased
 * @param endedOn 消滅日, where the contract had had its last bill when the paper was issued
 * @param interest the terms of its latest bill at that time; null where it had had none
 */
@Internal
public record Site(@Nullable String address, @Nullable LocalDate endedOn, PaymentTerms.@Nullable Interest interest) {
    public static final Site UNKNOWN = new Site(null, null, null);
}
