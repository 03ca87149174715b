package org.ryokin.application.proof;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.audit.AuditStore;
import org.ryokin.application.billing.BillEvents;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.document.Json;
import org.ryokin.application.document.Node;
import org.ryokin.application.metering.ReadingStore;
import org.ryokin.application.pricing.PriceStore;
import org.ryokin.application.receivables.LedgerStore;
import org.ryokin.application.storage.Transactions;
import org.ryokin.application.tariff.Tariffs;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.supply.SupplyPoint;

/** Verifies what is stored, and exports one bill's evidence. */
public final class Proofs {
    private final Ports ports;
    private final Transactions transactions;

    /** What proofs are read from. */
    public record Ports(
            AuditStore audit,
            BillStore bills,
            ReadingStore readings,
            LedgerStore ledgers,
            PriceStore prices,
            Tariffs tariffs,
            Json json) {}

    public Proofs(Ports ports, Transactions transactions) {
        this.ports = ports;
        this.transactions = transactions;
    }

    /**
     * Checks the whole chain, as it stands at one moment.
     *
     * @param month the only one whose bills are worked out again; null for all
     * @param keptHead an earlier verdict's head, which must still be in the chain
     */
    public Verdict verify(@Nullable YearMonth month, @Nullable String keptHead) {
        String head = keptHead == null ? null : keptHead.strip().toLowerCase(Locale.ROOT);
        if (head != null && !head.matches("\\d{1,18}:[0-9a-f]{64}")) {
            throw Node.fault(
                            "ヘッドは、verify が表示した 番号:ハッシュ の形で指定してください。",
                            "Give the head as verify printed it: a number, a colon and 64 hex digits.")
                    .refusal();
        }
        List<Verdict> verdict = new ArrayList<>();
        transactions.inSnapshot(() -> verdict.add(new Verification(ports, month).run(head)));
        return verdict.get(0);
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
                Days days = new Recomputer(
                                hash -> Optional.ofNullable(texts.computeIfAbsent(
                                        hash, key -> ports.bills.text(key).orElse(null))),
                                ports.tariffs.source(),
                                ports.json)
                        .period(inputs)
                        .meteredDays();
                SupplyPoint point = issued.bill().supplyPoint();
                blocks = Recomputer.asOf(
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
        return evidence.check(ports.tariffs.source(), ports.json);
    }
}
