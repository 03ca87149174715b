package org.ryokin.application.debit;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.document.Field;
import org.ryokin.application.document.Node;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.storage.WriteLocks;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.BankAccount;

/** Keeps contracts' mandates. */
public final class Mandates {
    private final DebitStore store;
    private final Contracts contracts;
    private final Transactions transactions;
    private final Audit audit;

    public Mandates(DebitStore store, Contracts contracts, Transactions transactions, Audit audit) {
        this.store = store;
        this.contracts = contracts;
        this.transactions = transactions;
        this.audit = audit;
    }

    public Optional<Mandate> find(String contract) {
        return Optional.ofNullable(
                transactions.call(() -> store.mandates(List.of(contract))).get(contract));
    }

    public Mandate get(String contract) {
        return find(contract)
                .orElseThrow(() -> Refusal.of(
                        ErrorCode.NOT_FOUND,
                        "契約 {0} に口座振替の登録はありません。",
                        "Contract {0} has no mandate.",
                        Typed.quote(contract)));
    }

    /** Reads an account and an optional {@code customerNumber}, and gives the work of setting them as a mandate. */
    public Function<Author, Mandate> read(String contract, Node node) {
        Field<String> number = node.optional("customerNumber", value -> BankAccount.digits(value.text(), 20));
        BankAccount account = AccountDocument.read(node, AccountDocument.HOLDER);
        return author -> set(contract, number.orNull(), account, author);
    }

    /** Whether the bank has answered that it has no such account or mandate. It is not debited until it is set again. */
    @Internal
    public boolean isVoid(String contract) {
        return transactions.call(() -> store.isVoid(contract));
    }

    /** What {@link #setAll} would do to each contract, in order of id. */
    @Internal
    public List<MandatePreview> preview(Collection<String> ids, BankAccount account) {
        return transactions.call(() -> {
            List<String> known = known(ids);
            Map<String, Mandate> held = store.mandates(known);
            Set<String> voided = store.book().voidMandates(known);
            Map<String, List<Debit>> underWay = store.book().underWay(known);
            return known.stream()
                    .map(id -> new MandatePreview(
                            id,
                            held.get(id),
                            account,
                            change(held.get(id), account, voided.contains(id)),
                            underWay.getOrDefault(id, List.of())))
                    .toList();
        });
    }

    /** Sets one bank account as the mandate of several contracts, or of none. Each keeps a customer number of its own. */
    @Internal
    public List<Mandate> setAll(Collection<String> ids, BankAccount account, Author author) {
        return transactions.call(() -> {
            List<String> known = known(ids);
            audit.locks().lockContracts(known);
            return known.stream().map(id -> set(id, null, account, author)).toList();
        });
    }

    public Mandate end(String contract, Author author) {
        return transactions.call(() -> {
            audit.locks().lockContracts(List.of(contract));
            Mandate mandate = get(contract);
            Optional<MandateCodec.Row> row =
                    store.addHashedMandate(contract, mandate.customerNumber(), null, audit.now(), author);
            audit.record(MandateCodec.draft("ended", mandate, row, author));
            return mandate;
        });
    }

    private Mandate set(String contract, @Nullable String given, BankAccount account, Author author) {
        return transactions.call(() -> {
            contracts.get(contract);
            audit.locks().lockContracts(List.of(contract));
            audit.locks().lock(WriteLocks.Shared.CUSTOMER_NUMBERS);
            Mandate mandate = new Mandate(
                    contract,
                    given != null ? given : store.customerNumber(contract).orElseGet(this::freeNumber),
                    account);
            if (!Set.of(contract).containsAll(store.holders(mandate.customerNumber()))) {
                throw Refusal.of(
                        ErrorCode.INVALID_MANDATE,
                        "顧客番号 {0} は別の契約のものです。",
                        "The customer number {0} belongs to another contract.",
                        mandate.customerNumber());
            }
            if (!find(contract).equals(Optional.of(mandate)) || store.isVoid(contract)) {
                Optional<MandateCodec.Row> row =
                        store.addHashedMandate(contract, mandate.customerNumber(), account, audit.now(), author);
                audit.record(MandateCodec.draft("set", mandate, row, author));
            }
            return mandate;
        });
    }

    private List<String> known(Collection<String> ids) {
        if (ids.isEmpty()) {
            throw Refusal.of(
                    ErrorCode.INVALID_MANDATE,
                    "口座を登録する契約がありません。先に契約を登録してください。",
                    "There is no contract to set a mandate on. Sign one first.");
        }
        List<String> sorted = ids.stream().distinct().sorted().toList();
        sorted.forEach(contracts::get);
        return sorted;
    }

    private static MandatePreview.Change change(@Nullable Mandate before, BankAccount after, boolean isVoid) {
        if (before == null) {
            return MandatePreview.Change.NEW;
        }
        if (!before.account().equals(after)) {
            return MandatePreview.Change.CHANGED;
        }
        return isVoid ? MandatePreview.Change.RENEWED : MandatePreview.Change.UNCHANGED;
    }

    private String freeNumber() {
        return Stream.iterate(store.countMandates() + 1, number -> number + 1)
                .map(number -> BankAccount.digits(number.toString(), 20))
                .filter(number -> store.holders(number).isEmpty())
                .findFirst()
                .orElseThrow();
    }
}
