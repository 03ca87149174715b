package org.ryokin.application.metering;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.document.Tree;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Spool;
import org.ryokin.domain.common.Days;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.contract.NextReading;
import org.ryokin.domain.metering.Block;
import org.ryokin.domain.metering.HalfHours;
import org.ryokin.domain.metering.MeterRecord;
import org.ryokin.domain.metering.PowerFactor;
import org.ryokin.domain.metering.Quality;
import org.ryokin.domain.metering.ReadingLimit;
import org.ryokin.domain.supply.SupplyPoint;

/**
 * Imports one delivery of readings, such as a grid operator's file. The values are first grouped by supply point, on
 * disk if there are many, and only then compared with what is stored. So the order of a file's rows does not matter.
 */
final class ReadingImport {
    /** About 2 MB of values, which stay in the processor's cache. */
    private static final int DAYS_IN_MEMORY = 10_000;

    private static final int BATCH_SIZE = 2_000;
    private static final int LIMITS_KEPT = 20_000;

    private final ReadingStore store;
    private final ReadingLimits limits;
    private final Spool spool;
    private final Audit audit;
    private final ReadingSource source;
    private final Author author;
    private final ImportReport report;

    private final Map<ReadingSource.Account, MeterReadings> open = new LinkedHashMap<>();
    private final List<Block> batch = new ArrayList<>();
    private final Map<SupplyPoint, Function<LocalDate, Optional<ReadingLimit>>> contracted = new HashMap<>();

    /** Supply points that came in a high-voltage message, whatever their third digit. */
    private final Set<SupplyPoint> statedHigh = new HashSet<>();

    private final PowerFactorWriter powerFactors;
    private final List<NextReading> nextReadings = new ArrayList<>();
    private int daysOpen;
    private long id;

    /** Some days of one meter, as they wait in the spool. */
    private record Piece(String meter, Block block) {
        byte[] pack() {
            byte[] number = meter.getBytes(StandardCharsets.UTF_8);
            byte[] values = BlockCodec.pack(block);
            return ByteBuffer.allocate(Integer.BYTES + number.length + values.length)
                    .putInt(number.length)
                    .put(number)
                    .put(values)
                    .array();
        }

        static Piece unpack(byte[] bytes) {
            int length = ByteBuffer.wrap(bytes).getInt();
            return new Piece(
                    new String(bytes, Integer.BYTES, length, StandardCharsets.UTF_8),
                    BlockCodec.unpack(Arrays.copyOfRange(bytes, Integer.BYTES + length, bytes.length)));
        }
    }

    ReadingImport(
            ReadingStore store,
            ReadingLimits limits,
            Spool spool,
            Audit audit,
            ReadingSource source,
            ImportMode mode,
            Author author) {
        this.store = store;
        this.limits = limits;
        this.spool = spool;
        this.audit = audit;
        this.source = source;
        this.author = author;
        this.report = new ImportReport(
                mode,
                ImportReport.Count.SUPPLY_POINTS,
                ImportReport.Count.VALUES_READ,
                ImportReport.Count.WH_READ,
                ImportReport.Count.VALUES_STORED,
                ImportReport.Count.VALUES_MISSING);
        this.powerFactors = new PowerFactorWriter(store, audit, report);
    }

    ImportReport take(NextReadingWatcher watcher) {
        source.read(new Gatherer(), report);
        spill();
        if (report.isApplied()) {
            store.lockForDelivery();
        }
        spool.drain(this::settle, source::stored);
        storeBatch();
        if (id != 0) {
            audit.record(
                    author,
                    "readings.delivered",
                    "delivery:" + id,
                    Tree.of("source", source.name()).andAll(report.countsDocument()));
        }
        powerFactors.store(source.name(), author);
        watcher.named(nextReadings, report, author);
        return report;
    }

    private ReadingLimit limitOf(SupplyPoint point, LocalDate day) {
        if (contracted.size() > LIMITS_KEPT) {
            contracted.clear();
        }
        return contracted
                .computeIfAbsent(point, limits::of)
                .apply(day)
                .orElseGet(() -> statedHigh.contains(point)
                        ? ReadingLimit.HIGH_VOLTAGE
                        : ReadingLimit.presumedOf(point.number()));
    }

    /** Each value was checked as it was read, but several meters may add up to too much. */
    private void requireWithinLimit(Block block) {
        HalfHours values = block.values();
        if (values.isPastLowVoltage()) {
            values.days()
                    .from()
                    .datesUntil(values.days().to())
                    .map(day -> limitOf(block.supplyPoint(), day))
                    .max(Comparator.naturalOrder())
                    .orElseThrow()
                    .require(values);
        }
    }

    private final class Gatherer implements ReadingSource.Sink {
        @Override
        public void accept(PowerFactor measured) {
            powerFactors.add(new PowerFactorWriter.Given(measured, measured.days(), null, null));
        }

        @Override
        public void accept(NextReading named) {
            nextReadings.add(named);
        }

        @Override
        public ReadingLimit limit(SupplyPoint point, LocalDate day, ReadingLimit presumed) {
            if (presumed == ReadingLimit.HIGH_VOLTAGE) {
                statedHigh.add(point);
            }
            return limitOf(point, day);
        }

        @Override
        public void accept(ReadingSource.Account account, LocalDate day, int firstHalfHour, int[] wh) {
            accept(account, MeterReadings.WHOLE, day, firstHalfHour, wh);
        }

        @Override
        public void accept(ReadingSource.Account account, String meter, LocalDate day, int firstHalfHour, int[] wh) {
            DailyReadings readings =
                    open.computeIfAbsent(account, key -> new MeterReadings()).of(meter);
            int before = readings.dayCount();
            readings.add(day, firstHalfHour, wh);
            daysOpen += readings.dayCount() - before;
            if (daysOpen > DAYS_IN_MEMORY) {
                spill();
            }
        }
    }

    private void spill() {
        open.forEach((account, meters) -> meters.byMeter().forEach((meter, readings) -> {
            for (Block block : blocks(account, readings)) {
                spool.add(account.supplyPoint().number(), new Piece(meter, block).pack());
            }
        }));
        open.clear();
        daysOpen = 0;
    }

    /** Merges all the delivery's values for one supply point, and queues them to be stored. */
    private void settle(List<byte[]> records) {
        List<Piece> pieces = records.stream().map(Piece::unpack).toList();
        SupplyPoint point = pieces.get(0).block.supplyPoint();
        List<Block> blocks;
        try {
            blocks = pieces.size() == 1 ? List.of(pieces.get(0).block) : joined(pieces);
            blocks.forEach(this::requireWithinLimit);
        } catch (Refusal contradiction) {
            contradiction
                    .problems()
                    .forEach(problem ->
                            report.fault(problem.with("file", source.name()).with("field", point)));
            return;
        }
        count(point, blocks);
        batch.addAll(blocks);
        if (batch.size() >= BATCH_SIZE) {
            storeBatch();
        }
    }

    private static List<Block> joined(List<Piece> pieces) {
        Map<ReadingSource.Account, MeterReadings> accounts =
                new TreeMap<>(Comparator.comparing(ReadingSource.Account::quality)
                        .thenComparingInt(ReadingSource.Account::revision)
                        .reversed());
        for (Piece piece : pieces) {
            Block block = piece.block;
            accounts.computeIfAbsent(
                            new ReadingSource.Account(block.supplyPoint(), block.quality(), block.revision()),
                            key -> new MeterReadings())
                    .of(piece.meter)
                    .add(block.values());
        }
        return accounts.entrySet().stream()
                .flatMap(entry -> blocks(entry.getKey(), entry.getValue().total()).stream())
                .toList();
    }

    private void count(SupplyPoint point, List<Block> blocks) {
        Days span = blocks.stream()
                .map(block -> block.values().days())
                .reduce(Days::spanning)
                .orElseThrow();
        HalfHours all = blocks.size() == 1 ? blocks.get(0).values() : new MeterRecord(span, blocks).values();
        int held = all.held();
        int missing = span.count() * HalfHours.PER_DAY - held;
        report.add(ImportReport.Count.SUPPLY_POINTS, 1);
        report.add(ImportReport.Count.VALUES_READ, held);
        report.add(ImportReport.Count.WH_READ, all.totalWh());
        if (span.last().isAfter(audit.today())) {
            report.warnOnce(
                    "future",
                    Problem.of(
                                    ErrorCode.INVALID_USAGE,
                                    "{0} はまだ来ていない日です。年を確認してください。",
                                    "There are readings for {0}, which has not come yet. Check the year.",
                                    span.last())
                            .with("field", point));
        }
        // An estimate is meant to cover only some half hours.
        if (missing > 0 && blocks.get(0).quality() != Quality.ESTIMATED) {
            report.add(ImportReport.Count.VALUES_MISSING, missing);
            all.gaps(span).ifPresent(gaps -> report.warn(gaps.with("field", point)));
        }
    }

    private void storeBatch() {
        Map<SupplyPoint, Days> spans = new HashMap<>();
        batch.forEach(block -> spans.merge(block.supplyPoint(), block.values().days(), Days::spanning));
        Map<SupplyPoint, List<Block>> held = new HashMap<>(store.blocks(spans));
        List<Block> fresh = new ArrayList<>();
        for (Block block : batch) {
            List<Block> known = new ArrayList<>(held.getOrDefault(block.supplyPoint(), List.of()));
            int changed = known.isEmpty()
                    ? block.values().held()
                    : new MeterRecord(block.values().days(), known).lay(block);
            if (changed > 0) {
                known.add(block);
                held.put(block.supplyPoint(), known);
                fresh.add(block);
                report.add(ImportReport.Count.VALUES_STORED, changed);
            }
        }
        for (SupplyPoint point : store.withoutContract(spans.keySet())) {
            report.warnOnce(
                    "no contract",
                    Problem.of(
                                    ErrorCode.NOT_FOUND,
                                    "この供給地点の契約はまだありません。値は契約が登録されたときに使われます。",
                                    "No contract has this supply point yet. Its readings wait for one.")
                            .with("field", point));
        }
        if (report.isApplied() && !fresh.isEmpty()) {
            id = id == 0 ? store.addDelivery(source.name(), audit.now(), author) : id;
            store.add(id, fresh);
        }
        batch.clear();
    }

    private static List<Block> blocks(ReadingSource.Account account, DailyReadings readings) {
        return readings.runs(Block.MOST_DAYS).stream()
                .map(values -> new Block(0, account.supplyPoint(), account.quality(), account.revision(), values))
                .toList();
    }
}
