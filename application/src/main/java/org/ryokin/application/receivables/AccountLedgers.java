package org.ryokin.application.receivables;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.storage.Transactions;
import org.ryokin.domain.account.Placement;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Supply;

/** An account's ledgers taken together: one payment for them all, and credit moved between them. */
@Internal
public final class AccountLedgers {
    private final Accounts accounts;
    private final AccountMoney money;
    private final LedgerStore store;
    private final Transactions transactions;
    private final Audit audit;

    AccountLedgers(Accounts accounts, AccountMoney money, LedgerStore store, Transactions transactions, Audit audit) {
        this.accounts = accounts;
        this.money = money;
        this.store = store;
        this.transactions = transactions;
        this.audit = audit;
    }

    /**
     * Shares one payment over an account's contracts. What is over stays as credit on a running contract, if there is one.
     *
     * @param payment has the account's id in place of a contract's
     */
    public AccountMoney.Shared pay(Payment payment, Author author) {
        return transactions.call(() -> money.pay(payment, lockContractsOf(payment.contractId()), author));
    }

    /** As above, for a payment that names several months. */
    public AccountMoney.Shared pay(SplitPayment payment, Author author) {
        return transactions.call(() -> money.pay(payment, lockContractsOf(payment.payerId()), author));
    }

    /** Moves some of one contract's credit to another contract of the same account. */
    public Payments.Recorded move(String from, String to, long yen, @Nullable String reference, Author author) {
        return transactions.call(() -> {
            List<String> both = List.of(from, to);
            audit.locks().lockContracts(both);
            Map<String, Supply> known = store.supplies(both);
            Map<String, Placement> placed = accounts.placements(both);
            List<String> owners = both.stream()
                    .map(contract ->
                            Objects.requireNonNull(placed.get(contract)).accountId())
                    .toList();
            if (known.size() == both.size() && !owners.get(0).equals(owners.get(1))) {
                throw Refusal.of(
                        ErrorCode.INVALID_ADJUSTMENT,
                        "契約 {0} のアカウントは {1}、契約 {2} のアカウントは {3} です。預り金は同じアカウントの契約の間でだけ振り替えられます。別の方へは、返金してから入金として登録してください。",
                        "Contract {0} is in account {1}, and {2} is in {3}. Credit moves only within one account. For another payer, record a refund and then a payment.",
                        Typed.quote(from),
                        Typed.quote(owners.get(0)),
                        Typed.quote(to),
                        Typed.quote(owners.get(1)));
            }
            return money.move(from, to, yen, reference, author);
        });
    }

    private List<String> lockContractsOf(String account) {
        accounts.get(account);
        List<String> contracts = accounts.contractsOf(account);
        audit.locks().lockContracts(contracts);
        if (!Set.copyOf(accounts.contractsOf(account)).equals(Set.copyOf(contracts))) {
            throw changedMeanwhile(account);
        }
        Map<String, Supply> supplies = store.supplies(contracts);
        return runningFirst(contracts, id -> Objects.requireNonNull(supplies.get(id)), audit.today());
    }

    private static Refusal changedMeanwhile(String account) {
        return Refusal.of(
                ErrorCode.BUSY,
                "アカウント {0} の契約がいま変更されました。やり直してください。",
                "The contracts of account {0} have just changed. Try again.",
                Typed.quote(account));
    }

    /** First the contract whose bills will go on longest, since those use credit up. One that is yet to start waits its turn. */
    static List<String> runningFirst(List<String> contracts, Function<String, Supply> supplies, LocalDate today) {
        Comparator<Supply> order = Comparator.comparing(
                        Supply::end, Comparator.nullsFirst(Comparator.<LocalDate>reverseOrder()))
                .thenComparing(
                        supply -> supply.start() != null && supply.start().isAfter(today));
        return contracts.stream()
                .sorted(Comparator.comparing(supplies, order).thenComparing(Comparator.naturalOrder()))
                .toList();
    }
}
