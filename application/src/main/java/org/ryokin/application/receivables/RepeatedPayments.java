package org.ryokin.application.receivables;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.receivables.AccountMoney.Share;
import org.ryokin.application.receivables.AccountMoney.Shared;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.receivables.Posting;

/**
 * Finds money that is given for a contract and is already held for its account, or the other way round. It serves the
 * contracts that one writer has locked and loaded.
 */
final class RepeatedPayments {
    private final @Nullable Accounts accounts;
    private final LedgerStore store;
    private final LedgerWriter writer;
    private final Map<String, List<String>> paidThrough = new HashMap<>();
    private @Nullable Map<String, String> sharedAccounts;

    /**
     * Money that is being given.
     *
     * @param whole false for one month's payment, which may be a part of what is held
     */
    record Given(String key, boolean hasReference, List<Payment> parts, boolean whole) {
        static Given of(Payment payment) {
            return new Given(payment.key(), payment.reference() != null, List.of(payment), false);
        }

        static Given of(SplitPayment split) {
            return new Given(split.key(), split.reference() != null, split.payments(), true);
        }

        private Optional<Shared> in(List<Share> held) {
            Payment first = parts.get(0);
            List<Share> shares = held.stream()
                    .filter(share -> whole || Objects.equals(share.entry().month(), first.month()))
                    .toList();
            Map<Optional<YearMonth>, Long> posted = shares.stream()
                    .map(Share::entry)
                    .collect(Collectors.toMap(
                            entry -> Optional.ofNullable(entry.month()), entry -> -entry.amount(), Long::sum));
            Map<Optional<YearMonth>, Long> wanted = parts.stream()
                    .collect(Collectors.toMap(part -> Optional.ofNullable(part.month()), Payment::amount));
            return posted.equals(wanted)
                            && shares.stream()
                                    .allMatch(share -> share.entry().day().equals(first.paidOn()))
                    ? Optional.of(new Shared(shares, false))
                    : Optional.empty();
        }
    }

    RepeatedPayments(@Nullable Accounts accounts, LedgerStore store, LedgerWriter writer) {
        this.accounts = accounts;
        this.store = store;
        this.writer = writer;
    }

    /**
     * The account's payment that a contract's repeats. A contract that is alone in its account has all of that in its own
     * ledger, so it costs no query.
     */
    Optional<Shared> heldForAccount(String contract, Given given) {
        if (!writer.ledger(contract).entriesUnder(given.key).isEmpty()) {
            return Optional.empty();
        }
        String shared = sharedAccounts().get(contract);
        Stream<List<Share>> stored = Stream.ofNullable(shared)
                .map(account -> TransferName.of(account, given.key).entries(store).stream()
                        .filter(one -> one.entry().kind() == Posting.Kind.PAYMENT)
                        .map(one -> new Share(one.contractId(), one.entry()))
                        .toList());
        Stream<List<Share>> own = paidThrough(contract).stream()
                .filter(account -> !account.equals(shared))
                .map(account ->
                        payments(contract, TransferName.of(account, given.key).name(), writer));
        return repeat(given, Stream.concat(stored, own), shared == null);
    }

    /** The payment for one of an account's contracts, or for several under one reference, that the account's repeats. */
    static Optional<Shared> heldForContracts(List<String> contracts, Given given, LedgerWriter writer) {
        List<List<Share>> each = contracts.stream()
                .map(contract -> payments(contract, given.key, writer))
                .toList();
        return repeat(
                given,
                Stream.concat(
                        each.stream(),
                        Stream.of(each.stream().flatMap(List::stream).toList())),
                contracts.size() == 1);
    }

    /** Refuses where something is held under the same key, and is not surely the same money. */
    private static Optional<Shared> repeat(Given given, Stream<List<Share>> candidates, boolean oneContract) {
        List<List<Share>> held = candidates.filter(shares -> !shares.isEmpty()).toList();
        if (held.isEmpty()) {
            return Optional.empty();
        }
        Share any = held.get(0).get(0);
        if (!given.hasReference && !oneContract) {
            throw Refusal.of(
                    ErrorCode.INVALID_PAYMENT,
                    "契約 {0} に {1} の同じ額の入金があります。一方は契約宛て、もう一方はアカウント宛てで、同じ入金か判断できません。同じ入金なら登録は不要です。別の入金なら整理番号（reference）を付けてください。",
                    "Contract {0} has money from an equal payment on {1}. One is for a contract and one for its account, so they may be the same money. If they are, leave this one out. If not, give it a reference.",
                    Typed.quote(any.contractId()),
                    any.entry().day());
        }
        return Optional.of(held.stream()
                .flatMap(shares -> given.in(shares).stream())
                .findFirst()
                .orElseThrow(() -> Payments.taken(ErrorCode.INVALID_PAYMENT, any.entry())));
    }

    private static List<Share> payments(String contract, String reference, LedgerWriter writer) {
        return writer.ledger(contract).entriesUnder(reference).stream()
                .filter(entry -> entry.kind() == Posting.Kind.PAYMENT)
                .map(entry -> new Share(contract, entry))
                .toList();
    }

    /** The accounts, past ones included, whose payments a contract has had a share of. */
    private List<String> paidThrough(String contract) {
        return paidThrough.computeIfAbsent(
                contract,
                id -> writer.ledger(id)
                        .entries()
                        .flatMap(entry -> TransferName.of(entry).stream())
                        .map(TransferName::account)
                        .distinct()
                        .toList());
    }

    /** The account of each of the writer's contracts that is not alone in it. */
    private Map<String, String> sharedAccounts() {
        if (sharedAccounts == null) {
            sharedAccounts = accounts == null ? Map.of() : sharedAccounts(accounts);
        }
        return sharedAccounts;
    }

    private Map<String, String> sharedAccounts(Accounts known) {
        Map<String, Placement> placed = known.placements(writer.contracts());
        Map<String, List<String>> members = known.contractsOf(
                placed.values().stream().map(Placement::accountId).collect(Collectors.toSet()));
        return placed.values().stream()
                .filter(one -> requireNonNull(members.get(one.accountId())).size() > 1)
                .collect(Collectors.toMap(Placement::contractId, Placement::accountId));
    }
}
