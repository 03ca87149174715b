package org.ryokin.application.billing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ryokin.domain.billing.Bill;

/**
 * A bill with the record of its inputs.
 *
 * @param run the run that issued it; null where a person released it
 * @param inputs null on a cancellation
 * @param correctedByRelease the release of Ryokin whose mended rule, tariff file or price made it supersede its predecessor
 */
public record IssuedBill(
        Bill bill,
        int contractRevision,
        @Nullable Long run,
        @Nullable Inputs inputs,
        @Nullable String correctedByRelease) {
    public IssuedBill(Bill bill, int contractRevision, @Nullable Long run, @Nullable Inputs inputs) {
        this(bill, contractRevision, run, inputs, null);
    }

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
        return BillCodec.hash(this);
    }
}
