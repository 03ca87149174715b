package org.ryokin.application.event;

import java.util.Arrays;
import java.util.Set;
import org.ryokin.domain.common.Internal;

/** What a back office can follow. Each type shows the audit entries of its actions. */
@Internal
public enum EventType {
    CONTRACT_CREATED("contract.created"),
    CONTRACT_IMPORTED("contract.imported"),
    CONTRACTS_IMPORTED("contracts.imported"),
    CONTRACT_CHANGED("contract.changed"),
    CONTRACT_CORRECTED("contract.corrected"),
    CONTRACT_HELD("contract.held"),
    CONTRACT_RELEASED("contract.released"),
    CONTRACTS_CORRECTED("contracts.corrected"),
    CONTRACT_PLACED("contract.placed"),
    CONTRACTS_PLACED("contracts.placed"),
    ACCOUNT_OPENED("account.opened"),
    ACCOUNT_CORRECTED("account.corrected"),
    ACCOUNT_NAME_CHANGED("account.name-changed"),
    ACCOUNT_ERASED("account.erased"),
    ACCOUNTS_IMPORTED("accounts.imported"),
    BILL_ISSUED("bill.issued"),
    BILL_SUPERSEDED("bill.superseded"),
    BILL_CANCELLED("bill.cancelled"),
    BILL_SET_ASIDE("bill.set-aside"),
    BILL_HELD("bill.held"),
    BILL_RELEASED("bill.released"),
    PAYMENT_RECORDED("payment.recorded", "ledger.payment"),
    PAYMENT_REVERSED("payment.reversed", "ledger.reversal"),
    REFUND_RECORDED("refund.recorded", "ledger.refund"),
    REFUND_REVERSED("refund.reversed", "ledger.refund-reversal"),
    INTEREST_POSTED("interest.posted", "ledger.interest"),
    ADJUSTMENT_RECORDED(
            "adjustment.recorded",
            "ledger.opening-balance",
            "ledger.charge",
            "ledger.credit",
            "ledger.waiver",
            "ledger.write-off"),
    ADJUSTMENT_REVERSED(
            "adjustment.reversed",
            "ledger.opening-balance-reversal",
            "ledger.charge-reversal",
            "ledger.credit-reversal",
            "ledger.waiver-reversal",
            "ledger.write-off-reversal"),
    MOVE_RECORDED("move.recorded", "ledger.move"),
    MOVE_REVERSED("move.reversed", "ledger.move-reversal"),
    RECOVERY_POSTED("recovery.posted", "ledger.recovery"),
    DEBIT_REQUESTED("debit.requested"),
    DEBIT_CANCELLED("debit.cancelled"),
    DEBIT_SETTLED("debit.settled"),
    DEBIT_FAILED("debit.failed"),
    DEBIT_WITHDRAWN("debit.withdrawn"),
    INVOICE_ISSUED("invoice.issued"),
    RUN_ENDED("run.ended"),
    JOB_ENDED("job.ended");

    private final String code;

    /** Immutable. */
    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> actions;

    /** With no action, it has the one of its own name. */
    EventType(String code, String... actions) {
        this.code = code;
        this.actions = actions.length == 0 ? Set.of(code) : Set.of(actions);
    }

    public String code() {
        return code;
    }

    Set<String> actions() {
        return actions;
    }

    static EventType ofAction(String action) {
        return Arrays.stream(values())
                .filter(type -> type.actions.contains(action))
                .findFirst()
                .orElseThrow();
    }
}
