package org.ryokin.application.debit;

import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.document.Tree;
import org.ryokin.domain.receivables.BankAccount;

/** The retailer as its bank knows it (委託者). The account's holder is the name in the file's header. */
public record Collector(String code, BankAccount account) {
    public static Collector read(Node node) {
        Field<String> code = node.required("consignorCode", value -> BankAccount.digits(value.text(), 10));
        BankAccount account = AccountDocument.read(node, 40);
        return new Collector(code.get(), account);
    }

    public Tree document() {
        return Tree.of("consignorCode", code).andAll(AccountDocument.masked(account));
    }

    /** With the account's number in full: for storage only. */
    public Tree stored() {
        return MandateCodec.write(this).asTree();
    }
}
