package org.ryokin.csv.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Iterates over rows. Once a file turns out to be long, it parses the next batch on another thread while the caller
 * uses this one.
 */
final class ReadAhead implements Iterator<Row> {
    private static final int ROWS_BEFORE_READING_AHEAD = 10_000;
    private static final int BATCH_CHARACTERS = 1 << 19;

    private final DelimitedRows source;
    private Iterator<Row> current = Collections.emptyIterator();
    private @Nullable CompletableFuture<Batch> nextBatch;
    private int count;

    /** Parsed rows, and any failure that came after them. The failure is thrown only once those rows have been used. */
    private record Batch(List<Row> rows, @Nullable RuntimeException failure) {}

    ReadAhead(DelimitedRows source) {
        this.source = source;
    }

    @Override
    public boolean hasNext() {
        if (nextBatch == null) {
            return source.hasNext();
        }
        if (!current.hasNext()) {
            Batch batch = nextBatch.join();
            RuntimeException failure = batch.failure;
            if (batch.rows.isEmpty() && failure != null) {
                throw failure;
            }
            current = batch.rows.iterator();
            nextBatch = failure != null || batch.rows.isEmpty()
                    ? CompletableFuture.completedFuture(new Batch(List.of(), failure))
                    : CompletableFuture.supplyAsync(this::batch);
        }
        return current.hasNext();
    }

    @Override
    public Row next() {
        if (nextBatch != null) {
            return current.next();
        }
        Row row = source.next();
        if (++count == ROWS_BEFORE_READING_AHEAD) {
            nextBatch = CompletableFuture.supplyAsync(this::batch);
        }
        return row;
    }

    private Batch batch() {
        List<Row> rows = new ArrayList<>();
        try {
            for (int size = 0; size < BATCH_CHARACTERS && source.hasNext(); ) {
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
