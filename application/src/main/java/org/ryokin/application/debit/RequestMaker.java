package org.ryokin.application.debit;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ryokin.application.audit.Author;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.debit.DebitDay;
import org.ryokin.domain.debit.DebitPolicy;
import org.ryokin.domain.debit.Omission;
import org.ryokin.domain.receivables.BankAccount;
import org.ryokin.domain.receivables.Ledger;
import org.ryokin.domain.receivables.Posting;

/** Works out one request inside a transaction, a batch of contracts at a time. */
final class RequestMaker {
    private final DebitPorts ports;
    private final DebitOrder order;
    private final RequestTotals totals = new RequestTotals();
    private final List<Omission> leftOut = new ArrayList<>();
    private long id;

    RequestMaker(DebitPorts ports, DebitOrder order) {
        this.ports = ports;
        this.order = order;
    }

    DebitPreview preview(int most) {
        List<Debit> shown = new ArrayList<>();
        survey((debits, ledgers) -> debits.stream().limit(most - shown.size()).forEach(shown::add));
        return new DebitPreview(
                order,
                totals.items(),
                totals.yen(),
                leftOut.size(),
                shown,
                leftOut.stream().limit(most).toList());
    }

    DebitRequest make(Collector collector, Author author) {
        ports.lockRequests();
        survey((debits, ledgers) -> {
            // Opened only now, so that a request with nothing in it uses up no id.
            if (id == 0) {
                id = ports.book().open(order, collector);
            }
            ports.book().add(debits.stream().map(debit -> debit.in(id)).toList());
            // A first debit can only lower interest, so only those that have some are looked at.
            ports.followInterest(
                    DebitPorts.contractsOf(debits).stream()
                            .filter(contract -> hasInterest(requireNonNull(ledgers.get(contract))))
                            .toList(),
                    author);
        });
        if (id == 0) {
            throw nothingToDebit();
        }
        ports.book().omit(id, leftOut);
        return ports.save(DebitEvents.REQUESTED, totals.on(ports.request(id), ports.book()), author);
    }

    private void survey(BiConsumer<List<Debit>, Map<String, Ledger>> found) {
        List<String> batch = ports.book().mandated("", DebitPorts.AT_ONCE);
        while (!batch.isEmpty()) {
            Map<String, DebitBook.Held> held = ports.book().held(batch);
            List<String> contracts = batch.stream().filter(held::containsKey).toList();
            Map<String, Ledger> ledgers = ports.receivables().ledgers(contracts);
            List<Debit> debits = debitsOf(contracts, held, ledgers);
            if (!debits.isEmpty()) {
                debits.forEach(totals::add);
                found.accept(debits, ledgers);
            }
            batch = ports.book().mandated(batch.get(batch.size() - 1), DebitPorts.AT_ONCE);
        }
    }

    private List<Debit> debitsOf(
            List<String> contracts, Map<String, DebitBook.Held> held, Map<String, Ledger> ledgers) {
        Stops stops = new Stops(ports, contracts);
        Map<String, Set<YearMonth>> uninvoiced = ports.book().uninvoiced(contracts);
        Map<String, List<Debit>> underWay = ports.book().underWay(contracts);
        Map<String, BankAccount> last = new HashMap<>(ports.store().lastCollected(contracts));
        last.values().removeIf(MandateCodec.ERASED::equals);
        List<Debit> debits = new ArrayList<>();
        for (String contract : contracts) {
            Ledger ledger = requireNonNull(ledgers.get(contract));
            DebitPolicy.Decision decision = DebitPolicy.ask(
                    order.month(),
                    order.arrears(),
                    new DebitPolicy.Standing(
                            ledger,
                            stops.on(contract),
                            uninvoiced.getOrDefault(contract, Set.of()),
                            underWay.getOrDefault(contract, List.of()).stream()
                                    .map(Debit::ask)
                                    .toList(),
                            DebitHistory.othersFailedBy(ports.book(), contract, ledger)));
            leftOut.addAll(decision.omissions(contract));
            if (!decision.ask().isEmpty()) {
                DebitDay.check(order.day(), contract, decision.ask(), ledger);
                DebitBook.Held mandate = requireNonNull(held.get(contract));
                DebitRequest.Item item = new DebitRequest.Item(
                        mandate.mandate(),
                        ledger.month(order.month())
                                .map(month -> month.bill().number())
                                .orElse(0L),
                        decision.ask().yen(),
                        DebitPolicy.newCode(mandate.mandate().account(), last.get(contract)),
                        null);
                debits.add(new Debit(0, order.month(), order.day(), false, item, decision.ask(), mandate.row(), false));
            }
        }
        return debits;
    }

    private static boolean hasInterest(Ledger ledger) {
        return ledger.entries().anyMatch(entry -> entry.kind() == Posting.Kind.INTEREST);
    }

    private Refusal nothingToDebit() {
        if (leftOut.isEmpty()) {
            return Refusal.of(
                    ErrorCode.NOTHING_TO_DEBIT,
                    "{0}分で、口座の登録があり、未収で、依頼中でない請求はありません。",
                    "Nothing for {0} has a mandate, is unpaid, and is in no open request.",
                    order.month());
        }
        return Refusal.of(
                ErrorCode.NOTHING_TO_DEBIT,
                "{0}分で振替できる請求はありません。{1} 件を除外しました（契約 {2}: {3}）。ドライランで一覧できます。",
                "Nothing for {0} can be debited. {1} left out, which a dry run lists. The first is contract {2}: {3}.",
                order.month(),
                leftOut.size(),
                Typed.quote(leftOut.get(0).contractId()),
                leftOut.get(0).reason().text());
    }
}
