package org.ryokin.application.billing;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.amount.Figures;
import org.ryokin.application.audit.AuditDraft;
import org.ryokin.application.audit.Author;
import org.ryokin.application.codec.StoredObject;
import org.ryokin.application.contract.Contracts;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.storage.Page;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.amount.Money;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.billing.DuePolicy;
import org.ryokin.domain.billing.NextBillPolicy;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.contract.Contract;

/** Bills one contract without a run, as after a move-out, and holds or releases its billing. */
@Internal
public final class ContractBilling {
    private final BillingPorts ports;

    /**
     * What was done about one month.
     *
     * @param bill the number of the bill that was issued, if one was
     */
    public record Done(Run.Item item, @Nullable Long bill) {
        public Text text() {
            Problem problem = item.problem();
            Text detail = problem != null
                    ? problem.message()
                    : bill == null
                            ? Text.of("")
                            : Text.of(
                                    "請求 {0}、{1}",
                                    "Bill {0}, {1}",
                                    String.valueOf(bill),
                                    Figures.yen(Money.of(requireNonNull(item.total()))));
            return Text.of(
                    "{0}分: {1}。{2}",
                    "{0}: {1}. {2}", item.month(), item.outcome().text(), detail);
        }
    }

    ContractBilling(BillingPorts ports) {
        this.ports = ports;
    }

    /**
     * Does for a contract what a run would: a month's first bill, and every correction that is due. Asked twice, it does
     * nothing the second time.
     *
     * @param month null for the months that are pending, and each after the last bill whose supply has ended
     */
    public List<Done> bill(String id, @Nullable YearMonth month, Author author) {
        return withContract(id, author, (contract, tariffs) -> {
            hold(id).ifPresent(hold -> {
                throw hold.problem().refusal();
            });
            List<MonthState> states = states(ports, id);
            if (month != null) {
                return issue(contract, states, List.of(month), tariffs, author);
            }
            Set<YearMonth> months = new TreeSet<>(dueOrNext(contract.contract(), states));
            months.addAll(waiting(states));
            List<Done> done = issue(contract, states, months, tariffs, author);
            return Stream.concat(unasked(id, states).stream(), done.stream())
                    .filter(one -> done.size() == 1 || one.item.outcome() != Outcome.NOT_YET_DUE)
                    .sorted(Comparator.comparing(one -> one.item.month()))
                    .toList();
        });
    }

    /** Holds back a contract's bills and corrections. Another reason is refused, so that no one's hold is lifted unseen. */
    public BillingHold hold(String id, Author author) {
        return ports.transactions().call(() -> {
            Contracts.only(id, ports.contracts().lock(List.of(id)));
            Optional<BillingHold> old = hold(id);
            if (old.isPresent()) {
                if (!old.get().author().reason().equals(author.reason())) {
                    throw old.get().problem().refusal();
                }
                return old.get();
            }
            BillingHold hold = new BillingHold(id, ports.audit().now(), author);
            holds().put(hold);
            ports.audit().record(AuditDraft.of(author, "contract.held", "contract:" + id, new StoredObject()));
            return hold;
        });
    }

    /** Ends a hold, and tries the pending months again. One that is implausible is still held for that. */
    public List<Done> release(String id, Author author) {
        return withContract(id, author, (contract, tariffs) -> {
            if (hold(id).isEmpty()) {
                throw Refusal.of(
                        ErrorCode.NOT_HELD,
                        "契約 {0} は保留されていません。異常値で保留された請求は、料金月を指定して解除してください。",
                        "Contract {0} is not on hold. A bill that is held as implausible is released by its month.",
                        Typed.quote(id));
            }
            holds().remove(id);
            ports.audit().record(AuditDraft.of(author, "contract.released", "contract:" + id, new StoredObject()));
            List<MonthState> states = states(ports, id);
            return issue(contract, states, waiting(states), tariffs, author);
        });
    }

    public Optional<BillingHold> hold(String id) {
        return ports.transactions()
                .call(() -> ports.months()
                        .holds()
                        .map(store -> store.on(List.of(id)).get(id)));
    }

    public Page<BillingHold> holds(String after, int limit) {
        return ports.transactions()
                .call(() -> Page.of(limit, most -> holds().list(after, most), BillingHold::contractId));
    }

    static StoredContract among(List<StoredContract> contracts, String id) {
        return Contracts.only(
                id,
                contracts.stream()
                        .filter(stored -> stored.contract().id().equals(id))
                        .toList());
    }

    static List<MonthState> states(BillingPorts ports, String id) {
        return ports.months().states(List.of(id), YearMonth.of(1, 1));
    }

    static @Nullable YearMonth lastBilled(List<MonthState> states) {
        return states.stream()
                .filter(state -> state.billed() == DuePolicy.Billed.LIVE)
                .map(MonthState::month)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Where nothing is due, the next month says so; and after the last bill, that month still brings the corrections. */
    private List<YearMonth> dueOrNext(Contract contract, List<MonthState> states) {
        YearMonth last = lastBilled(states);
        List<YearMonth> due = NextBillPolicy.due(contract, last, ports.audit().today());
        return due.isEmpty()
                ? NextBillPolicy.next(contract, last).or(() -> Optional.ofNullable(last)).stream()
                        .toList()
                : due;
    }

    /** The months that a run has set aside or held. */
    private static List<YearMonth> waiting(List<MonthState> states) {
        return states.stream()
                .filter(state -> state.pending() != null && state.pending().code() != ErrorCode.NOT_BILLED)
                .map(MonthState::month)
                .sorted()
                .toList();
    }

    /** The months that were added after their run. Another system may have billed them, so they are named and left. */
    private List<Done> unasked(String id, List<MonthState> before) {
        // Billing may settle such a month, but never adds one.
        return unasked(before).isEmpty() ? List.of() : unasked(states(ports, id));
    }

    private static List<Done> unasked(List<MonthState> states) {
        return states.stream()
                .flatMap(state -> Stream.ofNullable(state.pending())
                        .filter(pending -> pending.code() == ErrorCode.NOT_BILLED)
                        .map(pending -> new Done(
                                new Run.Item(
                                        state.contractId(),
                                        state.month(),
                                        Outcome.SET_ASIDE,
                                        null,
                                        null,
                                        pending.problem()),
                                null)))
                .toList();
    }

    private List<Done> issue(
            StoredContract contract,
            List<MonthState> states,
            Collection<YearMonth> months,
            Tariffs.Snapshot tariffs,
            Author author) {
        ports.history().publish(tariffs, false, author);
        BillingPass pass = new BillingPass(ports, tariffs);
        Map<YearMonth, Done> done = new TreeMap<>();
        for (YearMonth month : months) {
            List<MonthDecision> decisions = pass.reassess(contract, month, states);
            Map<YearMonth, Long> numbers = pass.carryOut(decisions, null, author).stream()
                    .map(IssuedBill::bill)
                    .collect(Collectors.toMap(Bill::month, Bill::number));
            decisions.stream()
                    .filter(decision -> decision.outcome() != null && decision.outcome() != Outcome.UNCHANGED)
                    .forEach(decision -> done.put(
                            decision.before().month(),
                            new Done(
                                    decision.item(),
                                    numbers.get(decision.before().month()))));
        }
        return List.copyOf(done.values());
    }

    private <T> T withContract(String id, Author author, BiFunction<StoredContract, Tariffs.Snapshot, T> work) {
        Tariffs.Snapshot tariffs = new Publisher(ports).reloadTariffs();
        return ports.transactions().call(() -> {
            List<StoredContract> locked =
                    ports.contracts().lock(ports.invoicer().invoicedWith(id));
            T done = work.apply(among(locked, id), tariffs);
            ports.invoicer().complete(locked, author);
            return done;
        });
    }

    private HoldStore holds() {
        return ports.months()
                .holds()
                .orElseThrow(() -> new UnsupportedOperationException("This storage keeps no holds"));
    }
}
