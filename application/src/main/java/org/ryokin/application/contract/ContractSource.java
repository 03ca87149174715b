package org.ryokin.application.contract;

import java.time.LocalDate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.tariff.Catalog;

/** Contracts on their way in. A contract's history may take several rows, anywhere in the source. */
public interface ContractSource {

    /**
     * What one row says: a contract with one stage.
     *
     * @param validFrom the day from which the row's terms hold, if that is not the row's start
     */
    record Row(
            Contract contract,
            @Nullable LocalDate validFrom,
            @Internal PlacementOrder placement) {
        /** A row that names no account and no site. */
        public Row(Contract contract, @Nullable LocalDate validFrom) {
            this(contract, validFrom, PlacementOrder.NONE);
        }
    }

    /** Takes each row. A faulty row, whose {@code row} refuses, keeps out the other rows with its id. */
    interface Sink {
        void accept(int line, String id, Supplier<Row> row);
    }

    /** What reports and the audit log call it, such as a file's name. */
    String name();

    void read(Catalog catalog, Sink sink, ImportReport report);

    /** Hears how much of what was read has been checked and stored. */
    default void stored(int thousandths) {}
}
