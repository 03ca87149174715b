package org.ryokin.application.debit;

import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.domain.receivables.BankText;

/** Bank accounts as JSON. */
public final class AccountDocument {
    public static final int HOLDER = 30;

    private AccountDocument() {}

    public static BankAccount read(Node node, int longestHolder) {
        Field<String> bank = node.required("bank", value -> BankAccount.digits(value.text(), 4));
        Field<String> bankName = node.optional("bankName", value -> BankText.of(value.text(), 15));
        Field<String> branch = node.required("branch", value -> BankAccount.digits(value.text(), 3));
        Field<String> branchName = node.optional("branchName", value -> BankText.of(value.text(), 15));
        Field<BankAccount.Type> type = node.optional("accountType", Node.oneOf(BankAccount.Type.class));
        Field<String> number = node.required("account", value -> BankAccount.digits(value.text(), 7));
        Field<String> holder = node.required("holder", value -> BankText.of(value.text(), longestHolder));
        return new BankAccount(
                bank.get(),
                bankName.orElse(""),
                branch.get(),
                branchName.orElse(""),
                type.orElse(BankAccount.Type.ORDINARY),
                number.get(),
                holder.get());
    }

    /**
     * With the number in full: for storage only.
     *
     * @deprecated that is a stored form, and no part of the API's JSON
     */
    @Deprecated(since = "0.2.0")
    @SuppressWarnings("InlineMeSuggester") // What it calls is internal.
    public static Tree stored(BankAccount account) {
        return MandateCodec.write(account).asTree();
    }

    static Tree masked(BankAccount account) {
        return Tree.of("bank", account.bank())
                .and("bankName", account.bankName().isEmpty() ? null : account.bankName())
                .and("branch", account.branch())
                .and("branchName", account.branchName().isEmpty() ? null : account.branchName())
                .and("accountType", account.type())
                .and("account", account.masked())
                .and("holder", account.holder());
    }
}
