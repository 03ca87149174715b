package org.ryokin.persistence.storage;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.jooq.Cursor;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.ryokin.application.storage.Spool;

/** Spools that stay in memory while they are small, and move to a temporary table when they are not. */
@Singleton
final class TemporarySpools implements Spool.Factory {
    private static final int BYTES_IN_MEMORY = 8 << 20;

    @SuppressWarnings("ArrayRecordComponent") // Only carried, and never compared.
    private record Entry(long number, String key, byte[] record) {}

    private static final Copy<Entry> COPY = Copy.<Entry>into(DSL.table(DSL.name("spool")))
            .set(DSL.field("n", Long.class), Entry::number)
            .set(DSL.field("key", String.class), Entry::key)
            .set(DSL.field("record", byte[].class), Entry::record);

    private final DSLContext sql;

    TemporarySpools(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Spool open() {
        return new OneSpool();
    }

    private final class OneSpool implements Spool {
        private final List<Entry> waiting = new ArrayList<>();
        private long count;
        private long bytes;
        private boolean spilled;

        @Override
        public void add(String key, byte[] record) {
            waiting.add(new Entry(count++, key, record));
            bytes += record.length + 200;
            if (bytes > BYTES_IN_MEMORY) {
                spill();
            }
        }

        @Override
        public void drain(Consumer<List<byte[]>> group, IntConsumer thousandths) {
            AtomicLong drained = new AtomicLong();
            drain(group.andThen(
                    records -> thousandths.accept((int) (drained.addAndGet(records.size()) * 1000 / count))));
        }

        private void drain(Consumer<List<byte[]>> group) {
            if (!spilled) {
                waiting.stream()
                        .collect(Collectors.groupingBy(
                                Entry::key, LinkedHashMap::new, Collectors.mapping(Entry::record, Collectors.toList())))
                        .values()
                        .forEach(group);
                return;
            }
            spill();
            sql.execute("analyze spool");
            // A cursor is planned for its first rows unless told that all will be read.
            sql.execute("set local cursor_tuple_fraction = 1; set local work_mem = '64MB'");
            String query =
                    "select first, record from spool join (select key, min(n) as first from spool group by key) as keys using (key) order by first, n";
            List<byte[]> records = new ArrayList<>();
            long current = -1;
            try (Cursor<Record> rows = sql.resultQuery(query).fetchSize(1000).fetchLazy()) {
                for (Record row : rows) {
                    long first = row.get(0, Long.class);
                    if (first != current && !records.isEmpty()) {
                        group.accept(records);
                        records = new ArrayList<>();
                    }
                    current = first;
                    records.add(row.get(1, byte[].class));
                }
            }
            group.accept(records);
        }

        private void spill() {
            if (!spilled) {
                sql.execute(
                        "create temporary table spool (n bigint, key text collate \"C\", record bytea storage external) with (toast_tuple_target = 8160) on commit drop");
                spilled = true;
            }
            COPY.write(sql, waiting);
            waiting.clear();
            bytes = 0;
        }
    }
}
