package org.ryokin.application.account;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.document.Node;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.Internal;

/** What the audit log says of accounts and placements. It names what changed, and never gives a name or a contact detail. */
@Internal
public final class AccountEvents {
    static final String OPENED = "account.opened";
    static final String CORRECTED = "account.corrected";
    static final String NAME_CHANGED = "account.name-changed";
    public static final String ERASED = "account.erased";
    private static final String IMPORTED = "accounts.imported";
    private static final String PLACED = "contract.placed";
    private static final String MANY_PLACED = "contracts.placed";
    private static final String HASHES = "hashes";
    private static final String MANDATES = "mandates";

    /** The actions that store revisions of accounts. */
    public static final Set<String> OF_ACCOUNTS = Set.of(OPENED, CORRECTED, NAME_CHANGED, ERASED, IMPORTED);

    /** The actions that store placements. */
    public static final Set<String> OF_PLACEMENTS = Set.of(PLACED, MANY_PLACED);

    private AccountEvents() {}

    static AuditDraft of(String action, Account account, StoredObject more, String hash, Author author) {
        return AuditDraft.of(
                author,
                action,
                "account:" + account.id(),
                StoredObject.of("accountId", account.id())
                        .with("revision", account.revision())
                        .withAll(more)
                        .with(HASHES, List.of(hash)));
    }

    /** The names of the fields in which two revisions differ. */
    static StoredObject changed(Account before, Account after) {
        Map<String, Function<Account, @Nullable Object>> fields = new LinkedHashMap<>();
        fields.put("name", Account::names);
        fields.put("kana", account -> account.contact().kana());
        fields.put("postcode", account -> account.contact().postcode());
        fields.put("address", account -> account.contact().address());
        fields.put("email", account -> account.contact().email());
        fields.put("phone", account -> account.contact().phone());
        fields.put("invoice", Account::invoiceMode);
        fields.put("wayToPay", Account::wayToPay);
        fields.put("payerCode", Account::payerCode);
        return StoredObject.of(
                "changed",
                fields.entrySet().stream()
                        .filter(field -> !Objects.equals(
                                field.getValue().apply(before), field.getValue().apply(after)))
                        .map(Map.Entry::getKey)
                        .toList());
    }

    static StoredObject erased(List<Long> mandates) {
        return StoredObject.of(MANDATES, mandates);
    }

    static AuditDraft imported(String source, long added, long updated, List<String> hashes, Author author) {
        return AuditDraft.of(
                author,
                IMPORTED,
                "accounts",
                StoredObject.of("source", source.replaceFirst(".*[/\\\\]", ""))
                        .with("accountsNew", added)
                        .with("accountsUpdated", updated)
                        .with(HASHES, hashes));
    }

    static AuditDraft placed(PlacementRevision placed, String hash, Author author) {
        return AuditDraft.of(
                author,
                PLACED,
                "contract:" + placed.placement().contractId(),
                StoredObject.of("accountId", placed.placement().accountId())
                        .with("revision", placed.revision())
                        .with(HASHES, List.of(hash)));
    }

    static AuditDraft manyPlaced(long contracts, List<String> hashes, Author author) {
        return AuditDraft.of(
                author,
                MANY_PLACED,
                "contracts",
                StoredObject.of("contractsPlaced", contracts).with(HASHES, hashes));
    }

    /** The hashes of the batches of rows that an entry records. */
    public static List<String> hashes(Node detail) {
        detail.ignore(detail.keys());
        return StoredFields.list(detail, HASHES, Node::text);
    }

    /** The ids of the mandates' rows that an erasure emptied. */
    public static List<Long> erasedMandates(Node detail) {
        detail.ignore(detail.keys());
        return StoredFields.list(detail, MANDATES, StoredFields::whole);
    }
}
