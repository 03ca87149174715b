package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.audit.Author;
import org.ryokin.application.contract.StoredContract;
import org.ryokin.application.receivables.Invoicing;
import org.ryokin.domain.account.Account;
import org.ryokin.domain.invoice.DrawnPart;
import org.ryokin.domain.invoice.PartDraft;

/** Tells accounts of the balances that have joined and left them. Each gets one paper, which shows the whole of it. */
final class Moves {
    private static final int AT_ONCE = 500;

    private final InvoicePorts ports;
    private final Author author;
    private final Map<String, Account> payers = new HashMap<>();
    private final Map<String, List<String>> members = new HashMap<>();
    private final Set<String> invoiced = new HashSet<>();
    private final Set<String> joined = new HashSet<>();
    private final Map<String, List<DrawnPart>> left = new HashMap<>();
    private final Set<String> toTell = new TreeSet<>();

    Moves(InvoicePorts ports, Author author) {
        this.ports = ports;
        this.author = author;
    }

    /** {@code former} has the account that each contract has left. */
    void tell(Map<String, String> former) {
        if (ports.store().lastNumber() == 0) {
            return;
        }
        inPages(former.keySet(), ids -> payers.putAll(ports.accounts().ofContracts(ids)));
        Set<String> accounts = new HashSet<>(former.values());
        payers.values().forEach(account -> accounts.add(account.id()));
        inPages(accounts, ids -> members.putAll(ports.accounts().contractsOf(ids)));
        inPages(
                contractsOf(accounts),
                ids -> invoiced.addAll(ports.store().carried(ids).keySet()));
        // An account that has had no invoice has nothing to unlearn, and its first will show the balance.
        Set<String> asked = new HashSet<>(accounts);
        asked.removeIf(account -> membersOf(account).stream().noneMatch(invoiced::contains));
        inPages(
                former.keySet().stream()
                        .filter(id -> asked.contains(payer(id).id()))
                        .toList(),
                ids -> weigh(ids, former));
        if (!toTell.isEmpty()) {
            ports.audit().locks().lockContracts(contractsOf(toTell));
            inPages(toTell, this::issue);
        }
    }

    /** Notes who must hear of those of some contracts that have a balance, or whose last paper left one. */
    private void weigh(List<String> ids, Map<String, String> former) {
        Books books = books(ids, new InvoiceWriter(ports, author));
        for (String id : ids) {
            DrawnPart drawn = books.draw(id, books.trial(id), books.isOver(id), null);
            if (drawn.isBlank() && drawn.part().dues().isEmpty() && drawn.part().credit() == 0) {
                continue;
            }
            if (payer(id).erased() && drawn.part().owed() > 0) {
                throw Accounts.erasedCannotOwe(id);
            }
            joined.add(id);
            toTell.add(payer(id).id());
            String from = requireNonNull(former.get(id));
            // A contract that was alone in its own account leaves nobody behind.
            if (invoiced.contains(id) && (!from.equals(id) || !membersOf(from).isEmpty())) {
                left.computeIfAbsent(from, key -> new ArrayList<>()).add(drawn.leaving());
                toTell.add(from);
            }
        }
    }

    private void issue(List<String> ids) {
        InvoiceWriter writer = new InvoiceWriter(ports, author);
        Books books = books(contractsOf(ids), writer);
        LocalDate today = writer.today();
        List<Invoicing.Dated> dates = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            for (String id : membersOf(ids.get(i))) {
                if (joined.contains(id)) {
                    dates.addAll(books.timeToPay(
                            id, due -> !requireNonNull(due.day()).isBefore(today), writer.nextNumber() + i));
                }
            }
        }
        ports.ledgers().date(dates, author);
        books.load(dates.stream().map(Invoicing.Dated::contractId).distinct().toList());
        Map<String, Account> accounts = ports.accounts().find(ids);
        for (String account : ids) {
            List<DrawnPart> parts = new ArrayList<>(left.getOrDefault(account, List.of()));
            for (String id : membersOf(account)) {
                PartDraft draft = books.draft(id, null);
                parts.add(books.draw(id, joined.contains(id) ? draft.joined() : draft, books.isOver(id), null));
            }
            parts.removeIf(DrawnPart::isBlank);
            writer.add(books.balance(requireNonNull(accounts.get(account)), parts));
        }
        writer.save();
    }

    private Books books(List<String> ids, InvoiceWriter writer) {
        Books books = new Books(
                ports,
                ports.contracts().find(ids).stream()
                        .map(StoredContract::contract)
                        .toList(),
                writer);
        books.load(ids);
        return books;
    }

    private Account payer(String contract) {
        return requireNonNull(payers.get(contract));
    }

    private List<String> membersOf(String account) {
        return members.getOrDefault(account, List.of());
    }

    private List<String> contractsOf(Collection<String> accounts) {
        return accounts.stream().flatMap(account -> membersOf(account).stream()).toList();
    }

    private static void inPages(Collection<String> ids, Consumer<List<String>> work) {
        List<String> all = List.copyOf(ids);
        for (int from = 0; from < all.size(); from += AT_ONCE) {
            work.accept(all.subList(from, Math.min(all.size(), from + AT_ONCE)));
        }
    }
}
