package org.ryokin.application.metering;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.supply.SupplyPoint;

/** Gathers the power factors of one file or request, and stores those that are new or different. */
final class PowerFactorWriter {
    private static final int MOST = 200_000;
    private static final int BATCH_SIZE = 2_000;

    private final ReadingStore readings;
    private final Audit audit;
    private final ImportReport report;
    private final Map<List<Object>, Given> given = new LinkedHashMap<>();

    /** A grid operator's message names no contract or bill month, and its period is its own days. */
    record Given(
            PowerFactor measured,
            Days period,
            @Nullable String contractId,
            @Nullable YearMonth month) {}

    PowerFactorWriter(ReadingStore readings, Audit audit, ImportReport report) {
        this.readings = readings;
        this.audit = audit;
        this.report = report;
    }

    /** Ignores an exact repeat, and refuses a contradiction. */
    void add(Given one) {
        PowerFactor measured = one.measured;
        Given earlier = given.putIfAbsent(List.of(measured.supplyPoint(), measured.days(), measured.revision()), one);
        if (earlier != null
                && earlier.measured.value().percent() != measured.value().percent()) {
            throw Refusal.of(
                    ErrorCode.CONFLICTING_ROWS,
                    "{0} の力率が2つ（{1}% と {2}%）あります。正しい方だけを残してください。",
                    "{0} has two power factors, {1}% and {2}%. Keep only the right one.",
                    measured.days().text(),
                    earlier.measured.value().percent(),
                    measured.value().percent());
        }
        if (given.size() > MOST) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "一度に取り込める力率は {0} 件までです。ファイルを分けてください。",
                    "At most {0} power factors can be imported at once. Split the file.",
                    MOST);
        }
        PowerFactor.doubt(measured.value().percent())
                .ifPresent(why -> report.warn(Problem.of(
                        ErrorCode.LOW_POWER_FACTOR,
                        "{0}（{1}）: {2}",
                        "{0} ({1}): {2}",
                        one.contractId != null
                                ? Typed.quote(one.contractId)
                                : measured.supplyPoint().number(),
                        measured.days().text(),
                        why)));
    }

    /** Counts them in the report, and stores them if it is to be applied. Take the lock for deliveries first. */
    void store(String source, Author author) {
        List<Given> all = List.copyOf(given.values());
        for (int from = 0; from < all.size(); from += BATCH_SIZE) {
            store(all.subList(from, Math.min(all.size(), from + BATCH_SIZE)), source, author);
        }
    }

    private void store(List<Given> some, String source, Author author) {
        PowerFactorStore store = readings.powerFactors()
                .orElseThrow(() -> new UnsupportedOperationException("This store keeps no power factors"));
        Map<SupplyPoint, List<PowerFactor>> held = new HashMap<>();
        store.of(some.stream().map(one -> one.measured.supplyPoint()).distinct().toList())
                .forEach((point, its) -> held.put(point, new ArrayList<>(its)));
        List<Given> fresh = new ArrayList<>();
        for (Given one : some) {
            List<PowerFactor> known = held.computeIfAbsent(one.measured.supplyPoint(), point -> new ArrayList<>());
            if (one.measured.changes(known, one.period)) {
                known.add(one.measured);
                fresh.add(one);
            }
        }
        report.add(ImportReport.Count.POWER_FACTORS_STORED, fresh.size());
        report.add(ImportReport.Count.POWER_FACTORS_UNCHANGED, (long) some.size() - fresh.size());
        if (report.isApplied() && !fresh.isEmpty()) {
            List<PowerFactor> stored =
                    store.add(fresh.stream().map(Given::measured).toList());
            audit.recordAll(
                    IntStream.range(0, stored.size()).boxed().toList(),
                    i -> audit.draft(author, event(fresh.get(i), stored.get(i), source)));
        }
    }

    private static Audit.Event event(Given one, PowerFactor stored, String source) {
        return new Audit.Event(
                PowerFactorCodec.ACTION,
                one.contractId != null ? "contract:" + one.contractId : "power-factor:" + stored.id(),
                Tree.of("id", stored.id())
                        .and("billMonth", one.month)
                        .and("firstDay", stored.days().from())
                        .and("lastDay", stored.days().last())
                        .and("powerFactor", stored.value().percent())
                        .and("source", source)
                        .and("hash", PowerFactorCodec.hash(stored)));
    }
}
