package org.ryokin.application.storage;

import java.util.Collection;
import org.ryokin.domain.common.Internal;

/**
 * The port to the locks that writers take. Each lasts until the transaction ends. To avoid deadlock they are taken in
 * this order: debit requests, contracts by id, then the other shared records as they are listed here. The audit log's
 * lock comes after them all, just before the commit.
 */
@Internal
public interface WriteLocks {
    /** A record that belongs to no one contract, and has one writer at a time. */
    enum Shared {
        DEBIT_REQUESTS,
        API_KEYS,
        WEBHOOKS,
        PRICES,
        /** The catalog's history, and the record of which release is in use. */
        CATALOG,
        /** The numbers by which banks know mandates (顧客番号). */
        CUSTOMER_NUMBERS,
        /** Held from numbering to commit, so that bill numbers have no gaps. */
        BILL_NUMBERS
    }

    /** Holds off billing, payments and changes on some contracts. Ids that no contract has are passed over. */
    void lockContracts(Collection<String> ids);

    void lock(Shared record);

    /** For storage that has just one lock, which then stands for all of these. */
    static WriteLocks single(Runnable lock) {
        return new WriteLocks() {
            @Override
            public void lockContracts(Collection<String> ids) {
                lock.run();
            }

            @Override
            public void lock(Shared record) {
                lock.run();
            }
        };
    }
}
