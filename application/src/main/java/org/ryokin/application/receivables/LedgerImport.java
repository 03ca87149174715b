package org.ryokin.application.receivables;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.audit.Audit;
import org.ryokin.application.audit.Author;
import org.ryokin.application.imports.ImportMode;
import org.ryokin.application.imports.ImportReport;
import org.ryokin.application.storage.Packed;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Problem;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Text;
import org.ryokin.domain.common.Typed;

/**
 * Imports one file of ledger entries, inside a transaction. Its rows are first sorted by contract, on disk if there are
 * many. The contracts are then locked and written a batch at a time, in order of id. Rows for whole accounts come last,
 * so that they find the others posted.
 */
final class LedgerImport<T> {
    private static final int OWNERS_AT_ONCE = 1_000;
    private static final int HELD_ROWS_NAMED = 20;
    private static final int MAX_ACCOUNTS = 200_000;

    private final Kind<T> kind;
    private final Ledgers ledgers;
    private final LedgerStore store;
    private final Audit audit;
    private final Payments.Limits limits;
    private final Author author;
    private final Instant at;
    private final ImportReport report;

    /** For each row, the way to report its faults. */
    private final List<Consumer<Problem>> faults = new ArrayList<>();

    private final Set<String> accounts = new HashSet<>();

    /** The accounts' contracts. Each is locked in its turn among the others, so that two files never deadlock. */
    private final NavigableSet<String> toLock = new TreeSet<>(SortedSpool.KEY_ORDER);

    private final Map<String, List<Row<T>>> batch = new LinkedHashMap<>();

    /** The file's first rows that the ledgers already had, by their places. */
    private final NavigableMap<Integer, T> held = new TreeMap<>();

    private long heldCount;
    private boolean batchOfAccounts;
    private int rowsInBatch;
    private long rowsQueued;

    /** What sets one kind of file apart. */
    interface Kind<T> {
        /** What the rows are called, in the plural. */
        Text noun();

        ImportReport report(ImportMode mode);

        /** The id of the contract, or of the account, that a row is for. */
        String owner(T row);

        default boolean isForAccount(T row) {
            return false;
        }

        /** The contracts of those of some accounts that exist. */
        default Map<String, List<String>> contractsOf(Collection<String> accounts) {
            return Map.of();
        }

        void pack(T row, Packed.Out out);

        T unpack(Packed.In in);

        /** What two rows of one owner may not share. */
        String identity(T row);

        Problem repeated();

        /** The warning for a row that is skipped because the ledger has it. */
        Problem alreadyHeld(T row);

        /** The order in which one owner's rows are posted, whatever order the file has. */
        Comparator<T> order();

        /** Told of each batch's writer, once its contracts are locked and loaded. */
        default void beginBatch(LedgerWriter writer) {}

        /**
         * Posts and counts a row, or refuses it.
         *
         * @param contracts the owner's; null for an account that does not exist
         * @return false if the ledger already had it
         */
        boolean post(T row, @Nullable List<String> contracts, LedgerWriter writer, ImportReport report);
    }

    /** A row, and its place among the file's. */
    private record Row<T>(int index, T value) {}

    LedgerImport(
            Kind<T> kind,
            Ledgers ledgers,
            LedgerStore store,
            Audit audit,
            Payments.Limits limits,
            ImportMode mode,
            Author author) {
        this.kind = kind;
        this.ledgers = ledgers;
        this.store = store;
        this.audit = audit;
        this.limits = limits;
        this.author = author;
        this.at = audit.now();
        this.report = kind.report(mode);
    }

    ImportReport take(
            BiConsumer<BiConsumer<T, Consumer<Problem>>, ImportReport> source,
            SortedSpool spool,
            IntConsumer progress) {
        source.accept((row, itsFaults) -> spool(row, itsFaults, spool), report);
        List<String> named = List.copyOf(accounts);
        for (int from = 0; from < named.size(); from += OWNERS_AT_ONCE) {
            kind.contractsOf(named.subList(from, Math.min(named.size(), from + OWNERS_AT_ONCE)))
                    .values()
                    .forEach(toLock::addAll);
        }
        spool.drainSorted(bytes -> {
            Packed.In in = new Packed.In(bytes);
            queue(new Row<>(Math.toIntExact(in.number()), kind.unpack(in)));
            progress.accept((int) (++rowsQueued * 1000 / faults.size()));
        });
        storeBatch();
        warnOfHeld();
        return report;
    }

    /** A second real payment looks just like a repeat, so a file that is partly new names the rows that were skipped. */
    private void warnOfHeld() {
        if (heldCount == 0 || heldCount == faults.size() || !(faults.get(held.firstKey()) instanceof RowReport)) {
            return;
        }
        held.forEach((index, row) -> ((RowReport) faults.get(index)).warn(kind.alreadyHeld(row)));
        if (heldCount > held.size()) {
            report.warn(Problem.of(
                    kind.repeated().code(),
                    "登録済みのため取り込まない{1}が、ほかに {0} 件あります。",
                    "{0} more {1} are skipped as already held.",
                    heldCount - held.size(),
                    kind.noun()));
        }
    }

    private void spool(T row, Consumer<Problem> itsFaults, SortedSpool spool) {
        if (faults.size() >= limits.inFile()) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "一度に取り込める{1}は {0} 件までです。ファイルを分けてください。",
                    "At most {0} {1} can be imported at once. Split the file.",
                    limits.inFile(),
                    kind.noun());
        }
        if (kind.isForAccount(row) && accounts.add(kind.owner(row)) && accounts.size() > MAX_ACCOUNTS) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1つのファイルに書けるアカウントは {0} 件までです。ファイルを分けてください。",
                    "One file may name at most {0} accounts. Split the file.",
                    MAX_ACCOUNTS);
        }
        Packed.Out out = new Packed.Out().number(faults.size());
        kind.pack(row, out);
        spool.add((kind.isForAccount(row) ? "2" : "1") + kind.owner(row), out.bytes());
        faults.add(itsFaults);
    }

    private void queue(Row<T> row) {
        String owner = kind.owner(row.value);
        if (kind.isForAccount(row.value) != batchOfAccounts
                || (!batch.containsKey(owner)
                        && (batch.size() >= OWNERS_AT_ONCE || rowsInBatch >= limits.inMemory()))) {
            storeBatch();
        }
        batchOfAccounts = kind.isForAccount(row.value);
        List<Row<T>> rows = batch.computeIfAbsent(owner, id -> new ArrayList<>(1));
        if (rows.size() >= limits.onContract()) {
            throw Refusal.of(
                    ErrorCode.LIMIT_EXCEEDED,
                    "1つの契約に一度に取り込める{2}は {0} 件までで、{1} はそれを超えています。契約番号の列を確認してください。",
                    "At most {0} {2} can be imported for one contract at once, and {1} has more. Check the column of contract ids.",
                    limits.onContract(),
                    Typed.quote(owner),
                    kind.noun());
        }
        rows.add(row);
        rowsInBatch++;
    }

    private void storeBatch() {
        if (batch.isEmpty()) {
            return;
        }
        Map<String, List<String>> contractsOf = batchOfAccounts ? lockAccounts() : lockContracts();
        LedgerWriter writer = ledgers.writer(at, author);
        writer.load(contractsOf.values().stream().flatMap(List::stream).toList());
        kind.beginBatch(writer);
        batch.forEach((owner, rows) -> postAll(rows, contractsOf.get(owner), writer));
        batch.clear();
        rowsInBatch = 0;
        if (report.isApplied()) {
            log(writer.save());
        } else if (!batchOfAccounts && !accounts.isEmpty()) {
            // The accounts' rows must find these even in a dry run. They are undone with the transaction.
            writer.save();
        }
    }

    private Map<String, List<String>> lockContracts() {
        List<String> contracts = List.copyOf(batch.keySet());
        Set<String> earlier = toLock.headSet(contracts.get(contracts.size() - 1), true);
        audit.locks()
                .lockContracts(Stream.concat(contracts.stream(), earlier.stream())
                        .distinct()
                        .toList());
        earlier.clear();
        return contracts.stream().collect(Collectors.toMap(id -> id, List::of));
    }

    /** Read again under the locks, since a contract may have changed its account meanwhile. */
    private Map<String, List<String>> lockAccounts() {
        audit.locks().lockContracts(List.copyOf(toLock));
        toLock.clear();
        Map<String, List<String>> contractsOf = kind.contractsOf(List.copyOf(batch.keySet()));
        audit.locks()
                .lockContracts(
                        contractsOf.values().stream().flatMap(List::stream).toList());
        return contractsOf;
    }

    /** One owner's rows. */
    private void postAll(List<Row<T>> rows, @Nullable List<String> contracts, LedgerWriter writer) {
        Set<String> seen = new HashSet<>();
        List<Row<T>> distinct = new ArrayList<>();
        for (Row<T> row : rows) {
            if (seen.add(kind.identity(row.value))) {
                distinct.add(row);
            } else {
                faults.get(row.index).accept(kind.repeated());
            }
        }
        distinct.sort(Comparator.comparing(Row::value, kind.order()));
        for (Row<T> row : distinct) {
            try {
                if (!kind.post(row.value, contracts, writer, report)) {
                    heldCount++;
                    held.put(row.index, row.value);
                    if (held.size() > HELD_ROWS_NAMED) {
                        held.pollLastEntry();
                    }
                }
            } catch (Refusal refusal) {
                if (refusal.code() == ErrorCode.DATABASE_UNAVAILABLE) {
                    throw refusal;
                }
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
