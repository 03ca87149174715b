package org.ryokin.persistence.storage;

import jakarta.inject.Singleton;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.jooq.Cursor;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.storage.SortedSpool;
import org.ryokin.application.storage.Spool;
import org.ryokin.domain.common.ErrorCode;
import org.ryokin.domain.common.Refusal;
import org.ryokin.domain.common.Typed;

/**
 * Spools that stay in memory while they are small. Past that, the records go to a temporary file, and their keys to a
 * temporary table, which sorts any number of them.
 */
@Singleton
final class TemporarySpools implements Spool.Factory {
    private static final int BYTES_IN_MEMORY = 8 << 20;

    /** One key's records are handed over together, so they must fit in memory. No real contract or meter comes near. */
    private static final int MAX_BYTES_OF_A_KEY = 16 << 20;

    private static final int BYTES_BESIDE_A_RECORD = 64;

    /** Where a record is: its place in the file, and its length. */
    private record Entry(String key, long place, int length) {}

    private static final Copy<Entry> COPY = Copy.<Entry>into(DSL.table(DSL.name("spool")))
            .set(DSL.field("key", String.class), Entry::key)
            .set(DSL.field("place", Long.class), Entry::place)
            .set(DSL.field("length", Integer.class), Entry::length);

    private static final String IN_ORDER =
            "select min(place) over (partition by key) as first, place, length, left(key, 100) from spool order by first, place";

    private static final String BY_KEY = "select place, length from spool order by key, place";

    private final DSLContext sql;

    TemporarySpools(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Spool open() {
        return new OneSpool();
    }

    @Override
    public SortedSpool openSorted() {
        return new OneSpool();
    }

    private static Refusal unwritable(IOException cause) {
        return Refusal.of(
                ErrorCode.UNWRITABLE_FILE,
                "{0} の作業ファイルを使えません（{1}）。何も保存していません。空きを作ってやり直してください。",
                "A working file in {0} cannot be used ({1}). Nothing was stored: make room there, and try again.",
                System.getProperty("java.io.tmpdir"),
                Typed.printable(String.valueOf(cause.getMessage())));
    }

    private static Refusal tooMuchFor(String key) {
        return Refusal.of(
                ErrorCode.LIMIT_EXCEEDED,
                "{0} の行が、1つの契約・供給地点の上限（{1} MiB）を超えています。契約番号や計器番号の列を確認してください。",
                "The rows for {0} are past the limit of {1} MiB for one contract or supply point. Check the columns of ids and meters.",
                Typed.quote(key),
                MAX_BYTES_OF_A_KEY >> 20);
    }

    private final class OneSpool implements Spool, SortedSpool {
        private final List<Map.Entry<String, byte[]>> waiting = new ArrayList<>();
        private @Nullable FileChannel file;
        private long count;
        private long bytes;

        @Override
        public void add(String key, byte[] record) {
            waiting.add(Map.entry(key, record));
            count++;
            bytes += record.length + 2L * key.length() + 200;
            if (bytes > BYTES_IN_MEMORY) {
                spill();
            }
        }

        @Override
        public void drain(Consumer<List<byte[]>> group, IntConsumer thousandths) {
            AtomicLong drained = new AtomicLong();
            Consumer<List<byte[]>> counted = group.andThen(
                    records -> thousandths.accept((int) (drained.addAndGet(records.size()) * 1000 / count)));
            if (file == null) {
                waiting.stream()
                        .collect(Collectors.groupingBy(
                                Map.Entry::getKey,
                                LinkedHashMap::new,
                                Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                        .values()
                        .forEach(counted);
            } else {
                spill();
                drain(file, counted);
            }
        }

        @Override
        public void drainSorted(Consumer<byte[]> each) {
            FileChannel from = file;
            if (from == null) {
                waiting.sort(Map.Entry.comparingByKey(KEY_ORDER));
                waiting.forEach(record -> each.accept(record.getValue()));
                return;
            }
            spill();
            try (Cursor<Record> rows = sorted(BY_KEY)) {
                rows.forEach(row -> each.accept(read(from, row.get(0, Long.class), row.get(1, Integer.class))));
            }
        }

        @Override
        public void close() {
            try {
                if (file != null) {
                    file.close();
                }
            } catch (IOException e) {
                throw unwritable(e);
            }
        }

        private void drain(FileChannel from, Consumer<List<byte[]>> group) {
            List<byte[]> records = new ArrayList<>();
            long current = 0;
            long held = 0;
            try (Cursor<Record> rows = sorted(IN_ORDER)) {
                for (Record row : rows) {
                    long first = row.get(0, Long.class);
                    if (first != current) {
                        group.accept(records);
                        records = new ArrayList<>();
                        current = first;
                        held = 0;
                    }
                    held += row.get(2, Integer.class) + BYTES_BESIDE_A_RECORD;
                    if (held > MAX_BYTES_OF_A_KEY) {
                        throw tooMuchFor(row.get(3, String.class));
                    }
                    records.add(read(from, row.get(1, Long.class), row.get(2, Integer.class)));
                }
            }
            group.accept(records);
        }

        private Cursor<Record> sorted(String query) {
            sql.execute("set local work_mem = '64MB'");
            return sql.resultQuery(query).fetchSize(10_000).fetchLazy();
        }

        private static byte[] read(FileChannel from, long place, int length) {
            ByteBuffer record = ByteBuffer.allocate(length);
            try {
                while (record.hasRemaining()) {
                    if (from.read(record, place + record.position()) < 0) {
                        throw new EOFException();
                    }
                }
            } catch (IOException e) {
                throw unwritable(e);
            }
            return record.array();
        }

        private void spill() {
            try {
                if (file == null) {
                    // Only its owner can read it, and on Unix it has no name from here on, so a kill leaves nothing.
                    file = FileChannel.open(
                            Files.createTempFile("ryokin", ".spool"),
                            StandardOpenOption.READ,
                            StandardOpenOption.WRITE,
                            StandardOpenOption.DELETE_ON_CLOSE);
                    sql.execute(
                            "create temporary table spool (key text collate \"C\", place bigint, length integer) on commit drop");
                }
                ByteBuffer all = ByteBuffer.allocate(Math.toIntExact(bytes));
                List<Entry> entries = new ArrayList<>();
                long start = file.position();
                for (Map.Entry<String, byte[]> record : waiting) {
                    entries.add(new Entry(record.getKey(), start + all.position(), record.getValue().length));
                    all.put(record.getValue());
                }
                for (all.flip(); all.hasRemaining(); ) {
                    file.write(all);
                }
                COPY.write(sql, entries);
            } catch (IOException e) {
                throw unwritable(e);
            }
            waiting.clear();
            bytes = 0;
        }
    }
}
