package org.ryokin.application.invoice;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.ryokin.application.account.Accounts;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.MonthStore;
import org.ryokin.application.contract.ContractStore;
import org.ryokin.application.debit.DebitStore;
import org.ryokin.application.document.Json;
import org.ryokin.application.receivables.Invoicing;
import org.ryokin.application.receivables.Receivables;
import org.ryokin.application.settings.Settings;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.billing.Bill;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.invoice.Invoice;

/**
 * What invoicing works with.
 *
 * @param issuer gives the issuer as it is now set
 */
@Internal
public record InvoicePorts(
        InvoiceStore store,
        ContractStore contracts,
        BillStore bills,
        MonthStore months,
        DebitStore debits,
        Accounts accounts,
        Receivables receivables,
        Invoicing ledgers,
        Supplier<Optional<Invoice.Issuer>> issuer,
        Tariffs tariffs,
        Settings settings,
        Audit audit,
        Transactions transactions,
        Json json) {
    Letterhead letterhead() {
        return new Letterhead(
                issuer.get().orElse(null),
                new PaymentInstructions(settings).get().orElse(null));
    }

    /** Those of some invoices that exist, by number. */
    NavigableMap<Long, Invoice> invoices(Collection<Long> numbers) {
        NavigableMap<Long, Invoice> invoices = new TreeMap<>();
        if (!numbers.isEmpty()) {
            store.find(numbers).forEach(found -> invoices.put(found.row().number(), InvoiceCodec.read(found, json)));
        }
        return invoices;
    }

    /** The live invoice that charged the bill which each of some corrections supersedes, by the correction's number. */
    Map<Long, Invoice> originals(Collection<Bill> bills) {
        List<Bill> corrections =
                bills.stream().filter(bill -> bill.supersedes() != null).toList();
        if (corrections.isEmpty()) {
            return Map.of();
        }
        Map<Long, Long> latest = new HashMap<>();
        store.charging(
                        corrections.stream().map(Bill::contractId).toList(),
                        corrections.stream()
                                .map(bill -> requireNonNull(bill.supersedes()))
                                .toList())
                .forEach((bill, numbers) -> latest.put(bill, Collections.max(numbers)));
        Map<Long, Invoice> invoices = invoices(latest.values());
        Map<Long, Invoice> originals = new HashMap<>();
        for (Bill bill : corrections) {
            Optional.ofNullable(latest.get(bill.supersedes()))
                    .map(invoices::get)
                    .ifPresent(invoice -> originals.put(bill.number(), invoice));
        }
        return originals;
    }
}
