package org.ryokin.application.account;

import static org.ryokin.application.codec.StoredFields.find;
import static org.ryokin.application.codec.StoredFields.get;
import static org.ryokin.application.codec.StoredFields.text;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.FieldHash;
import org.ryokin.application.codec.StoredFields;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.contract.ContractCodec;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.account.Contact;
import org.ryokin.domain.account.InvoiceMode;
import org.ryokin.domain.account.Names;
import org.ryokin.domain.account.WayToPay;
import org.ryokin.domain.common.Internal;

/** Accounts and placements as they are stored and hashed. Format 1, which names no format. */
@Internal
public final class AccountCodec {
    private static final int FORMAT = 1;

    /** Details that can be erased. A hash covers only their digest, which gives no way to guess them once the salt has gone. */
    public record Erasable(String salt, String details) {
        public String digest() {
            return new FieldHash().add(salt).add(details).hex();
        }
    }

    /** A stored row of an account or a placement. */
    public sealed interface Row {
        /** The account's or the contract's. */
        String id();

        int revision();

        /** Of its erasable details; null if it never had any. */
        @Nullable
        String digest();

        /** Whether it erased the details of the revisions before it. */
        boolean erases();

        String hash();
    }

    /** The columns of an account's revision. */
    public record AccountRow(
            String id,
            int revision,
            String document,
            @Nullable String digest,
            boolean erases,
            Instant at,
            Author author)
            implements Row {
        @Override
        public String hash() {
            return new FieldHash()
                    .add(id)
                    .add(revision)
                    .add(document)
                    .add(digest)
                    .add(erases ? 1 : 0)
                    .add(at)
                    .add(author.actor())
                    .add(author.reason())
                    .hex();
        }
    }

    /** The columns of a placement. The contract's revision of the same number says who made it and why. */
    public record PlacementRow(
            String id,
            int revision,
            String accountId,
            @Nullable String digest,
            boolean erases) implements Row {
        @Override
        public String hash() {
            return new FieldHash()
                    .add(id)
                    .add(revision)
                    .add(accountId)
                    .add(digest)
                    .add(erases ? 1 : 0)
                    .hex();
        }
    }

    private AccountCodec() {}

    public static AccountRow write(AccountRevision revision, @Nullable Erasable contact) {
        Account account = revision.account();
        List<StoredObject> changes = account.names().changes().entrySet().stream()
                .map(change -> StoredObject.of("from", change.getKey()).with("name", change.getValue()))
                .toList();
        return new AccountRow(
                account.id(),
                account.revision(),
                StoredObject.of("name", account.names().first())
                        .with("nameChanges", changes.isEmpty() ? null : changes)
                        .with("invoice", account.invoiceMode())
                        .with("wayToPay", account.wayToPay())
                        .with("payerCode", account.payerCode())
                        .text(),
                contact == null ? null : contact.digest(),
                account.erased(),
                revision.at(),
                revision.author());
    }

    public static PlacementRow write(PlacementRevision placed, @Nullable Erasable site) {
        return new PlacementRow(
                placed.placement().contractId(),
                placed.revision(),
                placed.placement().accountId(),
                site == null ? null : site.digest(),
                placed.erases());
    }

    /** Gives null where there is nothing to keep. */
    public static @Nullable String write(Contact contact) {
        return contact.equals(Contact.NONE)
                ? null
                : StoredObject.of("kana", contact.kana())
                        .with("postcode", contact.postcode())
                        .with("address", contact.address())
                        .with("email", contact.email())
                        .with("phone", contact.phone())
                        .text();
    }

    public static AccountRevision read(AccountRow row, @Nullable String contact, Json json) {
        Contact details = contact == null ? Contact.NONE : StoredFields.read(json, contact, AccountCodec::contact);
        return new AccountRevision(
                StoredFields.read(json, row.document, node -> account(row, details, node)), row.at, row.author);
    }

    /** One hash for the rows that were stored together, which is what the audit log keeps. */
    public static String batchHash(List<? extends Row> rows) {
        return ContractCodec.batchHash(rows.stream().map(Row::hash).toList());
    }

    private static Account account(AccountRow row, Contact contact, Node node) {
        StoredFields.requireFormat(node, FORMAT);
        NavigableMap<LocalDate, String> changes = new TreeMap<>();
        StoredFields.list(node, "nameChanges", one -> Map.entry(get(one, "from", Node::day), text(one, "name")))
                .forEach(change -> changes.put(change.getKey(), change.getValue()));
        return new Account(
                row.id,
                row.revision,
                new Names(text(node, "name"), changes),
                contact,
                get(node, "invoice", Node.oneOf(InvoiceMode.class)),
                find(node, "wayToPay", Node.oneOf(WayToPay.class)),
                find(node, "payerCode", Node::text),
                row.erases);
    }

    private static Contact contact(Node node) {
        StoredFields.requireFormat(node, FORMAT);
        return new Contact(
                find(node, "kana", Node::text),
                find(node, "postcode", Node::text),
                find(node, "address", Node::text),
                find(node, "email", Node::text),
                find(node, "phone", Node::text));
    }
}
