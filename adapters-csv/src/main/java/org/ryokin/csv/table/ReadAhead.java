package org.ryokin.csv.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Rows that, once a file proves long, are parsed on another core while the batch before them is used. */
final class ReadAhead implements Iterator<Row> {
    private static final int ROWS_BEFORE = 10_000;
    private static final int CHARACTERS_AT_ONCE = 1 << 19;

    private final DelimitedRows source;
    private Iterator<Row> current = Collections.emptyIterator();
    private @Nullable CompletableFuture<Batch> coming;
    private int count;

    /** Some rows, and the failure that followed them, which must not overtake them. */
    private record Batch(List<Row> rows, @Nullable RuntimeException failure) {}

    ReadAhead(DelimitedRows source) {
        this.source = source;
    }

    @Override
    public boolean hasNext() {
        if (coming == null) {
            return source.hasNext();
        }
        if (!current.hasNext()) {
            Batch batch = coming.join();
            RuntimeException failure = batch.failure;
            if (batch.rows.isEmpty() && failure != null) {
                throw failure;
            }
            current = batch.rows.iterator();
            coming = failure != null || batch.rows.isEmpty()
                    ? CompletableFuture.completedFuture(new Batch(List.of(), failure))
                    : CompletableFuture.supplyAsync(this::batch);
        }
        return current.hasNext();
    }

    @Override
    public Row next() {
        if (coming != null) {
            return current.next();
        }
        Row row = source.next();
        if (++count == ROWS_BEFORE) {
            coming = CompletableFuture.supplyAsync(this::batch);
        }
        return row;
    }

    private Batch batch() {
        List<Row> rows = new ArrayList<>();
        try {
            for (int size = 0; size < CHARACTERS_AT_ONCE && source.hasNext(); ) {
                Row row = source.next();
                rows.add(row);
                size += ((PackedCells) row.cells()).weight();
            }
            return new Batch(rows, null);
        } catch (RuntimeException failure) {
            return new Batch(rows, failure);
        }
    }
}
