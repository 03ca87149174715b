package org.ryokin.application.debit;

import org.ryokin.application.document.Tree;
import org.ryokin.domain.receivables.BankAccount;

/**
 * A customer's consent to be debited.
 *
 * @param customerNumber 顧客番号: 20 digits that stay with the contract
 */
public record Mandate(String contractId, String customerNumber, BankAccount account) {
    public Tree document() {
        return Tree.of("contractId", contractId)
                .and("customerNumber", customerNumber)
                .andAll(AccountDocument.masked(account));
    }
}
