package org.ryokin.application.invoice;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.common.Coded;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.invoice.Invoice;

/**
 * An invoice, with what is kept apart from it.
 *
 * @param replacedBy the number of the invoice that has replaced it
 * @param copiedOn the day of the copy (再発行) that this is; null on the original
 */
@Internal
public record InvoiceView(
        Invoice invoice,
        Addressee addressee,
        @Nullable Long replacedBy,
        @Nullable LocalDate copiedOn) {
    /** How an invoice now stands. */
    public enum Status implements Coded {
        LIVE,
        REPLACED,
        CANCELLATION
    }

    public Status status() {
        return replacedBy != null ? Status.REPLACED : invoice.isCancellation() ? Status.CANCELLATION : Status.LIVE;
    }

    /** Where it was sent. A detail is null where the account had none that day, or it has been erased. */
    public record Addressee(
            String name,
            @Nullable String postcode,
            @Nullable String address,
            @Nullable String payerCode) {}
}
