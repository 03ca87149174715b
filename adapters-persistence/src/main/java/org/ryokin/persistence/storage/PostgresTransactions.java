package org.ryokin.persistence.storage;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import io.micronaut.transaction.TransactionOperations;
import io.micronaut.transaction.TransactionStatus;
import io.micronaut.transaction.support.TransactionSynchronization;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;
import org.ryokin.application.storage.Transactions;

/** Transactions, which Micronaut Data, jOOQ and {@code COPY} all share. */
@Singleton
final class PostgresTransactions implements Transactions {
    private static final ThreadLocal<Boolean> IN_SNAPSHOT = ThreadLocal.withInitial(() -> false);

    private final TransactionOperations<Connection> operations;
    private final DSLContext sql;
    private final HikariDataSource pool;

    /** What each thread's transaction has left to do before it commits. One process may have several databases open. */
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<@Nullable Queue<Runnable>> lastSteps = new ThreadLocal<>();

    PostgresTransactions(TransactionOperations<Connection> operations, DSLContext sql, DataSource source)
            throws SQLException {
        this.pool = source.unwrap(HikariDataSource.class);
        this.sql = sql;
        this.operations = operations;
    }

    @Override
    public <T> T call(Supplier<T> work) {
        return tentatively(work, result -> true);
    }

    @Override
    public <T> T tentatively(Supplier<T> work, Predicate<T> keep) {
        try {
            return requireNonNull(operations.executeWrite(status -> workAndFinish(work, keep, status)));
        } catch (RuntimeException failure) {
            if (Failures.READ_ONLY.equals(Failures.sqlState(failure))) {
                // Only new connections can find the new primary.
                pool.getHikariPoolMXBean().softEvictConnections();
            }
            throw Failures.isPassing(failure) ? Failures.unavailable(failure) : failure;
        }
    }

    @Override
    public void inSnapshot(Runnable work) {
        run(() -> {
            sql.execute("set transaction isolation level repeatable read, read only");
            boolean outer = IN_SNAPSHOT.get();
            IN_SNAPSHOT.set(true);
            try {
                work.run();
            } finally {
                IN_SNAPSHOT.set(outer);
            }
        });
    }

    @Override
    public boolean isInSnapshot() {
        return IN_SNAPSHOT.get();
    }

    @Override
    public void afterCommit(Runnable action) {
        operations.findTransactionStatus().orElseThrow().registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                action.run();
            }
        });
    }

    @Override
    public void beforeCommit(Runnable action) {
        requireNonNull(lastSteps.get(), "There is no transaction").add(action);
    }

    private <T> T workAndFinish(Supplier<T> work, Predicate<T> keep, TransactionStatus<Connection> status) {
        boolean outermost = lastSteps.get() == null;
        Queue<Runnable> steps = new ArrayDeque<>();
        if (outermost) {
            lastSteps.set(steps);
        }
        try {
            T result = work.get();
            if (!keep.test(result)) {
                status.setRollbackOnly();
            }
            while (!steps.isEmpty() && !status.isRollbackOnly()) {
                steps.remove().run();
            }
            return result;
        } finally {
            if (outermost) {
                lastSteps.remove();
            }
        }
    }
}
