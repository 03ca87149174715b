package org.ryokin.application.proof;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.AuditEntry;
import org.ryokin.application.billing.BillEvents;
import org.ryokin.application.billing.BillRecalculator;
import org.ryokin.application.billing.BillStore;
import org.ryokin.application.billing.IssuedBill;
import org.ryokin.application.billing.ReleaseCorrection;
import org.ryokin.application.document.Node;
import org.ryokin.application.release.Release;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.supply.SupplyPoint;

/** Holds each bill against the hash in its audit entry, works it out again, and notes those that this release corrects. */
final class BillCheck implements RecordCheck {
    private static final String TABLE = "bill";

    private final Proofs.Ports ports;
    private final BillRecalculator recalculator;
    private final Function<List<IssuedBill>, List<ReleaseCorrection>> review;
    private final @Nullable YearMonth month;
    private final Verdict verdict;
    private final NavigableMap<Long, String> expected = new TreeMap<>();
    private long highest;

    BillCheck(
            Proofs.Ports ports,
            Release release,
            Function<List<IssuedBill>, List<ReleaseCorrection>> review,
            @Nullable YearMonth month,
            Verdict verdict) {
        this.ports = ports;
        this.recalculator =
                new BillRecalculator(ports.bills()::text, ports.tariffs().source(), release, ports.json());
        this.review = review;
        this.month = month;
        this.verdict = verdict;
    }

    @Override
    public void expect(AuditEntry entry) {
        if (BillEvents.RECORDING.contains(entry.action())) {
            Node detail = ports.json().read(entry.detail());
            expected.put(
                    Long.valueOf(detail.peek("bill").orElseThrow()),
                    detail.peek("hash").orElseThrow());
        }
    }

    @Override
    public void checkExpected() {
        if (expected.isEmpty()) {
            return;
        }
        Map<Long, BillStore.Listed> rows = new HashMap<>();
        Map<SupplyPoint, List<Block>> blocks = new HashMap<>();
        Verdict.tryTogether(() -> {
            ports.bills()
                    .list(new BillStore.Filter(null, null, false), expected.firstKey() - 1, expected.size())
                    .forEach(listed -> rows.put(listed.issued().bill().number(), listed));
            blocks.putAll(blocks(rows.values().stream()
                    .map(BillStore.Listed::issued)
                    .filter(this::isToRecalculate)
                    .toList()));
        });
        List<IssuedBill> soundAndLive = new ArrayList<>();
        expected.forEach((number, hash) -> verdict.check(TABLE, number, () -> {
            verdict.bills++;
            highest = Math.max(highest, number);
            BillStore.Listed listed = rows.containsKey(number)
                    ? rows.get(number)
                    : ports.bills().find(number).orElse(null);
            if (listed == null || !listed.issued().hash().equals(hash)) {
                verdict.fault(TABLE, number, listed == null ? REMOVED : ALTERED);
            } else if (isToRecalculate(listed.issued())) {
                recalculate(listed.issued(), blocks);
                if (listed.supersededBy() == null) {
                    soundAndLive.add(listed.issued());
                }
            }
        }));
        review.apply(soundAndLive).forEach(verdict::correction);
        expected.clear();
    }

    @Override
    public void findUnrecorded() {
        if (ports.bills().lastNumber() > highest) {
            verdict.fault(TABLE, ports.bills().lastNumber(), UNRECORDED);
        }
    }

    private void recalculate(IssuedBill issued, Map<SupplyPoint, List<Block>> fetched) {
        SupplyPoint point = issued.bill().supplyPoint();
        verdict.recomputed++;
        recalculator.check(
                issued,
                (fetched.containsKey(point) ? fetched : blocks(List.of(issued))).getOrDefault(point, List.of()));
    }

    private boolean isToRecalculate(IssuedBill issued) {
        return issued.inputs() != null
                && (month == null || month.equals(issued.bill().month()));
    }

    private Map<SupplyPoint, List<Block>> blocks(List<IssuedBill> bills) {
        return ports.readings()
                .blocks(bills.stream()
                        .collect(Collectors.toMap(
                                issued -> issued.bill().supplyPoint(),
                                issued -> recalculator
                                        .period(requireNonNull(issued.inputs()))
                                        .meteredDays(),
                                Days::spanning)));
    }
}
