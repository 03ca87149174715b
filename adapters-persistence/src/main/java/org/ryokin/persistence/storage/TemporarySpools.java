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

    /** Where a record is: its place in the file, and its length. */
    private record Entry(String key, long place, int length) {}

    private static final Copy<Entry> COPY = Copy.<Entry>into(DSL.table(DSL.name("spool")))
            .set(DSL.field("key", String.class), Entry::key)
            .set(DSL.field("place", Long.class), Entry::place)
            .set(DSL.field("length", Integer.class), Entry::length);

    private static final String IN_ORDER =
            "select min(place) over (partition by key) as first, place, length from spool order by first, place";

    private final DSLContext sql;

    TemporarySpools(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Spool open() {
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

    private final class OneSpool implements Spool {
        private final List<Map.Entry<String, byte[]>> waiting = new ArrayList<>();
        private @Nullable FileChannel file;
        private long count;
        private long bytes;

        @Override
        public void add(String key, byte[] record) {
            waiting.add(Map.entry(key, record));
            count++;
            bytes += record.length + 200;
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
            sql.execute("set local work_mem = '64MB'");
            List<byte[]> records = new ArrayList<>();
            long current = 0;
            try (Cursor<Record> rows =
                    sql.resultQuery(IN_ORDER).fetchSize(10_000).fetchLazy()) {
                for (Record row : rows) {
                    long first = row.get(0, Long.class);
                    if (first != current) {
                        group.accept(records);
                        records = new ArrayList<>();
                        current = first;
                    }
                    records.add(read(from, row.get(1, Long.class), row.get(2, Integer.class)));
                }
            }
            group.accept(records);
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
