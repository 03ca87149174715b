package org.ryokin.application.debit;

import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.text;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.FieldHash;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.document.Node;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.receivables.BankAccount;

/** Mandates and bank accounts as they are stored and hashed. Format 1, which names no format. */
@Internal
public final class MandateCodec {
    /** The start of the action of every audit entry that records a mandate's row. */
    public static final String ACTION = "mandate.";

    /** Stands in a past debit for a bank account that has been erased. */
    public static final BankAccount ERASED =
            new BankAccount("0000", "", "000", "", BankAccount.Type.OTHER, "0000000", "-");

    private static final int FORMAT = 1;

    /**
     * A mandate's stored columns. The row's hash covers only a salted digest of the account, so it gives no way to
     * guess the number.
     *
     * @param account null in the row that ends a mandate
     * @param salt random; null in the rows of release 0.1.0, which hashed none
     * @param erasedDigest once the account and salt have been erased, the digest that they had
     */
    public record Row(
            long id,
            String contractId,
            String customerNumber,
            @Nullable String account,
            @Nullable String salt,
            Instant at,
            Author author,
            @Nullable String erasedDigest) {

        public Row(
                long id,
                String contractId,
                String customerNumber,
                @Nullable String account,
                @Nullable String salt,
                Instant at,
                Author author) {
            this(id, contractId, customerNumber, account, salt, at, author, null);
        }

        public String hash() {
            return new FieldHash()
                    .add(id)
                    .add(contractId)
                    .add(customerNumber)
                    .add(account == null && erasedDigest != null ? erasedDigest : digest(salt, account))
                    .add(at)
                    .add(author.actor())
                    .add(author.reason())
                    .hex();
        }
    }

    private MandateCodec() {}

    /** What stays of an erased account. A row of release 0.1.0 has no hash to serve, and no salt to hide a digest, so it keeps none. */
    public static String digestToKeep(@Nullable String salt, String account) {
        return salt == null ? "" : digest(salt, account);
    }

    private static String digest(@Nullable String salt, @Nullable String account) {
        return new FieldHash().add(salt).add(account).hex();
    }

    public static StoredObject write(BankAccount account) {
        return StoredObject.of("bank", account.bank())
                .with("bankName", account.bankName().isEmpty() ? null : account.bankName())
                .with("branch", account.branch())
                .with("branchName", account.branchName().isEmpty() ? null : account.branchName())
                .with("accountType", account.type())
                .with("account", account.number())
                .with("holder", account.holder());
    }

    public static BankAccount readAccount(Node node) {
        StoredFields.requireFormat(node, FORMAT);
        return new BankAccount(
                text(node, "bank"),
                node.optional("bankName", Node::text).orElse(""),
                text(node, "branch"),
                node.optional("branchName", Node::text).orElse(""),
                get(node, "accountType", Node.oneOf(BankAccount.Type.class)),
                text(node, "account"),
                text(node, "holder"));
    }

    public static StoredObject write(Collector collector) {
        return StoredObject.of("consignorCode", collector.code()).withAll(write(collector.account()));
    }

    public static Collector readCollector(Node node) {
        return new Collector(text(node, "consignorCode"), readAccount(node));
    }

    /** The audit entry for a mandate that is set or ended. The log cannot forget, so it has no bank details. */
    static AuditDraft draft(String what, Mandate mandate, Optional<Row> row, Author author) {
        return AuditDraft.of(
                author,
                ACTION + what,
                "contract:" + mandate.contractId(),
                StoredObject.of("contractId", mandate.contractId())
                        .with("customerNumber", mandate.customerNumber())
                        .with("id", row.map(Row::id).orElse(null))
                        .with("hash", row.map(Row::hash).orElse(null)));
    }
}
