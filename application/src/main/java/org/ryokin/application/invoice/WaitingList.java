package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.storage.Page;
import org.ryokin.domain.billing.Bill;

/** Pages through the accounts' months in which bills wait. */
final class WaitingList {
    private static final int MONTH_LENGTH = "2025-01".length();

    private final InvoicePorts ports;

    WaitingList(InvoicePorts ports) {
        this.ports = ports;
    }

    Page<WaitingInvoice> page(@Nullable String accountId, String after, int limit) {
        Page<InvoiceStore.WaitingMonth> page = Page.of(
                limit,
                most -> ports.store().waitingMonths(accountId, key(after), most),
                one -> one.month() + one.accountId());
        List<String> contracts = ports
                .accounts()
                .contractsOf(page.items().stream()
                        .map(InvoiceStore.WaitingMonth::accountId)
                        .collect(Collectors.toSet()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
        WaitingBills waiting = new WaitingBills(
                ports,
                ports.contracts().find(contracts).stream()
                        .map(StoredContract::contract)
                        .toList());
        Map<InvoiceStore.WaitingMonth, List<Bill>> bills = waiting.live().stream()
                .collect(Collectors.groupingBy(bill -> new InvoiceStore.WaitingMonth(
                        waiting.account(bill.contractId()).id(), bill.month())));
        Map<InvoiceStore.WaitingMonth, List<WaitingInvoice.Awaited>> awaited = waiting.groups().stream()
                .collect(Collectors.toMap(
                        group -> new InvoiceStore.WaitingMonth(group.account().id(), group.month()), waiting::awaited));
        LocalDate today = ports.audit().today();
        return new Page<>(
                page.items().stream()
                        .filter(bills::containsKey)
                        .map(key -> {
                            List<Bill> own = requireNonNull(bills.get(key));
                            return new WaitingInvoice(
                                    key.accountId(),
                                    waiting.account(own.get(0).contractId()).nameOn(today),
                                    key.month(),
                                    own,
                                    awaited.getOrDefault(key, List.of()));
                        })
                        .toList(),
                page.next());
    }

    private static InvoiceStore.WaitingMonth key(String after) {
        if (after.isEmpty()) {
            return new InvoiceStore.WaitingMonth("", YearMonth.of(1, 1));
        }
        if (!after.matches("[1-9]\\d{3}-(0[1-9]|1[0-2]).+")) {
            throw Page.badKey();
        }
        return new InvoiceStore.WaitingMonth(
                after.substring(MONTH_LENGTH), YearMonth.parse(after.substring(0, MONTH_LENGTH)));
    }
}
