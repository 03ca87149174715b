package org.ryokin.application.billing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.storage.Sha256;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Days;

/**
 * A bill with the record of its inputs.
 *
 * @param run the run that issued it; null where a person released it
 * @param inputs null on a cancellation
 */
public record IssuedBill(
        Bill bill,
        int contractRevision,
        @Nullable Long run,
        @Nullable Inputs inputs) {

    /**
     * What a bill was made from, and its working.
     *
     * @param grounds the hash of its {@link Grounds}
     * @param blocks the blocks of readings that it used
     * @param form the hash of its calculation's form
     */
    public record Inputs(String grounds, List<Long> blocks, String form, String figures) {}

    /** Covers every field. The audit log records it when the bill is issued. */
    public String hash() {
        Bill.Amounts amounts = bill.amounts();
        return Sha256.ofFields(
                bill.number(),
                bill.contractId(),
                bill.customerName(),
                bill.supplyPoint(),
                bill.month(),
                bill.revision(),
                bill.supersedes(),
                days(bill.period()),
                days(bill.supplied()),
                amounts.kwh(),
                amounts.total(),
                amounts.levy(),
                amounts.tax(),
                bill.difference(),
                bill.issuedAt(),
                bill.dueDate(),
                contractRevision,
                run,
                inputs == null ? null : Sha256.ofFields(inputs.grounds, inputs.blocks, inputs.form, inputs.figures));
    }

    private static String days(@Nullable Days days) {
        return days == null ? "" : days.from() + "/" + days.to();
    }
}
