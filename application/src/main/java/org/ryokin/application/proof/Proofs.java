package org.ryokin.application.proof;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.account.AccountEvents;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.audit.AuditStore;
import org.ryokin.application.billing.BillEvents;
import org.ryokin.application.billing.BillRecalculator;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.BillingPorts;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.billing.ReleaseCorrection;
import org.ryokin.application.billing.ReleaseReview;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.invoice.InvoiceStore;
import org.ryokin.application.metering.ReadingStore;
import org.ryokin.application.pricing.PriceStore;
import org.ryokin.application.receivables.LedgerStore;
import org.ryokin.application.release.Release;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Internal;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.supply.SupplyPoint;

/** Verifies what is stored, and exports one bill's evidence. */
public final class Proofs {
    private final Ports ports;
    private final Transactions transactions;
    private final @Nullable RowInventory inventory;
    private final @Nullable BillingPorts billing;
    private final @Nullable InvoiceStore invoices;
    private final Release release;

    /** What proofs are read from. */
    public record Ports(
            AuditStore audit,
            BillStore bills,
            ReadingStore readings,
            LedgerStore ledgers,
            PriceStore prices,
            Tariffs tariffs,
            Json json) {}

    /** Proofs of the audit log, bills, ledgers and prices. {@code Platform.proofs()} covers contracts and mandates too. */
    public Proofs(Ports ports, Transactions transactions) {
        this(ports, transactions, null, null, null);
    }

    /** With {@code billing}, a verification also lists the bills that this release corrects. */
    @Internal
    public Proofs(
            Ports ports,
            Transactions transactions,
            @Nullable RowInventory inventory,
            @Nullable BillingPorts billing,
            @Nullable InvoiceStore invoices) {
        this.invoices = invoices;
        this.ports = ports;
        this.transactions = transactions;
        this.inventory = inventory;
        this.billing = billing;
        this.release = billing == null ? Release.CURRENT : billing.release();
    }

    /**
     * Checks the whole chain, as it stands at one moment.
     *
     * @param month the only one whose bills are worked out again; null for all
     * @param keptHead an earlier verdict's head, which must still be in the chain
     */
    public Verdict verify(@Nullable YearMonth month, @Nullable String keptHead) {
        return verify(month, keptHead, entries -> {});
    }

    /** As above, telling how many audit entries it has been through. */
    @Internal
    public Verdict verify(@Nullable YearMonth month, @Nullable String keptHead, LongConsumer progress) {
        String head = checkedHead(keptHead);
        Verdict verdict = new Verdict();
        transactions.inSnapshot(
                () -> new AuditTrailCheck(ports.audit, checks(month, verdict), verdict).run(head, progress));
        return verdict;
    }

    /** A head as the chain spells it. Refuses text that is no head. */
    @Internal
    public static @Nullable String checkedHead(@Nullable String keptHead) {
        String head = keptHead == null ? null : keptHead.strip().toLowerCase(Locale.ROOT);
        if (head != null && !head.matches("\\d{1,18}:[0-9a-f]{64}")) {
            throw Node.fault(
                            "ヘッドは、verify が表示した 番号:ハッシュ の形で指定してください。",
                            "Give the head as verify printed it: a number, a colon and 64 hex digits.")
                    .refusal();
        }
        return head;
    }

    public Evidence evidence(long number) {
        return transactions.call(() -> {
            IssuedBill issued = ports.bills
                    .find(number)
                    .orElseThrow(
                            () -> Refusal.of(ErrorCode.NOT_FOUND, "請求 {0} はありません。", "There is no bill {0}.", number))
                    .issued();
            Map<String, String> texts = new HashMap<>();
            IssuedBill.Inputs inputs = issued.inputs();
            List<Block> blocks = List.of();
            if (inputs != null) {
                Days days = new BillRecalculator(
                                hash -> Optional.ofNullable(texts.computeIfAbsent(
                                        hash, key -> ports.bills.text(key).orElse(null))),
                                ports.tariffs.source(),
                                release,
                                ports.json)
                        .period(inputs)
                        .meteredDays();
                SupplyPoint point = issued.bill().supplyPoint();
                blocks = BillRecalculator.heldAtIssue(
                        inputs, ports.readings.blocks(Map.of(point, days)).getOrDefault(point, List.of()));
            }
            AuditEntry entry = ports
                    .audit
                    .list(0, "contract:" + issued.bill().contractId(), BillEvents.RECORDING, Integer.MAX_VALUE)
                    .stream()
                    .filter(one ->
                            ports.json.read(one.detail()).peek("bill").equals(Optional.of(String.valueOf(number))))
                    .findFirst()
                    .orElseThrow(() -> Refusal.of(
                            ErrorCode.TAMPERED,
                            "請求 {0} は監査記録にありません。",
                            "The audit log has no record of bill {0}.",
                            number));
            return new Evidence(
                    issued,
                    texts,
                    blocks,
                    entry,
                    entry.sequence() == 1
                            ? ""
                            : ports.audit
                                    .list(entry.sequence() - 2, null, Set.of(), 1)
                                    .get(0)
                                    .hash());
        });
    }

    public Verdict check(Evidence evidence) {
        return evidence.check(ports.tariffs.source(), release, ports.json);
    }

    private List<RecordCheck> checks(@Nullable YearMonth month, Verdict verdict) {
        List<RecordCheck> checks = new ArrayList<>(List.of(
                new BillCheck(ports, release, releaseReview(), month, verdict),
                new LedgerCheck(ports, inventory, verdict),
                new PriceCheck(ports.prices, verdict)));
        if (inventory != null) {
            checks.add(new ContractCheck(inventory, ports.json, verdict));
            checks.add(new MandateCheck(inventory, ports.json, verdict));
            checks.add(new AccountCheck(inventory.accounts(), AccountEvents.OF_ACCOUNTS, ports.json, verdict));
            checks.add(new AccountCheck(inventory.placements(), AccountEvents.OF_PLACEMENTS, ports.json, verdict));
        }
        if (invoices != null) {
            checks.add(new InvoiceCheck(invoices, ports.json, verdict));
        }
        ports.readings.powerFactors().ifPresent(store -> checks.add(new PowerFactorCheck(store, ports.json, verdict)));
        return checks;
    }

    /** There is none where the prices or the catalog's history cannot be read, which the other checks then report. */
    private Function<List<IssuedBill>, List<ReleaseCorrection>> releaseReview() {
        BillingPorts with = billing;
        List<ReleaseReview> review = new ArrayList<>();
        if (with != null) {
            Verdict.tryTogether(() -> review.add(new ReleaseReview(
                    with, ports.tariffs.current(), with.prices().inForce())));
        }
        return bills -> review.isEmpty() ? List.of() : review.get(0).corrections(bills);
    }
}
