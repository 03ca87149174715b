package org.ryokin.persistence.storage;

import jakarta.inject.Singleton;
import java.util.Collection;
import org.jooq.DSLContext;
import org.ryokin.application.storage.WriteLocks;

@Singleton
final class PostgresLocks implements WriteLocks {
    private final DSLContext sql;

    PostgresLocks(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void lockContracts(Collection<String> ids) {
        Locks.contracts(sql, ids);
    }

    @Override
    public void lock(Shared record) {
        Locks.shared(sql, record);
    }
}
