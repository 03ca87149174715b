package org.ryokin.application.proof;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.billing.BillEvents;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.document.Node;
import org.ryokin.application.pricing.PriceDocument;
import org.ryokin.application.receivables.LedgerDocument;
import org.ryokin.application.receivables.LedgerStore;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.Language;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.supply.SupplyPoint;

/** One pass along the audit log, which holds each bill, ledger entry and price against the entry that recorded it. */
final class Verification {
    private static final int AT_ONCE = 1_000;
    private static final Text REMOVED = new Text("削除されています。", "It has been removed.");
    private static final Text ALTERED = new Text("記録された内容から変更されています。", "It has been altered since it was recorded.");
    private static final Text UNRECORDED = new Text("監査記録にありません。", "The audit log has no record of it.");

    private final Proofs.Ports ports;
    private final Recomputer recomputer;
    private final @Nullable YearMonth month;
    private final Verdict verdict = new Verdict();
    private final List<String> prices;
    private long lastBill;
    private long lastLedgerEntry;

    Verification(Proofs.Ports ports, @Nullable YearMonth month) {
        this.ports = ports;
        this.month = month;
        this.recomputer = new Recomputer(ports.bills()::text, ports.tariffs().source(), ports.json());
        this.prices = ports.prices().all().stream()
                .map(entry -> ports.json().write(PriceDocument.of(entry.price(), Language.EN)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    Verdict run(@Nullable String keptHead) {
        AuditEntry last = null;
        boolean headFound = keptHead == null;
        for (List<AuditEntry> some = entriesAfter(0);
                !some.isEmpty();
                some = entriesAfter(some.get(some.size() - 1).sequence())) {
            NavigableMap<Long, String> bills = new TreeMap<>();
            for (AuditEntry entry : some) {
                follow(last, entry);
                verdict.check("audit_entry", entry.sequence(), () -> match(entry, bills));
                verdict.head = entry.sequence() + ":" + entry.hash();
                headFound |= verdict.head.equals(keptHead);
                last = entry;
            }
            checkBills(bills);
        }
        if (!headFound) {
            verdict.fault(
                    "audit_entry",
                    String.valueOf(keptHead),
                    new Text(
                            "控えたヘッドが連鎖にありません。記録が切り詰められたか、書き直されています。",
                            "The kept head is not in the chain, which has been cut short or rewritten."));
        }
        if (ports.bills().lastNumber() > lastBill) {
            verdict.fault("bill", ports.bills().lastNumber(), UNRECORDED);
        }
        if (ports.ledgers().lastId() > lastLedgerEntry) {
            verdict.fault("ledger_entry", ports.ledgers().lastId(), UNRECORDED);
        }
        prices.forEach(price -> verdict.fault("price", price, UNRECORDED));
        return verdict;
    }

    private List<AuditEntry> entriesAfter(long sequence) {
        return ports.audit().list(sequence, null, Set.of(), AT_ONCE);
    }

    private void follow(@Nullable AuditEntry last, AuditEntry entry) {
        verdict.auditEntries++;
        AuditEntry expected =
                AuditEntry.after(last, entry.at(), entry.author(), entry.action(), entry.subject(), entry.detail());
        if (expected.sequence() != entry.sequence()) {
            verdict.fault(
                    "audit_entry",
                    expected.sequence() + 1 == entry.sequence()
                            ? expected.sequence()
                            : expected.sequence() + ".." + (entry.sequence() - 1),
                    REMOVED);
        } else if (!expected.equals(entry)) {
            verdict.fault("audit_entry", entry.sequence(), ALTERED);
        }
    }

    private void match(AuditEntry entry, Map<Long, String> bills) {
        if (BillEvents.RECORDING.contains(entry.action())) {
            Node detail = ports.json().read(entry.detail());
            bills.put(
                    Long.valueOf(detail.peek("bill").orElseThrow()),
                    detail.peek("hash").orElseThrow());
        } else if (entry.action().startsWith("ledger.")) {
            lastLedgerEntry =
                    Long.parseLong(ports.json().read(entry.detail()).peek("id").orElseThrow());
            Optional<LedgerStore.Stored> row = ports.ledgers().find(lastLedgerEntry);
            if (row.filter(stored -> entry.subject().equals("contract:" + stored.contractId())
                            && entry.detail().equals(ports.json().write(LedgerDocument.recorded(stored))))
                    .isEmpty()) {
                verdict.fault("ledger_entry", lastLedgerEntry, row.isEmpty() ? REMOVED : ALTERED);
            }
        } else if (entry.action().equals("price.recorded") && !prices.remove(entry.detail())) {
            verdict.fault("price", entry.detail(), new Text("削除または変更されています。", "It has been removed or altered."));
        }
    }

    private void checkBills(NavigableMap<Long, String> hashes) {
        if (hashes.isEmpty()) {
            return;
        }
        Map<Long, IssuedBill> rows = new HashMap<>();
        Map<SupplyPoint, List<Block>> blocks = new HashMap<>();
        // Fetched together for speed. If that fails, each is fetched alone, so that the row at fault is named.
        new Verdict().check("bill", 0, () -> {
            ports.bills()
                    .list(new BillStore.Filter(null, null, false), hashes.firstKey() - 1, hashes.size())
                    .forEach(listed -> rows.put(listed.issued().bill().number(), listed.issued()));
            blocks.putAll(
                    blocks(rows.values().stream().filter(this::isToRecompute).toList()));
        });
        hashes.forEach((number, hash) -> verdict.check("bill", number, () -> {
            verdict.bills++;
            lastBill = Math.max(lastBill, number);
            IssuedBill issued = rows.containsKey(number)
                    ? rows.get(number)
                    : ports.bills().find(number).map(BillStore.Listed::issued).orElse(null);
            if (issued == null || !issued.hash().equals(hash)) {
                verdict.fault("bill", number, issued == null ? REMOVED : ALTERED);
            } else if (isToRecompute(issued)) {
                SupplyPoint point = issued.bill().supplyPoint();
                verdict.recomputed++;
                recomputer.check(
                        issued,
                        (blocks.containsKey(point) ? blocks : blocks(List.of(issued))).getOrDefault(point, List.of()));
            }
        }));
    }

    private boolean isToRecompute(IssuedBill issued) {
        return issued.inputs() != null
                && (month == null || month.equals(issued.bill().month()));
    }

    private Map<SupplyPoint, List<Block>> blocks(List<IssuedBill> bills) {
        return ports.readings()
                .blocks(bills.stream()
                        .collect(Collectors.toMap(
                                issued -> issued.bill().supplyPoint(),
                                issued -> recomputer
                                        .period(requireNonNull(issued.inputs()))
                                        .meteredDays(),
                                Days::spanning)));
    }
}
