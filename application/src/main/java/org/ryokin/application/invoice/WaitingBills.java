package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.billing.MonthState;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePolicy;

/** The bills that wait among some contracts, and what they wait for. It goes by the accounts as they are now. */
final class WaitingBills {
    private final Map<String, Contract> contracts = new TreeMap<>();
    private final Map<String, Account> accounts;
    private final Map<String, List<String>> members;
    private final Map<Long, Invoice> originals;
    private final List<List<Bill>> revisions;
    private final Map<String, Map<YearMonth, MonthState>> states = new HashMap<>();

    /** An account's bills for a month that no invoice has yet charged, each as its waiting revisions in order. */
    record Group(Account account, YearMonth month, List<List<Bill>> bills) {}

    WaitingBills(InvoicePorts ports, Collection<Contract> among) {
        among.forEach(contract -> contracts.put(contract.id(), contract));
        accounts = ports.accounts().of(among);
        List<InvoiceStore.Waiting> rows = ports.store().waiting(contracts.keySet());
        List<Bill> bills = rows.isEmpty()
                ? List.of()
                : ports
                        .bills()
                        .findAll(rows.stream().map(InvoiceStore.Waiting::number).toList())
                        .stream()
                        .map(IssuedBill::bill)
                        .sorted(Comparator.comparing(Bill::month)
                                .thenComparing(Bill::contractId)
                                .thenComparing(Bill::number))
                        .toList();
        revisions = List.copyOf(bills.stream()
                .collect(Collectors.groupingBy(
                        bill -> List.of(bill.month(), bill.contractId()), LinkedHashMap::new, Collectors.toList()))
                .values());
        originals = ports.originals(revisions.stream().map(some -> some.get(0)).toList());
        members = ports.accounts()
                .contractsOf(bills.stream()
                        .map(bill -> account(bill.contractId()).id())
                        .collect(Collectors.toSet()));
        if (!bills.isEmpty()) {
            ports.months()
                    .states(contracts.keySet(), bills.get(0).month())
                    .forEach(state -> states.computeIfAbsent(state.contractId(), id -> new HashMap<>())
                            .put(state.month(), state));
        }
    }

    /** The corrections of bills that are on an invoice, by that invoice's number. */
    NavigableMap<Long, Replacement> replacements() {
        NavigableMap<Long, Replacement> found = new TreeMap<>();
        for (List<Bill> some : revisions) {
            Invoice original = originals.get(some.get(0).number());
            if (original != null) {
                found.computeIfAbsent(original.number(), number -> new Replacement(original))
                        .correct(some);
            }
        }
        return found;
    }

    /** The bills that were cancelled before any invoice charged them, with their cancellations. */
    List<Bill> cancelled() {
        return neverInvoiced()
                .filter(some -> last(some).isCancellation())
                .flatMap(List::stream)
                .toList();
    }

    /** The last revision of each waiting bill. */
    List<Bill> live() {
        return revisions.stream().map(WaitingBills::last).toList();
    }

    /** In order of month. */
    List<Group> groups() {
        Map<List<Object>, Group> groups = new LinkedHashMap<>();
        neverInvoiced().filter(some -> !last(some).isCancellation()).forEach(some -> {
            Account account = account(last(some).contractId());
            YearMonth month = last(some).month();
            groups.computeIfAbsent(List.of(account.id(), month), key -> new Group(account, month, new ArrayList<>()))
                    .bills
                    .add(some);
        });
        return List.copyOf(groups.values());
    }

    /** The contracts of a group's account, in order. */
    List<String> members(Group group) {
        return members.getOrDefault(group.account.id(), List.of());
    }

    /** The contracts that had supply in a group's month, and have no bill for it. The account's must all be in hand. */
    List<WaitingInvoice.Awaited> awaited(Group group) {
        List<WaitingInvoice.Awaited> awaited = new ArrayList<>();
        for (String id : group.account.isCombined() ? members(group) : List.<String>of()) {
            Optional<MonthState> state =
                    Optional.ofNullable(states.getOrDefault(id, Map.of()).get(group.month));
            if (state.map(MonthState::live).map(MonthState.Live::supplied).isEmpty()
                    && InvoicePolicy.isAwaited(requireNonNull(contracts.get(id)), group.month)) {
                awaited.add(new WaitingInvoice.Awaited(
                        id, state.map(MonthState::pending).orElse(null)));
            }
        }
        return awaited;
    }

    boolean hasAll(Collection<String> ids) {
        return contracts.keySet().containsAll(ids);
    }

    Account account(String contract) {
        return requireNonNull(accounts.get(contract));
    }

    static Bill last(List<Bill> revisions) {
        return revisions.get(revisions.size() - 1);
    }

    private Stream<List<Bill>> neverInvoiced() {
        return revisions.stream()
                .filter(some -> !originals.containsKey(some.get(0).number()));
    }
}
