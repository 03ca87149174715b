package org.ryokin.application.debit;

import org.ryokin.application.document.Tree;
import org.ryokin.domain.receivables.BankAccount;

/**
 * A customer's consent to be debited.
 *
 * @param customerNumber 顧客番号: 20 digits that stay with the contract
 */
public record Mandate(String contractId, String customerNumber, BankAccount account) {
    /** Erasure leaves zeros in place of the account in a closed request. */
    boolean isErased() {
        return isErased(account);
    }

    static boolean isErased(BankAccount account) {
        return account.bank().equals("0000") && account.number().equals("0000000");
    }

    public Tree document() {
        return Tree.of("contractId", contractId)
                .and("customerNumber", customerNumber)
                .andAll(AccountDocument.masked(account));
    }
}
