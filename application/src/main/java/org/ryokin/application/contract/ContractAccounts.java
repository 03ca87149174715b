package org.ryokin.application.contract;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.account.PlacementOrder;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.Contract;

/** What contracts need of accounts, in the transaction that stores them. */
@Internal
public interface ContractAccounts {

    /** For storage that keeps no accounts. */
    ContractAccounts NONE = new ContractAccounts() {};

    /** The accounts' part in one import of contracts. */
    interface Load {
        /** What keeps each of some new contracts out, by its id. */
        default Map<String, Problem> refusals(List<Contract> fresh, Map<String, PlacementOrder> orders) {
            return Map.of();
        }

        /** Places contracts that have just been stored. */
        default void added(List<Contract> fresh, Map<String, PlacementOrder> orders) {}

        /** Places contracts that were already held. Gives what keeps each of the others as it was, by its id. */
        default Map<String, Problem> held(Map<String, PlacementOrder> orders) {
            return Map.of();
        }

        default void finish() {}
    }

    default Placement placement(String contract) {
        return Placement.own(contract);
    }

    /** The contracts to lock with one that is to move to an account. */
    default List<String> affectedByMove(String contract, String accountId) {
        return List.of();
    }

    /**
     * Checks that a contract may be placed so, and gives it as it is to be stored.
     *
     * @param was null for a new contract
     */
    default Contract admitted(Contract contract, @Nullable Placement was, Placement placement) {
        if (!placement.equals(Placement.own(contract.id()))) {
            throw Refusal.of(ErrorCode.INVALID_SETTING, "この保存先はアカウントに対応していません。", "This storage keeps no accounts.");
        }
        return contract;
    }

    /** Hears of a revision that has been stored. */
    default void saved(
            @Nullable Contract before, StoredContract after, Placement was, Placement placement, Author author) {}

    default Load load(String source, ImportReport report, Author author) {
        return new Load() {};
    }
}
