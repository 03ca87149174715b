package org.ryokin.application.receivables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * Imports one file of payments, inside a transaction. They are first sorted by contract, on disk if there are many. The
 * contracts are then locked and written a batch at a time, in order of id.
 */
final class PaymentImport {
    private static final int CONTRACTS_AT_ONCE = 1_000;

    /** So that the order of a file's rows does not decide which money was late. */
    private static final Comparator<Payment> BY_DAY = Comparator.comparing(Payment::paidOn)
            .thenComparing(Payment::month, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparingLong(Payment::amount)
            .thenComparing(Payment::key);

    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Audit audit;
    private final Payments.Limits limits;
    private final Author author;
    private final Instant at;
    private final ImportReport report;

    /** For each row, the way to report its faults. */
    private final List<Consumer<Problem>> faults = new ArrayList<>();

    private final Map<String, List<Row>> batch = new LinkedHashMap<>();
    private int rowsInBatch;
    private long rowsQueued;

    /** A payment, and its place among the file's. */
    private record Row(int index, Payment payment) {
        byte[] pack() {
            YearMonth month = payment.month();
            byte[] id = payment.contractId().getBytes(UTF_8);
            byte[] reference =
                    Objects.requireNonNullElse(payment.reference(), "").getBytes(UTF_8);
            return ByteBuffer.allocate(4 * Integer.BYTES + 2 * Long.BYTES + 1 + id.length + reference.length)
                    .putInt(index)
                    .putInt(month == null ? 0 : month.getYear())
                    .put((byte) (month == null ? 0 : month.getMonthValue()))
                    .putLong(payment.paidOn().toEpochDay())
                    .putLong(payment.amount())
                    .putInt(id.length)
                    .put(id)
                    .putInt(payment.reference() == null ? -1 : reference.length)
                    .put(reference)
                    .array();
        }

        static Row unpack(byte[] bytes) {
            ByteBuffer in = ByteBuffer.wrap(bytes);
            int index = in.getInt();
            int year = in.getInt();
            int monthOfYear = in.get();
            YearMonth month = monthOfYear == 0 ? null : YearMonth.of(year, monthOfYear);
            LocalDate day = LocalDate.ofEpochDay(in.getLong());
            long amount = in.getLong();
            String id = text(in, in.getInt());
            int length = in.getInt();
            return new Row(index, new Payment(id, month, day, amount, length < 0 ? null : text(in, length)));
        }

        private static String text(ByteBuffer in, int length) {
            byte[] bytes = new byte[length];
            in.get(bytes);
            return new String(bytes, UTF_8);
        }
    }

    PaymentImport(
            Ledgers ledgers, LedgerStore store, Audit audit, Payments.Limits limits, ImportMode mode, Author author) {
        this.ledgers = ledgers;
        this.store = store;
        this.audit = audit;
        this.limits = limits;
        this.author = author;
        this.at = audit.now();
        this.report = new ImportReport(
                mode,
                ImportReport.Count.PAYMENTS_NEW,
                ImportReport.Count.PAYMENTS_UNCHANGED,
                ImportReport.Count.YEN_RECEIVED);
    }

    ImportReport take(Payment.Source source, SortedSpool spool, IntConsumer progress) {
        source.read(
                (payment, itsFaults) -> {
                    if (faults.size() >= limits.inFile()) {
                        throw Refusal.of(
                                ErrorCode.LIMIT_EXCEEDED,
                                "一度に取り込める入金は {0} 件までです。ファイルを分けてください。",
                                "At most {0} payments can be imported at once. Split the file.",
                                limits.inFile());
                    }
                    spool.add(payment.contractId(), new Row(faults.size(), payment).pack());
                    faults.add(itsFaults);
                },
                report);
        spool.drainSorted(bytes -> {
            queue(Row.unpack(bytes));
            progress.accept((int) (++rowsQueued * 1000 / faults.size()));
        });
        storeBatch();
        return report;
    }

    private void queue(Row row) {
        String contract = row.payment.contractId();
        if (!batch.containsKey(contract) && (batch.size() >= CONTRACTS_AT_ONCE || rowsInBatch >= limits.inMemory())) {
            storeBatch();
        }
        List<Row> rows = batch.computeIfAbsent(contract, id -> new ArrayList<>(1));
        if (rows.size() >= limits.onContract()) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1つの契約に一度に取り込める入金は {0} 件までで、契約 {1} はそれを超えています。契約番号の列を確認してください。",
                    "At most {0} payments can be imported for one contract at once, and {1} has more. Check the column of contract ids.",
                    limits.onContract(),
                    Typed.quote(contract));
        }
        rows.add(row);
        rowsInBatch++;
    }

    private void storeBatch() {
        if (batch.isEmpty()) {
            return;
        }
        List<String> contracts = List.copyOf(batch.keySet());
        audit.locks().lockContracts(contracts);
        LedgerWriter writer = ledgers.writer(at, author);
        writer.load(contracts);
        batch.values().forEach(rows -> payAll(rows, writer));
        batch.clear();
        rowsInBatch = 0;
        if (report.isApplied()) {
            log(writer.save());
        }
    }

    /** One contract's payments. */
    private void payAll(List<Row> rows, LedgerWriter writer) {
        Set<String> seen = new HashSet<>();
        List<Row> distinct = new ArrayList<>();
        for (Row row : rows) {
            if (seen.add(row.payment.month() + " " + row.payment.key())) {
                distinct.add(row);
            } else {
                faults.get(row.index)
                        .accept(
                                Problem.of(
                                        ErrorCode.INVALID_PAYMENT,
                                        "前の行と同じ入金です。重複なら削除し、別の入金なら reference 列に別々の値を入れてください。",
                                        "An earlier row has the same payment. Remove a repeat; for two real payments, give each its own value in a reference column."));
            }
        }
        distinct.sort(Comparator.comparing(Row::payment, BY_DAY));
        for (Row row : distinct) {
            try {
                boolean isNew = Payments.pay(row.payment, writer).isNew();
                report.add(isNew ? ImportReport.Count.PAYMENTS_NEW : ImportReport.Count.PAYMENTS_UNCHANGED, 1);
                report.add(ImportReport.Count.YEN_RECEIVED, isNew ? row.payment.amount() : 0);
            } catch (Refusal refusal) {
                refusal.problems().forEach(faults.get(row.index));
            }
        }
    }

    /** The audit log is written last. Of a large file's entries only the ids wait until then, and the rest is read back. */
    private void log(List<LedgerStore.Stored> saved) {
        if (faults.size() <= limits.inMemory()) {
            audit.recordAll(saved, LedgerCodec::draft);
        } else if (!saved.isEmpty()) {
            long[] ids = saved.stream().mapToLong(stored -> stored.entry().id()).toArray();
            audit.recordFetched(
                    () -> store.findAll(Arrays.stream(ids).boxed().toList()).stream()
                            .sorted(Comparator.comparingLong(
                                    stored -> stored.entry().id()))
                            .toList(),
                    LedgerCodec::draft);
        }
    }
}
