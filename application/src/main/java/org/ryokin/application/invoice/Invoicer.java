package org.ryokin.application.invoice;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ryokin.application.audit.Author;
import org.ryokin.application.billing.BillInvoicer;
import org.ryokin.application.billing.Outcome;
import org.ryokin.application.billing.Run;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.contract.Contract;

/** Invoices for billing: each bill as it is issued, and at the end of a run whatever else has become ready. */
@Internal
public final class Invoicer implements BillInvoicer {
    private static final int AT_ONCE = 250;

    private final InvoicePorts ports;

    public Invoicer(InvoicePorts ports) {
        this.ports = ports;
    }

    @Override
    public Prepared prepare(Collection<Contract> contracts, Author author) {
        return contracts.isEmpty() ? (bills, at) -> {} : new NewBills(ports, contracts, author);
    }

    @Override
    public Set<String> invoicedWith(String contract) {
        return withSharers(withAccounts(List.of(contract)));
    }

    @Override
    public void complete(List<StoredContract> locked, Author author) {
        new Completion(ports, locked, author).issue(group -> false, Set.of());
    }

    @Override
    public List<Run.Item> completeAll(Author author, BooleanSupplier goesOn) {
        Set<String> done = new HashSet<>();
        List<Run.Item> left = new ArrayList<>();
        List<Function<String, List<String>>> sources = List.of(
                after -> ports.store().withWaiting(after, AT_ONCE),
                after -> ports.store().withEntriesToInvoice(after, AT_ONCE),
                after -> ports.store().endedWithOtherDebts(after, AT_ONCE),
                after -> ports.store().endedWithNews(after, AT_ONCE));
        for (Function<String, List<String>> source : sources) {
            for (List<String> some = page(source, "");
                    !some.isEmpty();
                    some = page(source, some.get(some.size() - 1))) {
                if (!goesOn.getAsBoolean()) {
                    return left;
                }
                List<String> fresh =
                        some.stream().filter(id -> !done.contains(id)).toList();
                if (!fresh.isEmpty() && attempt(fresh, done, author).isPresent()) {
                    // One account's fault must not hold up the others.
                    for (String id : fresh) {
                        if (!done.contains(id)) {
                            attempt(List.of(id), done, author).ifPresent(problem -> left.add(leftOver(id, problem)));
                        }
                    }
                }
            }
        }
        return left;
    }

    /**
     * Issues the invoices that credits and reversals on some locked contracts call for, in the transaction at hand. A
     * combined invoice that has other contracts on it is left for the next run, which can lock them.
     */
    public void adjusted(Collection<String> locked, Author author) {
        List<String> ids = List.copyOf(ports.store().withEntriesToInvoice(locked));
        for (int from = 0; from < ids.size(); from += AT_ONCE) {
            new Completion(
                            ports,
                            ports.contracts().find(ids.subList(from, Math.min(ids.size(), from + AT_ONCE))),
                            author)
                    .followAdjustments();
        }
    }

    /** Tells the accounts that some locked contracts have just left and joined, in the transaction at hand. */
    public void moved(Map<String, String> formerAccounts, Author author) {
        new Moves(ports, author).tell(formerAccounts);
    }

    /** Some contracts, and the others of their accounts where those are combined. */
    Set<String> withAccounts(Collection<String> contracts) {
        Set<String> all = new TreeSet<>(contracts);
        ports.accounts()
                .contractsOf(ports.accounts().ofContracts(contracts).values().stream()
                        .filter(Account::isCombined)
                        .map(Account::id)
                        .collect(Collectors.toSet()))
                .values()
                .forEach(all::addAll);
        return all;
    }

    /** Some contracts, and those that have shared a live invoice with them, with the rest of any combined account that they are now in. */
    Set<String> withSharers(Set<String> contracts) {
        Set<String> all = new TreeSet<>(contracts);
        Set<String> others = new TreeSet<>(ports.store().sharers(contracts));
        others.removeAll(contracts);
        if (!others.isEmpty()) {
            all.addAll(withAccounts(others));
        }
        return all;
    }

    private List<String> page(Function<String, List<String>> source, String after) {
        return ports.transactions().call(() -> source.apply(after));
    }

    private Optional<Problem> attempt(List<String> contracts, Set<String> done, Author author) {
        try {
            done.addAll(ports.transactions().call(() -> {
                Set<String> whole = withAccounts(contracts);
                complete(ports.contracts().lock(withSharers(whole)), author);
                return whole;
            }));
            return Optional.empty();
        } catch (Refusal refusal) {
            if (refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
                throw refusal;
            }
            return Optional.of(refusal.asProblem());
        }
    }

    private Run.Item leftOver(String contract, Problem problem) {
        YearMonth month = ports.transactions().call(() -> ports.store().waiting(List.of(contract))).stream()
                .findFirst()
                .map(InvoiceStore.Waiting::month)
                .orElse(YearMonth.from(ports.audit().today()));
        Text why = Text.of("請求書を発行できません。{0}", "Its invoice cannot be issued. {0}", problem.message());
        return new Run.Item(contract, month, Outcome.SET_ASIDE, null, null, new Problem(problem.code(), why, Map.of()));
    }
}
