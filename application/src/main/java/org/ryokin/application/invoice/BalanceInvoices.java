package org.ryokin.application.invoice;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.contract.Contract;
import org.ryokin.domain.invoice.DrawnPart;
import org.ryokin.domain.invoice.Invoice;
import org.ryokin.domain.invoice.InvoicePart;
import org.ryokin.domain.receivables.Posting;

/** The last step of invoicing: a balance invoice wherever the latest paper would otherwise mislead. */
final class BalanceInvoices {
    private final InvoicePorts ports;
    private final Books books;
    private final InvoiceWriter writer;

    BalanceInvoices(InvoicePorts ports, Books books, InvoiceWriter writer) {
        this.ports = ports;
        this.books = books;
        this.writer = writer;
    }

    /** The ledgers of the ended contracts are loaded. {@code corrected} are the accounts that have just had a correction. */
    void issue(List<Contract> locked, Set<String> corrected) {
        List<String> ids = locked.stream().map(Contract::id).toList();
        ids.stream().filter(id -> books.isOver(id) && books.isOutdated(id)).forEachOrdered(this::restate);
        Map<String, List<String>> combined = ids.stream()
                .filter(id -> books.account(id).isCombined()
                        && corrected.contains(books.account(id).id()))
                .collect(Collectors.groupingBy(id -> books.account(id).id(), TreeMap::new, Collectors.toList()));
        combined.values().removeIf(members -> members.size() == 1);
        if (!combined.isEmpty()) {
            Map<String, List<String>> whole = ports.accounts().contractsOf(combined.keySet());
            combined.entrySet()
                    .removeIf(one -> !one.getValue().containsAll(whole.getOrDefault(one.getKey(), List.of())));
            sumUp(combined);
        }
    }

    /** For a contract that has no next bill. Interest that a paper had let off is charged anew. */
    private void restate(String contract) {
        Account account = books.account(contract);
        var tax = books.tax(contract, null, writer.today());
        DrawnPart own = books.draw(contract, books.draft(contract, null).claim(tax.percent()), true, null);
        List<DrawnPart> parts = new ArrayList<>(books.drawOthers(account, List.of(contract)));
        parts.add(own);
        parts.sort(Comparator.comparing(drawn -> drawn.part().contractId()));
        writer.add(
                own.part().lines().isEmpty()
                        ? books.balance(account, parts)
                        : new InvoiceWriter.Draft(
                                Invoice.Kind.SUNDRY,
                                YearMonth.from(writer.today()),
                                account,
                                null,
                                parts,
                                tax.rounding(),
                                null));
    }

    /** Pools each account's credit, and states its whole balance unless its latest paper already does. */
    private void sumUp(Map<String, List<String>> accounts) {
        ports.ledgers().pool(accounts.values(), writer.author());
        books.load(accounts.values().stream().flatMap(List::stream).toList());
        Map<String, List<String>> shown = new HashMap<>();
        writer.added()
                .forEach(invoice -> shown.put(
                        invoice.recipient().accountId(),
                        invoice.parts().stream().map(InvoicePart::contractId).toList()));
        accounts.forEach((account, members) -> {
            if (members.stream().anyMatch(id -> isUntold(id, shown.getOrDefault(account, List.of())))) {
                Account payer = books.account(members.get(0));
                writer.add(books.balance(payer, books.drawOthers(payer, List.of())));
            }
        });
    }

    private boolean isUntold(String contract, List<String> shown) {
        long through = books.last(contract).throughEntry();
        return (!shown.contains(contract) && books.last(contract).owed() != 0)
                || books.ledger(contract)
                        .entries()
                        .anyMatch(entry -> entry.id() > through && entry.kind() == Posting.Kind.MOVE);
    }
}
